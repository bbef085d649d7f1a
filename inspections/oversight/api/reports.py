"""The inbox, deadlines, the board, the caseload and the map's data."""

from typing import Any, ClassVar

from rest_framework.request import Request
from rest_framework.response import Response

from inspections.accounts.models import PARTY_OF
from inspections.common.lists import Listing
from inspections.common.rest.views import Endpoint, ListEndpoint
from inspections.oversight.api import serializers
from inspections.oversight.inbox import Inbox
from inspections.oversight.reports.board import BoardFilter, board_of, narrowed
from inspections.oversight.reports.caseload import caseload_of
from inspections.oversight.reports.findings import Findings, MapForm
from inspections.oversight.reports.period import ReportForm
from inspections.oversight.views.board import Wording, board_listing
from inspections.oversight.views.map import LEAKS, POINTS, LeakFilter, PointFilter, county_listing


class _Report(Endpoint[Any]):
    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.user.require(*PARTY_OF)


class _Rows(_Report, ListEndpoint[Any]):
    pass


class InboxView(_Rows):
    """What waits for the caller, oldest first."""

    serializer_class = serializers.WaitingSerializer

    def visible(self) -> Any:
        return Inbox(self.user).waiting()


class DeadlinesView(_Rows):
    """The legal deadlines of every open case and every system that the caller sees, earliest first."""

    serializer_class = serializers.DeadlineSerializer
    query_form = serializers.DeadlineQuery

    def visible(self) -> Any:
        party, system, until = (self.asked[name] for name in ("party", "system", "until"))
        return [
            deadline
            for deadline in Inbox(self.user).all_deadlines()
            if party in ("", deadline.party)
            and system in (None, deadline.system.pk)
            and deadline.due.day <= (until or deadline.due.day)
        ]


class BoardView(_Rows):
    """Each system with its standing duties. What has been overdue longest comes first."""

    serializer_class = serializers.BoardLineSerializer
    query_form = BoardFilter

    def visible(self) -> Any:
        return narrowed(board_of(self.user), **self.asked)

    def listing(self) -> Listing:
        return board_listing(Wording(acts=False))


class CaseloadView(_Report):
    """Cases open today, and those closed in the period with the days that they took. Not for operators."""

    serializer_class = serializers.CaseloadSerializer
    query_form = ReportForm

    def get(self, request: Request) -> Response:
        return Response(self.get_serializer(caseload_of(self.user, self.asked["period"])).data)


class _MapRows(_Rows):
    query_form: ClassVar[type[MapForm]] = MapForm

    def findings(self) -> Findings:
        return Findings(self.user, self.asked["period"], self.asked["county"])


class CountiesView(_MapRows):
    """Leaks and failed points counted by county, from north to south."""

    serializer_class = serializers.CountyFindingsSerializer

    def visible(self) -> Any:
        return self.findings().counties

    def listing(self) -> Listing:
        return county_listing(self.request)  # type: ignore[arg-type]


class _LeakQuery(MapForm, LeakFilter):
    pass


class _PointQuery(MapForm, PointFilter):
    pass


class LeaksView(_MapRows):
    """The rows of table 2 in released dossiers, latest first."""

    serializer_class = serializers.MapLeakSerializer
    query_form, listing = _LeakQuery, LEAKS

    def visible(self) -> Any:
        return self.query.narrow(self.findings().leaks)


class PointsView(_MapRows):
    """Each point that failed in the period, by its latest failure."""

    serializer_class = serializers.FailedPointSerializer
    query_form, listing = _PointQuery, POINTS

    def visible(self) -> Any:
        return self.query.narrow(self.findings().points)
