"""Which box or column a heading names, and in what unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from forms_tables.rules.units import find_unit
from forms_tables.tables.numbers import Number
from forms_tables.tables.registry import all_tables, get_table
from forms_tables.tables.schema import Field
from forms_tables.tables.values import tidy

LONGEST_NAME = 120

_SAME_WORDS = {
    "訊號": "信號",
    "電平": "位準",
    "占": "佔",
    "臺": "台",
    "是否": "",
    "analyzer": "analyser",
    "center": "centre",
}
_SHORT_FREQUENCY = re.compile(r"freq(?!uency)")
# In `fc+4 [MHz]` the unit belongs to the name, not to the readings.
_CARRIER_OFFSET = re.compile(r"(fc\s*\W\s*[\d.]+)\s*(?:[(\[]\s*mhz\s*[)\]]|mhz)", re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[【〔]((?:[^()\[\]【】〔〕]|\(A\))*)[)\]】〕]")
_UNIT_WORD = re.compile(r"^(單位|units?|in\b)\s*:?\s*", re.IGNORECASE)
_HARMLESS = re.compile(
    r"[<>≤≥≦≧±].*|[-+\d. ]+~[-+\d. ]+|必填|選填|實測值?|量測值|required|optional|measured|", re.IGNORECASE
)
_CHINESE = re.compile(r"[\u3400-\u9fff]+")


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    text = _SHORT_FREQUENCY.sub("frequency", _CARRIER_OFFSET.sub(r"\1", tidy(text)).casefold())
    text = re.sub(r"[^\w+%]|_", "", text)
    for word, usual in _SAME_WORDS.items():
        text = text.replace(word, usual)
    return text


def key_of(text: str) -> str:
    """A name without what people vary: width, case, spacing, punctuation and a few synonyms.

    Text after an apostrophe is a value, whatever it looks like.
    """
    return "" if text.startswith("'") else _key(text[: LONGEST_NAME * 2])


@dataclass(frozen=True)
class Named:
    field: Field
    unit: str | None = None  # as stated; it may be one that we do not know
    loose: int = 0  # 0 for a key or label, more for an alias or a part of the heading: the closest heading wins

    @property
    def unit_fits(self) -> bool:
        return self.unit is None or (isinstance(self.field.kind, Number) and self.field.kind.accepts(self.unit))


@cache
def _index(table_id: str, boxes: bool) -> dict[str, list[Named]]:
    table, index = get_table(table_id), dict[str, list[Named]]()
    fields = table.header if boxes else table.columns
    for loose in (0, 1):
        for field in fields:
            for name in field.aliases if loose else (field.key, field.label.zh, field.label.en):
                index.setdefault(key_of(name), []).append(Named(field, loose=loose))
    return index


@cache
def every_name() -> frozenset[str]:
    return frozenset(name for table_id in all_tables() for boxes in (True, False) for name in _index(table_id, boxes))


def unit_in(text: str) -> str | None:
    """The unit that a cell holds and nothing else, as in `[dBµV]` or `單位：MHz`."""
    if len(text) > LONGEST_NAME:
        return None
    text = tidy(text)
    inner = _BRACKETS.fullmatch(text)
    return find_unit(_UNIT_WORD.sub("", (inner[1] if inner else text).strip()))


def brackets(text: str) -> list[str]:
    return [inner.strip() for inner in _BRACKETS.findall(_CARRIER_OFFSET.sub(r"\1", tidy(text)))]


def _readings(text: str) -> Iterator[tuple[str, list[str]]]:
    """Ways to part a heading into a name and what is said of it, the most literal first."""
    text = _CARRIER_OFFSET.sub(r"\1", " ".join(tidy(text).split()))
    bare = _BRACKETS.sub(" ", text).strip()
    if bare != text:
        yield bare, brackets(text)
    yield text, []
    for cut in range(max(1, len(bare) - 10), len(bare)):
        if find_unit(bare[cut:]):
            yield re.sub(r"(?i)\sin\s*$|單位:?\s*$", "", bare[:cut]), [bare[cut:].strip(), *brackets(text)]


def _look_up(index: dict[str, list[Named]], name: str) -> list[Named]:
    if found := index.get(key_of(name)):
        return found
    # A heading in both languages counts when both say the same.
    english = {named.field.key for named in index.get(key_of(_CHINESE.sub("", name)), ())}
    return [named for named in index.get(key_of("".join(_CHINESE.findall(name))), ()) if named.field.key in english]


def _with_unit(index: dict[str, list[Named]], named: Named, asides: list[str]) -> Named:
    if not isinstance(named.field.kind, Number):
        return named
    stated = [
        unit_in(aside) or aside
        for aside in asides
        if not _HARMLESS.fullmatch(aside) and named.field not in [other.field for other in _look_up(index, aside)]
    ]
    return replace(named, unit=" ".join(dict.fromkeys(stated)) or None)


@lru_cache(maxsize=8192)
def _find(table_id: str, text: str, boxes: bool) -> Named | None:
    index, misfit = _index(table_id, boxes), None
    for name, asides in _readings(text):
        found = [_with_unit(index, named, asides) for named in _look_up(index, name)]
        found.sort(key=lambda named: (named.unit not in (None, named.field.unit), not named.unit_fits))
        if found and found[0].unit_fits:
            # `Power Hz` is a column in the wrong unit, but `Channel m` is no column of ours.
            if isinstance(found[0].field.kind, Number) or not asides or asides == brackets(text):
                return found[0]
        elif found:
            misfit = misfit or found[0]
    return misfit


@lru_cache(maxsize=32768)
def _could_name(text: str) -> bool:
    return not every_name().isdisjoint(
        bare_names(text) | bare_names("".join(_CHINESE.findall(_BRACKETS.sub("", tidy(text)))))
    )


def is_name(text: str) -> bool:
    """Whether it could name a box or a column of any table."""
    return 0 < len(text) <= LONGEST_NAME and _could_name(text)


def find_column(table_id: str, text: str) -> Named | None:
    return _find(table_id, text, False) if is_name(text) else None


def find_box(table_id: str, text: str) -> Named | None:
    return _find(table_id, text, True) if is_name(text) else None


def stated_unit(text: str) -> str | None:
    """The unit in a heading that is not ours, as in `RF (dBµV)` or `RF dBµV`. The m of `Program` is none."""
    words = re.split(r"[\s_]+|[\u3400-\u9fff]", _BRACKETS.sub("", tidy(text[:LONGEST_NAME])).strip())
    return next(filter(None, map(unit_in, [*brackets(text[:LONGEST_NAME]), words[-1]])), None)


def bare_names(text: str) -> set[str]:
    """A heading's keys, with and without its unit."""
    return {key_of(name) for name, _ in _readings(text)} - {""} if len(text) <= LONGEST_NAME else set()
