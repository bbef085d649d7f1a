"""Leakage: field strength, the limit for its band and distance, and the cumulative index (annex 1 §1)."""

from collections.abc import Iterator
from decimal import ROUND_FLOOR, Context, Decimal, localcontext

from forms_tables.places import fold
from forms_tables.rules.channels import as_ranges
from forms_tables.rules.limits import USUAL, Limit, plain, with_unit
from forms_tables.rules.sources import annex1, article
from forms_tables.rules.units import from_db, to_db
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.schema import Cells, Check, Conflict, Figure
from forms_tables.tables.trial import Row, Trial, shown
from forms_tables.text import Text

NEAR, FAR = 3, 10  # metres


def _band(key: str, mhz: str, distance: int, most: str) -> Limit:
    label = Text(f"洩漏量（{mhz} MHz，距離 {distance} 公尺）", f"Leak at {mhz} MHz, from {distance} m")
    return Limit(key=f"leakage.{key}", label=label, source=article(12), unit="µV/m", high=most)


BANDS = {
    "＜54": (FAR, _band("below_54", "＜54", FAR, "20")),
    "54～108": (NEAR, _band("54_108", "54～108", NEAR, "20")),
    "108～174": (NEAR, _band("108_174", "108～174", NEAR, "10")),
    "174～216": (NEAR, _band("174_216", "174～216", NEAR, "20")),
    "＞216": (FAR, _band("above_216", "＞216", FAR, "20")),
}
SCREEN = Limit(
    key="leakage.screen",
    label=Text("10 公尺頻段在 3 公尺之初測值", "First reading from 3 m in a 10 m band"),
    source=annex1(1),
    unit="µV/m",
    high="67",
)
_COVERAGE = Text("量測纜線長度比", "Share of aerial cable surveyed")
COVERAGE = Figure("coverage", _COVERAGE, Limit(key="leakage.coverage", label=_COVERAGE, source=annex1(1), low="0.75"))
_INDEX = Text("累計電波洩漏指數", "Cumulative leakage index")
INDEX = Figure("cli", _INDEX, Limit(key="leakage.cli", label=_INDEX, source=annex1(1), high="64"))
INDEX_BAND, INDEX_FROM = (225, 400), 50

_AIR = Text("位於航空頻段（108～137 MHz）", "in the aeronautical band (108–137 MHz)")
_SEA = Text("位於水上行動頻段（156～162 MHz）", "in the maritime band (156–162 MHz)")
_MOBILE = Text(
    "位於行動通信頻段；102年之研究中，3 公尺處達 40 dBµV/m 時下行變慢，達 56.5 時斷線",
    "in a mobile band; in the 2013 study, downlinks slowed from 40 dBµV/m at 3 m and dropped from 56.5",
)
_SENSITIVE = (
    (108, 137, _AIR), (156, 162, _SEA), (703, 748, _MOBILE), (758, 803, _MOBILE), (885, 915, _MOBILE),
    (930, 960, _MOBILE),
)  # fmt: skip

# Worked-out cells are rounded down, so that a sheet read back with them is still judged on what was measured.
_DOWN = Context(prec=6, rounding=ROUND_FLOOR)
# Sheds the noise in a power's last digits: 20 µV/m that was stored in dBµV/m is 20 again, not just over it.
_CLEAN = Context(prec=24)
_WAYS = ("level", "level_db", "reading", "reading_dbm")  # of stating a strength
_AGREEMENT = from_db(Decimal("0.5"))


def band_of(frequency: Decimal) -> tuple[int, Limit]:
    """The distance and limit. On the shared edges 108 and 174, the stricter band."""
    position = (frequency >= 54) + (frequency >= 108) + (frequency > 174) + (frequency > 216)
    return list(BANDS.values())[position]


def _microvolts(decibels: Decimal) -> Decimal:
    with localcontext(USUAL):
        return _CLEAN.plus(from_db(decibels))


def _decibels(value: Decimal) -> Decimal:
    with localcontext(USUAL):
        return to_db(value)


def strengths(row: Cells) -> dict[str, Decimal]:
    """In µV/m, from each way in which the row states it."""
    found = {"level": Decimal(row["level"])} if "level" in row else {}
    if "level_db" in row:
        found["level_db"] = _microvolts(Decimal(row["level_db"]))
    for key, to_dbuv in (("reading", 0), ("reading_dbm", 107)):
        if key in row and ("antenna_factor" in row or "frequency" in row):
            factor = Decimal(row.get("antenna_factor") or _decibels(Decimal(row["frequency"])) - Decimal("33.7"))
            path = factor + Decimal(row.get("cable_loss", 0)) - Decimal(row.get("gain", 0))
            found[key] = _microvolts(Decimal(row[key]) + to_dbuv + path)
    return found


def conflicts(row: Cells) -> Iterator[Conflict]:
    found = strengths(row) if len(row.keys() & _WAYS) > 1 else {}
    if found and max(found.values()) > min(found.values()) * _AGREEMENT:
        cause = Text("換算後相差超過 0.5 dB，請只留一個", "they differ by more than 0.5 dB: keep only one")
        yield Conflict(tuple(found), cause)


