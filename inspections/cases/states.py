from django.db import models
from django.utils.translation import pgettext_lazy


class State(models.TextChoices):
    """In the order in which a case passes through them; the detours come last."""

    DRAFT = "draft", pgettext_lazy("case state", "Draft")
    SUBMITTED = "submitted", pgettext_lazy("case state", "Submitted")
    DESK_REVIEW = "desk_review", pgettext_lazy("case state", "Desk review")
    TO_SCHEDULE = "to_schedule", pgettext_lazy("case state", "To be scheduled")
    SCHEDULED = "scheduled", pgettext_lazy("case state", "Visit scheduled")
    ON_SITE = "on_site", pgettext_lazy("case state", "On site")
    SIGNING = "signing", pgettext_lazy("case state", "Being signed")
    PASSED = "passed", pgettext_lazy("case state", "Passed")
    COMMITTEE = "committee", pgettext_lazy("case state", "With the committee")
    APPROVED = "approved", pgettext_lazy("case state", "Approved")
    FILED = "filed", pgettext_lazy("case state", "Filed")
    RETURNED = "returned", pgettext_lazy("case state", "Returned for correction")
    REMEDY = "remedy", pgettext_lazy("case state", "To be remedied")
    REJECTED = "rejected", pgettext_lazy("case state", "Rejected")
    WITHDRAWN = "withdrawn", pgettext_lazy("case state", "Withdrawn")


BEING_PREPARED = (State.DRAFT, State.RETURNED)
VISIT_STATES = (State.TO_SCHEDULE, State.SCHEDULED, State.ON_SITE, State.SIGNING)
GRANTED = (State.APPROVED, State.FILED)
CLOSED = (*GRANTED, State.REJECTED, State.WITHDRAWN)
OPEN = tuple(state for state in State if state not in CLOSED)

TONES: dict[str, str] = {
    State.DRAFT: "plain", State.WITHDRAWN: "plain", State.APPROVED: "pass", State.FILED: "pass", State.REJECTED: "fail",
    State.RETURNED: "incomplete", State.REMEDY: "incomplete",
}  # fmt: skip
