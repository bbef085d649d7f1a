from inspections.common import queue
from inspections.common.models import AuditEntry, Job, Notification


def test_admins_are_told_once_see_no_content_and_can_retry(cast, client_for, monkeypatch, settings):
    def fail(number):
        raise ValueError("a private reading")

    settings.REDIS_URL = ""
    monkeypatch.setattr(queue, "_tasks", {})
    task = queue.job("judge_sheet", retry_after=[])(fail)
    for number in range(3):
        task.enqueue(f"case:{number}", number=number)
    queue.run_due()
    told = Notification.objects.get(once__startswith="failed:")
    assert (told.user, told.text.en) == (cast.admin, "A background job keeps failing: Judging a sheet")

    admin = client_for(cast.admin)
    page = admin.get(told.url).text
    assert (page.count("judge_sheet: ValueError"), "private reading" in page) == (3, False)
    assert admin.get("/healthz").json()["jobs_failed"] == 3

    first = Job.objects.get(subject="case:0")
    admin.post(f"/jobs/{first.pk}/retry/")
    assert [queue.progress(f"case:{number}") for number in range(3)] == ["busy", "failed", "failed"]
    assert "No job has failed." in admin.post("/jobs/retry/", follow=True).text
    assert AuditEntry.objects.filter(action="jobs.retry", actor=cast.admin).count() == 2