def _check_leaks(trial: Trial) -> None:
    measured = []
    for row in trial.rows:
        strength = max(strengths(row.stored).values(), default=None)
        if strength is None:
            trial.missing(row, "level")
            continue
        trial.derive(row, "level", plain(_DOWN.plus(strength)))
        if row["level_db"] is None:
            trial.derive(row, "level_db", plain(_DOWN.plus(_decibels(strength))) if strength else None)
        if row["frequency"] and row["distance"]:
            measured.append((row, strength))
    again = {_spot(row) for row, _ in measured if row["distance"] == FAR}
    for row, strength in measured:
        _check_leak(trial, row, strength, measured_again=_spot(row) in again)
    _note_bands(trial, [row for row, strength in measured if strength])
    _check_index(trial, measured, _check_coverage(trial))


def _place(row: Row) -> object:
    return fold(row["location"]) if row["location"] else row.number


def _spot(row: Row) -> tuple[object, Decimal]:
    return _place(row), row["frequency"]


def _check_leak(trial: Trial, row: Row, strength: Decimal, *, measured_again: bool) -> None:
    distance, declared = band_of(row["frequency"])
    if distance == FAR and row["distance"] == NEAR:
        screen = trial.book[SCREEN]
        if measured_again:
            return
        if screen.judge(strength).acceptable:
            trial.compare(row, "level", strength, screen, screen.label)
        else:
            parts = {"value": f"{shown(strength, screen)} µV/m", "limit": f"{screen.describe()} µV/m"}
            message = Text(
                "3 公尺處測得 {value}，不符 {limit}：請在同一地點、同一頻率加測 10 公尺",
                "{value} from 3 m is outside {limit}: add a row from 10 m for the same location and frequency",
            )
            trial.find(row, "level", Verdict.INCOMPLETE, message.format(**parts), screen.source, **parts)
        return
    limit = trial.book[declared]
    scaled = strength if row["distance"] == distance else strength * row["distance"] / distance
    what = Text("洩漏量", "The leak of")
    if row["distance"] != distance:
        what = Text("換算至 {m} 公尺之洩漏量", "Scaled to {m} m, the leak of").format(m=distance)
    repaired = trial.header["inspector"] != "regulator" and row["cause"] and row["repaired_on"]
    if repaired and limit.judge(scaled) is Verdict.FAIL:
        parts = {"value": with_unit(shown(scaled, limit), limit.unit), "limit": with_unit(limit.describe(), limit.unit)}
        message = Text(
            "{what} {value}，不符標準值 {limit}，但已查明原因並修妥",
            "{what} {value} is outside the limit {limit}, but its cause was found and repaired",
        )
        trial.observe(row, scaled, limit, Verdict.TOLERATED)
        trial.find(row, "level", Verdict.TOLERATED, message.format(what=what, **parts), limit.source, **parts)
    else:
        trial.compare(row, "level", scaled, limit, what)


def _note_bands(trial: Trial, rows: list[Row]) -> None:
    found: dict[Text, list[int]] = {}
    for row in rows:
        for low, high, band in _SENSITIVE:
            if low <= row["frequency"] <= high:
                found.setdefault(band, []).append(row.number or 0)
    for band, numbers in found.items():
        note = Text("第 {rows} 列之洩漏{band}", "Rows {rows}: a leak {band}")
        trial.note(note.format(rows=as_ranges(numbers), band=band))


def _check_coverage(trial: Trial) -> Decimal | None:
    survey, aerial = trial.header["survey_km"], trial.header["aerial_km"]
    if aerial != 0 and (survey is None or aerial is None):
        trial.missing(trial.header, "coverage", Text("量測或架空纜線長度", "The surveyed or aerial length"), annex1(1))
        return None
    coverage = min(survey / aerial, Decimal(1)) if aerial else Decimal(1)
    trial.figure(COVERAGE, coverage)
    limit = trial.book[COVERAGE.limit]
    if limit.judge(coverage).acceptable:
        trial.compare(trial.header, "coverage", coverage, limit, limit.label)
    else:
        parts = {"value": shown(coverage, limit), "limit": limit.describe()}
        message = Text("{what}為 {value}，應 {limit}", "{what} is {value}, and must be {limit}")
        trial.find(
            trial.header,
            "coverage",
            Verdict.INCOMPLETE,
            message.format(what=limit.label, **parts),
            limit.source,
            **parts,
        )
    return coverage


def _check_index(trial: Trial, measured: list[tuple[Row, Decimal]], coverage: Decimal | None) -> None:
    highest: dict[object, Decimal] = {}
    for row, strength in measured:
        scaled = strength * row["distance"] / NEAR
        if INDEX_BAND[0] <= row["frequency"] <= INDEX_BAND[1] and scaled >= INDEX_FROM:
            highest[_place(row)] = max(scaled, highest.get(_place(row), scaled))
    if highest and coverage:
        index = 10 * (sum(value * value for value in sorted(highest.values())) / coverage).log10()
        trial.figure(INDEX, index)
        trial.compare(trial.header, "cli", index, trial.book[INDEX.limit], INDEX.label)


LEAKS = Check(_check_leaks, (*(limit for _, limit in BANDS.values()), SCREEN), (COVERAGE, INDEX))
