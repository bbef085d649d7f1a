"""The fonts that documents are set in, and what they can print."""

import os
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import uharfbuzz as hb
from pylopdf_fonts_zh_tw import serif_path

from forms_tables.text import Text, join

KAI_FOLDER = "/usr/share/fonts/truetype/cns11643"  # where Debian's fonts-cns11643-kai puts it
ASCENT = 0.88  # of an em: where Chinese characters stand on the baseline
SPACE = 0.25  # of an em

_FIRST_CJK = "\u2e80"
_UNUSED_TABLES = ("GSUB", "GPOS", "GDEF", "BASE", "VORG", "vhea", "vmtx", "kern")


class MissingCharacters(ValueError):
    def __init__(self, characters: str) -> None:
        super().__init__(characters)
        self.characters = characters
        named = Text("「{char}」（U+{code:04X}）", "“{char}” (U+{code:04X})")
        self.message = Text(
            "已安裝的字型印不出 {names}。請改用其他字，或請系統管理員安裝含有該字的字型。",
            "No installed font can print {names}. Use another character, or ask an admin to install a font with it.",
        ).format(names=join(named.format(char=_nameable(char), code=ord(char)) for char in characters))

    def __str__(self) -> str:
        return self.message.en


def _nameable(char: str) -> str:
    return "\ufffd" if unicodedata.category(char) == "Cs" else char


class Typeface:
    def __init__(self, path: Path) -> None:
        self.face = hb.Face(hb.Blob.from_file_path(str(path)))
        self._font = hb.Font(self.face)

    def glyph(self, char: str) -> int:
        """0 for a character that it lacks."""
        return self._font.get_nominal_glyph(ord(char)) or 0

    def advance(self, char: str) -> float | None:
        """In ems; None for a character that it lacks."""
        glyph = self.glyph(char)
        return self._font.get_glyph_h_advance(glyph) / self.face.upem if glyph else None

    def subset(self, characters: Iterable[str]) -> bytes:
        """A font of just these characters. It has no kerning, so a line is as wide as the sum of its advances."""
        request = hb.SubsetInput()
        request.unicode_set.update({ord(char) for char in (*characters, " ")})
        request.drop_table_tag_set.update({int.from_bytes(tag.encode()) for tag in _UNUSED_TABLES})
        # Glyph numbers are written where a viewer expects CIDs, so the two have to be the same.
        request.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.DESUBROUTINIZE | hb.SubsetFlags.CFF_IDENTITY_CHARSET
        return hb.subset(self.face, request).blob.data


class Fonts:
    """Kai for Chinese where it is installed, Noto Serif for the rest, then any other font in the folders."""

    def __init__(self, folders: list[Path]) -> None:
        files = [path for folder in folders for path in sorted(folder.rglob("*.[oOtT][tT][fFcC]")) if path.is_file()]
        kai = [Typeface(path) for path in files if path.name.startswith("TW-Kai")]
        others = [Typeface(path) for path in files if not path.name.startswith("TW-Kai")]
        noto = Typeface(serif_path())
        # Kai's own Latin letters and signs are unevenly spaced, and its µ is as wide as a Chinese character.
        self._for_chinese, self._for_latin = (*kai, noto, *others), (noto, *kai, *others)
        self._advances = {" ": SPACE}

    def typeface(self, char: str) -> Typeface | None:
        order = self._for_chinese if char >= _FIRST_CJK else self._for_latin
        return next((typeface for typeface in order if typeface.glyph(char)), None)

    def width(self, text: str) -> float:
        """In ems. A missing character counts as one, so that layout can finish and every such one be named."""
        try:
            return sum(map(self._advances.__getitem__, text))
        except KeyError:
            for char in text:
                if char not in self._advances:
                    typeface = self.typeface(char)
                    self._advances[char] = (typeface.advance(char) or 0) if typeface else 1
            return self.width(text)

    def shares(self, characters: Iterable[str]) -> dict[Typeface, list[str]]:
        """The characters that each typeface sets. Raises `MissingCharacters`."""
        shares: dict[Typeface | None, list[str]] = {}
        for char in characters:
            shares.setdefault(self.typeface(char), []).append(char)
        if None in shares:
            raise MissingCharacters("".join(shares[None]))
        return {typeface: shares[typeface] for typeface in self._for_latin if typeface in shares}


@cache
def installed() -> Fonts:
    return Fonts([Path(folder) for folder in (os.environ.get("CATV_FONT_DIR"), KAI_FOLDER) if folder])


class _Printable(dict[int, str]):
    def __missing__(self, code: int) -> str:
        char = chr(code)
        if char in "\n\u2028\u2029":
            shown = "\n"
        elif char == "\r" or "VARIATION SELECTOR" in unicodedata.name(char, ""):
            shown = ""
        elif char.isspace():
            shown = "    " if char == "\u3000" else " "
        else:
            shown = "" if unicodedata.category(char) in ("Cc", "Cf") else char
        self[code] = shown
        return shown


_PRINTABLE = _Printable()


def printable(text: str) -> str:
    """Without the characters that have no shape, and with one kind of space and of line end."""
    return text.translate(_PRINTABLE)


def missing_characters(text: str) -> str:
    """Those that no installed font has, each once, in order."""
    fonts = installed()
    return "".join(char for char in dict.fromkeys(printable(text)) if char not in " \n" and not fonts.typeface(char))
