"""What deserves a person's look. A note is never stored with a case, and changes no verdict."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Literal

from django.db.models import F, Q, QuerySet

from forms_tables.dates import roc_short
from forms_tables.tables.registry import get_table
from forms_tables.text import Text, join
from forms_tables.trends.series import Drift
from forms_tables.trends.wording import PARTIES, limit_text, margin_unit, signed
from inspections.accounts.models import Party, User
from inspections.cases.models import Case
from inspections.systems.models import System
from inspections.trends.models import Likeness, Place
from inspections.trends.selectors import visible_places
from inspections.trends.tracks import Track, point_name, system_tracks, tracks_of

_LABELS = {"copy": Text("讀值雷同", "Readings alike"), "drift": Text("趨近標準值", "Nearing the limit")}
_COPY = Text(
    "與{other}相比，可比對的 {compared} 個讀值中有 {same} 個完全相同（{columns}）。{more}"
    "分別量測很少如此一致，建議核對儀器的原始紀錄。",
    "{same} of {compared} comparable readings ({columns}) are the same as in {other}. {more}"
    "Separate measurements seldom agree so closely; the meter's own record would settle it.",
)
_MORE = Text("另與 {n} 張查驗表雷同。", "Other sheets that are as alike: {n}. ")
_DRIFT = Text(
    "{party}的餘裕自 {first} 至 {last} 持續縮小：{margins} {unit}（標準值 {limit}）。{outlook}",
    "{party}: the margin to {limit} shrank from {first} to {last}: {margins} {unit}. {outlook}",
)
_AHEAD = Text(
    "照此速度，在最後一次量測後約 {n} 個月會到達標準值，建議及早檢查。",
    "Months from the last test until it would reach the limit at this pace: about {n}. It is worth an early look.",
)
_THERE = Text(
    "此點已量得到達或超出標準值的讀值，建議查明原因。",
    "A reading here has reached or passed the limit, and the cause is worth finding.",
)


@dataclass(frozen=True)
class Note:
    kind: Literal["copy", "drift"]
    place: Place  # the latest that it is about
    others: list[Place]  # those that it repeats, or the earlier tests of the drift
    subject: Text  # the table or the item
    text: Text
    links: list[tuple[Text, str]]
    item: str | None = None

    @property
    def label(self) -> Text:
        return _LABELS[self.kind]

    @property
    def point(self) -> Text:
        return point_name(self.place)


def _test(place: Place) -> Text:
    party = PARTIES[place.party == Party.REGULATOR]
    named = Text("「{point}」{day} 的{party}", "{point}, {day} ({party})")
    return named.format(point=point_name(place), day=roc_short(place.tested_on), party=party)


def _visible_likenesses(user: User, system_id: int) -> QuerySet[Likeness]:
    seen = visible_places(user).filter(system=system_id, row=None)
    found = Likeness.objects.filter(place__in=seen, source__in=seen).select_related("place", "source")
    return found.order_by("source__tested_on", "source__sheet_id", "place__sheet_id")


def _copy_notes(likenesses: Iterable[Likeness]) -> Iterator[Note]:
    """One for each test, however many cases it was handed in with. It names the test that agrees most."""
    found: dict[object, dict[object, Likeness]] = defaultdict(dict)
    for one in likenesses:
        ours, theirs = ((place.table, place.folded, place.tested_on) for place in (one.place, one.source))
        found[ours].setdefault(theirs, one)
    for sources in found.values():
        best, *rest = sorted(sources.values(), key=lambda one: -one.same / one.compared)
        table = get_table(best.place.table)
        text = _COPY.format(
            other=_test(best.source),
            same=best.same,
            compared=best.compared,
            columns=join(column.label for column in table.columns if column.key in best.columns),
            more=_MORE.format(n=len(rest)) if rest else "",
        )
        links = [
            (Text("這張查驗表", "This sheet"), best.place.get_absolute_url()),
            (Text("與之雷同的查驗表", "The sheet that it is like"), best.source.get_absolute_url()),
        ]
        yield Note("copy", best.place, [one.source for one in (best, *rest)], table.label, text, links)


def _drift_note(track: Track, drift: Drift) -> Note:
    *earlier, last = drift.samples
    is_inside = drift.days_left > 0 and track.latest.reading.margin > 0  # the other party may have measured since
    text = _DRIFT.format(
        party=PARTIES[last.by_regulator],
        first=roc_short(earlier[0].day),
        last=roc_short(last.day),
        margins=" → ".join(map(signed, drift.margins)),
        unit=margin_unit(track.item),
        limit=limit_text(last.reading.limit),
        outlook=_AHEAD.format(n=max(1, round(drift.days_left / 30))) if is_inside else _THERE,
    )
    links = [(Text("趨勢圖", "Chart"), track.get_absolute_url())]
    return Note("drift", last.source, [one.source for one in earlier], track.item.label, text, links, track.item.key)


def _notes(likenesses: Iterable[Likeness], tracks: Iterable[Track]) -> list[Note]:
    found = [*_copy_notes(likenesses), *(_drift_note(track, track.drift) for track in tracks if track.drift)]
    return sorted(found, key=lambda note: note.place.tested_on, reverse=True)


def notes_among(user: User, system: System, tracks: Iterable[Track]) -> list[Note]:
    """For a caller that already has the system's tracks."""
    return _notes(_visible_likenesses(user, system.pk), tracks)


def system_notes(user: User, system: System, start: date | None = None, end: date | None = None) -> list[Note]:
    """Those on tests between two days, both included, as they stood at the end. Newest first."""
    found = notes_among(user, system, system_tracks(user, system, end=end))
    return [note for note in found if (start or date.min) <= note.place.tested_on <= (end or date.max)]


def case_notes(user: User, case: Case) -> list[Note]:
    """On its own sheets, and on the points that they measured, as those stood at its last test."""
    places = list(visible_places(user).filter(system=case.system_id))
    last = max((place.tested_on for place in places if place.case_id == case.pk), default=date.min)
    own = {(place.folded, key) for place in places if place.case_id == case.pk for key in place.margins}
    tracks = tracks_of(place for place in places if place.tested_on <= last)
    # The second: a sheet that is dated before the one that it repeats, but came in after it.
    ours = Q(place__case=case) | Q(source__case=case, source__dossier__sealed_at__gt=F("place__dossier__sealed_at"))
    return _notes(
        _visible_likenesses(user, case.system_id).filter(ours),
        (track for track in tracks if (track.place.folded, track.item.key) in own),
    )
