"""The audit log. Write the entry inside the transaction that makes the change."""

from collections.abc import Mapping
from typing import Any

from django.db import models

from inspections.common.models import AuditEntry


def subject_of(thing: models.Model) -> str:
    model = thing._meta.concrete_model or type(thing)
    return f"{model._meta.model_name}:{thing.pk}"


def record(actor: models.Model | None, action: str, subject: models.Model, /, **details: object) -> None:
    AuditEntry.objects.create(
        actor_id=actor.pk if actor else None, action=action, subject=subject_of(subject), details=details
    )


def apply(actor: models.Model | None, action: str, subject: models.Model, values: Mapping[str, Any]) -> None:
    """Set and save fields, and record the old and new value of each that changed."""
    changes = {}
    for name, new in values.items():
        old = None if subject._state.adding else getattr(subject, name)
        setattr(subject, name, new)
        if old != new:
            changes[name] = [value.pk if isinstance(value, models.Model) else value for value in (old, new)]
    subject.save()
    record(actor, action, subject, changes=changes)
