"""Where an installation keeps its data."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path


def _home() -> Path:
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")


def data_folder(*, demo: bool = False) -> Path:
    named = os.environ.get("CATV_DATA_DIR")
    return Path(named).expanduser().resolve() if named else _home() / ("catv-inspect-demo" if demo else "catv-inspect")


def kept_secret(file: Path) -> str:
    """A random secret, made on first use. A link is atomic, so processes that start together agree on one."""
    if not file.exists():
        with tempfile.NamedTemporaryFile("w", dir=file.parent) as draft, suppress(FileExistsError):
            draft.write(secrets.token_urlsafe(48))
            draft.flush()
            os.fsync(draft.fileno())
            os.link(draft.name, file)
    return file.read_text().strip()
