from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from inspections.cases.models import Case
from inspections.common.queue import job
from inspections.transfers.confirming import confirm_unseen
from inspections.transfers.models import Upload
from inspections.transfers.previews import work_out

KEPT_UNCONFIRMED = timedelta(days=7)


@job("read_upload", retry_after=[timedelta(seconds=5)])
def read_upload(upload_id: int, reading: int) -> None:
    # Once the file is to be read again, this reading can no longer write anything.
    wanted = Upload.objects.filter(pk=upload_id, reading=reading, state=Upload.State.READING)

    def report(stage: str, done: int, total: int) -> None:
        wanted.update(progress={"stage": stage, "done": done, "total": total})

    if upload := wanted.first():
        preview, contents = work_out(upload, report)
        # One transaction, so that whoever waits for an import never takes a passing `read` for its end.
        with transaction.atomic():
            Case.objects.select_for_update().get(pk=upload.dossier.case_id)
            if wanted.update(state=Upload.State.READ, preview=preview, contents=contents) and upload.confirmed_ahead:
                confirm_unseen(Upload.objects.get(pk=upload_id))


@job("drop_abandoned_uploads", every=timedelta(days=1))
def drop_abandoned_uploads() -> None:
    old = Upload.objects.filter(created_at__lt=timezone.now() - KEPT_UNCONFIRMED).exclude(state=Upload.State.IMPORTED)
    with transaction.atomic():
        files = [upload.file for upload in old.select_for_update().only("file")]
        Upload.objects.filter(file__in=files).delete()
        for file in files:
            file.delete()
    for file in files:
        file.content.delete(save=False)
