"""Keeping the index up with the dossiers."""

from datetime import timedelta
from typing import Any

from django.dispatch import receiver

from inspections.common.queue import job
from inspections.documents.signals import dossier_released
from inspections.sheets.models import Dossier
from inspections.sheets.rulings import released_dossier_ruled
from inspections.trends.indexing import index, unindexed_dossiers


@job("index_dossier")
def index_dossier(dossier_id: int) -> None:
    index(dossier_id=dossier_id)


@receiver([dossier_released, released_dossier_ruled])
def _index_later(dossier: Dossier, **_: Any) -> None:
    # Not under the case's subject: no step of the case waits for it.
    index_dossier.enqueue(dossier_id=dossier.pk)


@job("index_missing_dossiers", every=timedelta(hours=1))
def index_missing_dossiers() -> None:
    for dossier_id in unindexed_dossiers().values_list("pk", flat=True):
        index_dossier.enqueue(dossier_id=dossier_id)
