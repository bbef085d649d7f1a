"""What of the index counts, and who sees it."""

from django.db.models import Exists, F, OuterRef, QuerySet

from inspections.accounts.models import Party, User
from inspections.cases.access import visible_cases
from inspections.cases.states import State
from inspections.documents.models import Document
from inspections.sheets.models import Dossier
from inspections.trends.models import Place


def indexed_dossiers() -> QuerySet[Dossier]:
    """Released, and indexed as they now are. One that is opened again drops out at once, with no job to wait for."""
    return Dossier.objects.filter(released=True, indexed__sealed_at=F("sealed_at"))


def standing_dossiers() -> QuerySet[Dossier]:
    """Those under a booklet that is signed and not revoked, less what an operator has withdrawn."""
    signed = Document.objects.filter(dossier=OuterRef("pk"), status=Document.Status.CURRENT)
    return indexed_dossiers().filter(Exists(signed)).exclude(party=Party.OPERATOR, case__state=State.WITHDRAWN)


def visible_places(user: User) -> QuerySet[Place]:
    """Every query for places starts here. Not even a party's own draft is among them."""
    return Place.objects.filter(dossier__in=standing_dossiers().filter(case__in=visible_cases(user)))
