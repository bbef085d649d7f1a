import re
import tomllib
from io import StringIO
from pathlib import Path

from django.core.management import call_command
from packaging.requirements import Requirement

ROOT = Path(__file__).parents[1]


def test_the_lock_file_pins_and_hashes_what_the_project_asks_for():
    locked = (ROOT / "requirements.txt").read_text()
    pinned = dict(re.findall(r"^([\w-]+)==(\S+).*\\\n +--hash=sha256:", locked, re.MULTILINE))
    assert len(pinned) == len(re.findall(r"^\S", locked, re.MULTILINE))
    for line in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]:
        wanted = Requirement(line)
        assert pinned.get(wanted.name, "0") in wanted.specifier, f"{line}: run make lock"


def test_the_migrations_match_the_models(db):
    printed = StringIO()
    call_command("makemigrations", dry_run=True, stdout=printed)
    assert printed.getvalue().strip() == "No changes detected"
