import os
import tempfile
from pathlib import Path

from django.core.files import File
from django.core.files.storage import FileSystemStorage


class DiskStorage(FileSystemStorage):
    """A file has its name only once all of it is on the disk, and keeps it through a power cut."""

    def _save(self, name: str, content: "File[bytes]") -> str:
        path, root = Path(self.path(name)), Path(self.location)
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, prefix=".draft-") as draft:
            draft.writelines(content.chunks())
            draft.flush()
            os.fsync(draft.fileno())
            while not _link(draft.name, path):
                name = self.get_available_name(name)
                path = Path(self.path(name))
        # Any of the folders on the way to it may be new.
        for folder in path.relative_to(root.parent).parents:
            _sync_folder(root.parent / folder)
        return name


def _link(draft: str, path: Path) -> bool:
    try:
        os.link(draft, path)
    except FileExistsError:  # another process has just taken the name
        return False
    return True


def _sync_folder(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
