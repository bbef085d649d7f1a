"""Bring the Chinese catalogue up to date with the source: `python -m catv_inspect.messages`, in a checkout.

It does the work of makemessages and compilemessages, which need GNU gettext's programs. The compiled file is
committed, so that a clone and a wheel need no such step.
"""

import ast
import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import polib
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = Path("locale/zh_Hant/LC_MESSAGES/django.po")
SOURCES = ("catv_inspect/**/*.py", "inspections/**/*.py", "templates/**/*.html", "templates/**/*.txt")
PLACEHOLDER = re.compile(r"%(?:\(\w+\))?[\d.]*[sdfgr%]")

_KEYWORDS = {
    **{name: DEFAULT_KEYWORDS[name] for name in ("_", "gettext", "ngettext", "pgettext", "npgettext")},
    **{f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext", "npgettext")},
    "gettext_noop": None,
}
# No dates, so that the same source always gives the same bytes.
_HEADER = {
    "Project-Id-Version": "catv-inspect",
    "Language": "zh_Hant",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": "nplurals=1; plural=0;",
}


class Message(NamedTuple):
    text: str
    context: str = ""
    plural: str = ""


def message_of(entry: polib.POEntry) -> Message:
    return Message(entry.msgid, entry.msgctxt or "", entry.msgid_plural)


def messages_in(file: Path) -> Iterator[Message]:
    source = file.read_text(encoding="utf-8")
    if file.suffix == ".py":
        # Each call on a line of its own, since before Python 3.12 the tokenizer sees none inside an f-string.
        calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
        source = "\n".join(ast.unparse(call) for call in calls if ast.unparse(call.func).split(".")[-1] in _KEYWORDS)
    else:
        # Django leaves the markup's indentation in, which Python's tokenizer would refuse.
        source = "\n".join(line.strip() for line in templatize(source, origin=str(file)).splitlines())
    for _line, found, _comments, context in extract("python", io.BytesIO(source.encode()), _KEYWORDS):
        text, plural = (found, "") if isinstance(found, str) else found
        yield Message(text, context or "", plural)


def used_messages(root: Path) -> dict[Message, list[str]]:
    """Each message in the source, with the files that use it."""
    used: dict[Message, set[str]] = {}
    for pattern in SOURCES:
        for file in root.glob(pattern):
            for message in messages_in(file):
                used.setdefault(message, set()).add(file.relative_to(root).as_posix())
    return {message: sorted(files) for message, files in used.items()}


def merged(used: dict[Message, list[str]], old: polib.POFile) -> polib.POFile:
    """The messages in use, with the translations and translators' notes that they already have."""
    known = {message_of(entry): entry for entry in old}
    new = polib.POFile(wrapwidth=0)
    new.metadata = dict(_HEADER)
    for message in sorted(used):
        before = known.get(message, polib.POEntry())
        flags = ["fuzzy"] * before.fuzzy + ["python-format"] * bool(PLACEHOLDER.search(message.text + message.plural))
        new.append(
            polib.POEntry(
                msgctxt=message.context or None,
                msgid=message.text,
                msgid_plural=message.plural,
                msgstr=before.msgstr,
                msgstr_plural=(before.msgstr_plural or {0: ""}) if message.plural else {},
                tcomment=before.tcomment,
                flags=flags,
                occurrences=[(file, "") for file in used[message]],
            )
        )
    return new


def main(root: Path = ROOT) -> int:
    file = root / CATALOGUE
    catalogue = merged(used_messages(root), polib.pofile(str(file)) if file.exists() else polib.POFile())
    file.parent.mkdir(parents=True, exist_ok=True)
    catalogue.save(str(file), newline="\n")
    catalogue.save_as_mofile(str(file.with_suffix(".mo")))
    waiting = [entry for entry in catalogue if not entry.translated()]
    for entry in waiting:
        print(f"{entry.occurrences[0][0]}: {f'[{entry.msgctxt}] ' if entry.msgctxt else ''}{entry.msgid}")
    print(f"{len(catalogue) - len(waiting)} of {len(catalogue)} messages are translated.")
    if waiting:
        print(f"Translate the rest in {CATALOGUE}, then run this again.")
    return 1 if waiting else 0


if __name__ == "__main__":
    sys.exit(main())
