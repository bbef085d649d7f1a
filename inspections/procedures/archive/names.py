"""Names inside the archive: whatever was typed, they unpack on Windows, macOS and Linux, and stay in their folder."""

import re
import unicodedata
from itertools import count

# 60 characters fit in a file system's 255 bytes, and keep the deepest path within Windows's 260 characters.
LONGEST = 60

_FORBIDDEN = re.compile(r'[<>:"/\\|?*]')
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_EXTENSION = re.compile(r"\.[A-Za-z0-9]{1,8}$")


def safe_name(name: str, mark: str = "") -> str:
    """`mark` goes before the extension. Both survive when a long name is cut."""
    spaced = " ".join(name.split())
    # Private-use characters stay: rare characters in Taiwanese names are often written with them.
    shown = "".join(one for one in spaced if unicodedata.category(one) not in ("Cc", "Cf", "Cs"))
    plain = _FORBIDDEN.sub("_", unicodedata.normalize("NFC", shown)).rstrip(". ")
    extension = found[0] if (found := _EXTENSION.search(plain)) else ""
    stem = plain.removesuffix(extension).lstrip(". ")[: LONGEST - len(mark + extension) - 1].rstrip(". ") or "未命名"
    return f"{'_' if _DEVICE.match(stem) else ''}{stem}{mark}{extension}"


class Folder:
    """Gives out paths, no two of which a file system that ignores case and accents' forms takes for the same."""

    def __init__(self, path: str = "") -> None:
        self._path = path
        self._taken: set[str] = set()

    def file(self, name: str) -> str:
        candidates = (safe_name(name, f" ({number})" if number > 1 else "") for number in count(1))
        free = next(candidate for candidate in candidates if _folded(candidate) not in self._taken)
        self._taken.add(_folded(free))
        return self._path + free

    def folder(self, name: str) -> "Folder":
        return Folder(f"{self.file(name)}/")


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKD", name.upper().casefold())
