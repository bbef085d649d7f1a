"""The settings that a production installation gets."""

import os
import subprocess
import sys

from django.conf import settings
from django.urls import reverse

from catv_inspect.folders import kept_secret


def test_the_deployment_checks_find_nothing_on_an_https_site(tmp_path):
    environment = os.environ | {
        "CATV_DATA_DIR": str(tmp_path),
        "CATV_SITE_URL": "https://inspect.example",
        "DJANGO_SETTINGS_MODULE": "catv_inspect.settings",
    }
    command = [sys.executable, "-m", "catv_inspect", "manage", "check", "--deploy", "--fail-level", "DEBUG"]
    checked = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (checked.stdout, checked.stderr) == ("System check identified no issues (3 silenced).\n", "")
    # No default secret: this installation made its own, for its owner's eyes alone.
    secrets = [tmp_path / name for name in ("secret.key", "signing.key")]
    assert len({*map(kept_secret, secrets), settings.SECRET_KEY, settings.SIGNING_SECRET}) == 4
    assert [file.stat().st_mode & 0o077 for file in secrets] == [0, 0]


def test_pages_allow_no_inline_code_and_nothing_from_elsewhere(cast, client_for):
    client = client_for(cast.engineer)
    policy = dict(rule.strip().split(" ", 1) for rule in client.get("/")["Content-Security-Policy"].split(";"))
    assert (policy["default-src"], policy["frame-ancestors"]) == ("'none'", "'none'")
    assert set(" ".join(policy.values()).split()) == {"'none'", "'self'", "blob:"}
    assert client.get(reverse("blank_form", args=["ingress"]))["Content-Security-Policy"] == "frame-ancestors 'self'"
