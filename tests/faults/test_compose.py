"""What can be known of the container files with no Docker engine."""

import re
import subprocess
import sys
import tomllib

from tests.faults.stack import COMPOSE, ROOT


def test_the_compose_file_fits_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


def test_no_secret_has_a_default():
    secrets = re.findall(r"\$\{(\w*(?:SECRET|PASSWORD)\w*)(..)", COMPOSE.read_text())
    names = ("CATV_SECRET_KEY", "CATV_SIGNING_SECRET", "POSTGRES_PASSWORD", "REDIS_PASSWORD")
    assert set(secrets) == {(name, ":?") for name in names}


def test_the_image_is_given_all_that_the_package_is_built_from():
    wheel = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["hatch"]["build"]["targets"]["wheel"]
    given = re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.MULTILINE)
    assert set(given) == {
        *wheel["packages"],
        *wheel["force-include"],
        "README.md",
        "pyproject.toml",
        "requirements.txt",
    }
