"""From the index of signed and released sheets: verdicts, margins and leaks."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from django.urls import reverse

from forms_tables.rules.limits import plain, with_unit
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.registry import get_table
from forms_tables.text import Text, join
from forms_tables.trends.margins import Reading, closest
from inspections.accounts.models import Party
from inspections.appraisals.evidence.topics import Line, Scope, Topic
from inspections.common.components import roc
from inspections.trends.models import Place
from inspections.trends.notes import system_notes
from inspections.trends.selectors import visible_places

LEAKAGE = "2"
# The headend, the grounds and the equipment. Every other table measures what is transmitted.
PLANT = ("4", "5", "6", "7", "8", "13", "facilities")

_BY: dict[str, Text] = {
    Party.OPERATOR: Text("自行查驗", "Self-tested"),
    Party.REGULATOR: Text("現場查驗", "At a visit"),
}


def places_of(scope: Scope) -> list[Place]:
    places = visible_places(scope.reader).filter(system__in=scope.systems, tested_on__range=scope.days)
    return list(places)


def _tally(places: Sequence[Place]) -> Text:
    counts = Counter(place.shown_verdict for place in places)
    each = Text("{verdict} {n} 張", "{verdict}: {n}")
    return join(each.format(verdict=one.label, n=counts[one]) for one in reversed(Verdict) if counts[one])


def verdicts(scope: Scope, places: Sequence[Place]) -> Topic:
    """A line for each table of each dossier. It leads to the worst sheet, or to the dossier if all pass alike."""
    sheets = [place for place in places if place.row is None]
    groups = defaultdict(list)
    for place in sheets:
        groups[place.dossier_id, place.table].append(place)
    lines = []
    for group in groups.values():
        worst = max(group, key=lambda place: place.shown_verdict.rank)
        text = Text("{by}：{table}，{tally}", "{by}: {table}. {tally}")
        alike = len(group) > 1 and worst.shown_verdict is Verdict.PASS
        lines.append(
            Line(
                text.format(by=_BY[worst.party], table=get_table(worst.table).label, tally=_tally(group)),
                scope.name_of(worst.system_id),
                reverse("dossier", args=[worst.dossier_id]) if alike else worst.get_absolute_url(),
                worst.tested_on,
                worst.shown_verdict is Verdict.FAIL,
            )
        )
    summary = join(
        (
            Text("{by}：{tally}。", "{by}: {tally}.").format(by=label, tally=_tally(own))
            for party, label in _BY.items()
            if (own := [place for place in sheets if place.party == party])
        ),
        Text("", " "),
    )
    return Topic.of("verdicts", Text("查驗表判定", "Verdicts of sheets"), summary, lines)


def margins(scope: Scope, places: Sequence[Place]) -> Topic:
    by_item: dict[str, dict[Reading, Place]] = defaultdict(dict)
    for place in places:
        for key, reading in place.readings.items():
            by_item[key][reading] = place
    lines = []
    for readings in by_item.values():
        reading = closest(readings)
        place, limit = readings[reading], reading.limit
        value = f"{reading.value:E}" if 0 < abs(reading.value) < 0.001 else plain(reading.value, 3)
        text = Text("{item} {value}（標準值 {limit}）{place}", "{item} {value} (limit {limit}) {place}").format(
            item=limit.label,
            value=with_unit(f"<{value}" if reading.at_floor else value, limit.unit),
            limit=limit.describe(),
            place=place.location,
        )
        failed = reading.verdict is Verdict.FAIL
        lines.append(Line(text, scope.name_of(place.system_id), place.get_absolute_url(), place.tested_on, failed))
    summary = Text("量測 {n} 個項目，{failed} 項曾不合格。", "Items measured: {n}; with a failing reading: {failed}.")
    return Topic.of(
        "margins",
        Text("各項目餘裕最小的量測值", "Each item's reading with least to spare"),
        summary.format(n=len(lines), failed=sum(line.adverse for line in lines)),
        lines,
    )


def leaks(scope: Scope, places: Sequence[Place]) -> Topic:
    surveys = [place for place in places if place.table == LEAKAGE and place.row is None]
    found = [place for place in places if place.table == LEAKAGE and place.row is not None]
    over = [place for place in found if place.shown_verdict is Verdict.FAIL]
    lines = [
        Line(
            Text("{by}：記錄 {n} 處洩漏", "{by}: leaks recorded: {n}").format(
                by=_BY[survey.party], n=sum(leak.sheet_id == survey.sheet_id for leak in found)
            ),
            scope.name_of(survey.system_id),
            survey.get_absolute_url(),
            survey.tested_on,
        )
        for survey in surveys
    ]
    for leak in over:
        text = (
            Text("{place}：超過標準值，{day} 修妥", "{place}: over the limit, repaired on {day}")
            if leak.repaired_on
            else Text("{place}：超過標準值，未記載修妥日期", "{place}: over the limit, with no repair recorded")
        ).format(place=leak.location, day=roc(leak.repaired_on))
        lines.append(Line(text, scope.name_of(leak.system_id), leak.get_absolute_url(), leak.tested_on, True))
    summary = Text(
        "量測 {surveys} 次，記錄洩漏 {found} 處，其中 {repaired} 處記載已修妥，{over} 處判定不合格。",
        "Surveys: {surveys}; leaks: {found}; recorded as repaired: {repaired}; failing: {over}.",
    ).format(
        surveys=len(surveys), found=len(found), over=len(over), repaired=sum(bool(one.repaired_on) for one in found)
    )
    return Topic.of("leaks", Text("電波洩漏", "Leakage"), summary, lines)


def notes(scope: Scope, places: Sequence[Place]) -> Topic:
    measured = {place.system_id for place in places}
    text = Text("{label}：{point} {subject}", "{label}: {point}, {subject}")
    lines = [
        Line(
            text.format(label=note.label, point=note.point, subject=note.subject),
            system.name,
            reverse("trends", args=[system.pk]) if note.kind == "copy" else note.links[0][1],
            note.place.tested_on,
        )
        for system in scope.systems
        if system.pk in measured
        for note in system_notes(scope.reader, system, *scope.days)
    ]
    summary = Text("共 {n} 則，僅供參考，不影響判定。", "Notes: {n}. They change no verdict.").format(n=len(lines))
    return Topic.of("notes", Text("趨勢提示", "Notes on trends"), summary, lines)
