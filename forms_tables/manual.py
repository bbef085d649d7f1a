"""The text of docs/rules.md. Its prose is in `manual_template.md`."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from string import Template

from forms_tables.rules import administrative, sampling
from forms_tables.rules.limits import Limit, Setting, with_unit
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables import flatness, leakage, restrictions
from forms_tables.tables.annex3.t13_channel_19 import USUAL_FREQUENCIES
from forms_tables.tables.numbers import Channel, Count, Number, Several
from forms_tables.tables.other import facilities, picture
from forms_tables.tables.registry import all_tables
from forms_tables.tables.schema import Field, Need, Table
from forms_tables.tables.values import Choice, Day, Kind

_MEANINGS = {
    Verdict.PASS: "Meets the limit",
    Verdict.TOLERATED: "Misses it, but a stated rule such as annex 5's allowance accepts the reading",
    Verdict.REVIEW: "Nothing published settles it, so an officer decides and gives a reason",
    Verdict.INCOMPLETE: "A reading or answer is lacking",
    Verdict.FAIL: "Misses the limit, allowance included",
}
_NEEDS = {
    Need.REQUIRED: ("required", "Is `incomplete`"),
    Need.SAMPLED: ("sampled", "Is fine in some rows; in all of them it is `incomplete`"),
    Need.TO_SEAL: ("to seal", "Changes no verdict, but stops the sealing"),
    Need.OPTIONAL: ("optional", "Is fine, unless a rule across cells needs the value"),
}
_SYSTEMS = ((8_000, 450, False, 45), (12_501, 750, False, 120), (90_000, 860, True, 2_000))


def _grid(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def _holds(kind: Kind) -> str:
    if isinstance(kind, Several):
        return f"list: {_holds(kind.item)}"
    if isinstance(kind, Number):
        return (kind.unit or "number") + (" or %" if kind.percent else "")
    if isinstance(kind, Choice):
        yes_no = all(isinstance(option, bool) for option in kind.options)
        return "yes or no" if yes_no else ", ".join(map(_option, kind.options, (t.en for t in kind.options.values())))
    if isinstance(kind, Channel):
        return "programme number" if kind.programme else "channel"
    return "whole number" if isinstance(kind, Count) else "date" if isinstance(kind, Day) else "text"


def _option(stored: object, label: str) -> str:
    return f"`{stored}`" if isinstance(stored, str) else f"`{stored}` ({label})"


def _field(place: str, field: Field) -> list[str]:
    need = _NEEDS[field.need][0] + (", where it applies" if field.applies else "")
    holds = _holds(field.kind) + ("" if field.expect is None else f"; {'yes' if field.expect else 'no'} passes")
    return [
        place,
        f"`{field.key}`",
        field.label.en,
        field.label.zh,
        holds,
        "set by the case" if field.set_by_case else need,
    ]


def _limit(limit: Limit) -> list[str]:
    bounds = with_unit(limit.describe(), limit.unit) if limit.describe() else "unset"
    sign = ", either sign" if limit.magnitude else ""
    return [f"`{limit.key}`", limit.label.en, bounds + sign, limit.describe_allowance() or "none", limit.source.en]


def _table(table: Table) -> str:
    fields = [*(_field("header", box) for box in table.header), *(_field("row", column) for column in table.columns)]
    fields += [["row", f"`{key}`", label.en, label.zh, "text", "worked out"] for key, label in table.derived.items()]
    fields += [
        ["figure", f"`{f.key}`", f.label.en, f.label.zh, f.limit.unit or "number", "worked out"] for f in table.figures
    ]
    parts = [
        f"### `{table.id}` {table.name.en}",
        f"{table.title} ({table.source.en})" + (". It may have no rows." if table.rows_optional else ""),
        _grid(("In", "Key", "Name", "名稱", "Holds", "Need"), fields),
    ]
    if table.limits:
        parts.append(_grid(("Rulebook key", "Judges", "Limit", "Allowance", "Source"), map(_limit, table.limits)))
    if table is facilities.TABLE:
        items = (
            (f"`{key}`", item.label.en, "some" if item.conditional else "all", item.source.en)
            for key, item in facilities.ITEMS.items()
        )
        parts.append(_grid(("Item", "Requirement", "Systems bound", "Source"), items))
    return "\n\n".join(parts)


def _amount(setting: Setting) -> str:
    if not (value := setting.describe()):
        return "unset"
    if setting.unit == "NT$":
        return f"NT${value}"
    return with_unit(value, setting.unit.removesuffix("s") if value == "1" else setting.unit)


def _settings(heading: str, settings: Iterable[Setting]) -> str:
    rows = ((f"`{s.key}`", s.label.en, _amount(s), s.source.en) for s in settings)
    return _grid(("Rulebook key", heading, "Value", "Source"), rows)


def _sampling_examples() -> str:
    keys = ("points", "end_of_line", "channels", "aerial_grounds")
    rows = []
    for subscribers, bandwidth, microwave, grounds in _SYSTEMS:
        owed = sampling.counts(subscribers=subscribers, bandwidth=bandwidth, microwave=microwave, ground_points=grounds)
        system = f"{subscribers:,} subscribers, {bandwidth} MHz, {grounds:,} grounds" + ", microwave" * microwave
        rows.append((system, *(getattr(owed, key) for key in keys)))
    return _grid(("For example", *(f"`{key}`" for key in keys)), rows)


def render() -> str:
    restricted = (
        (channel, "`fail`" if channel in restrictions.BANNED else "`review`", source.en)
        for channel, source in restrictions.RESTRICTED.items()
    )
    return Template(Path(__file__).with_name("manual_template.md").read_text(encoding="utf-8")).substitute(
        verdicts=_grid(("Verdict", "Shown as", "Meaning"), ((f"`{v}`", v.label.zh, _MEANINGS[v]) for v in Verdict)),
        needs=_grid(("Need", "A blank"), _NEEDS.values()),
        tables="\n\n".join(map(_table, all_tables().values())),
        index_band="{}–{}".format(*leakage.INDEX_BAND),
        index_from=leakage.INDEX_FROM,
        adjacent=flatness.ADJACENT_MHZ,
        window=flatness.WINDOW_MHZ,
        restricted=_grid(("Channel", "With no list at all", "Source"), restricted),
        forbidden=", ".join(f"{low}–{high}" for low, high in restrictions.FORBIDDEN_BANDS),
        leak_frequencies=" or ".join(map(str, USUAL_FREQUENCIES)),
        hd="{}×{}".format(*picture.HD),
        fees=_settings("Fee", administrative.FEES),
        periods=_settings("Period", administrative.PERIODS),
        examples=_sampling_examples(),
    )
