"""Serial numbers that carry the ROC year."""

from django.db import transaction
from django.utils import timezone

from forms_tables.dates import ROC_OFFSET
from inspections.common.models import Counter


@transaction.atomic
def next_number(series: str) -> tuple[int, int]:
    """This year, and the next serial in it."""
    year = timezone.localdate().year - ROC_OFFSET
    counter, _created = Counter.objects.select_for_update().get_or_create(series=f"{series}:{year}")
    counter.last += 1
    counter.save()
    return year, counter.last
