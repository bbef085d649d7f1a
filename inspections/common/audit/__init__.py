"""The audit log. Write the entry inside the transaction that makes the change."""

from collections.abc import Mapping
from operator import attrgetter
from typing import Any

from django.core.exceptions import ObjectDoesNotExist
from django.db import models, transaction

from inspections.common.audit import chain
from inspections.common.models import AuditEntry


def subject_of(thing: models.Model) -> str:
    model = thing._meta.concrete_model or type(thing)
    return f"{model._meta.model_name}:{thing.pk}"


def record(actor: models.Model | None, action: str, subject: models.Model, /, **details: object) -> None:
    entry = AuditEntry(
        actor_id=actor.pk if actor else None, action=action, subject=subject_of(subject), details=details
    )
    entry.seal = chain.seal_of(entry)
    entry.save()
    transaction.on_commit(chain.link_waiting, robust=True)


def head() -> str:
    """Such as "1234:9f3a5c…": it stands for every entry committed so far.

    Inside a transaction it covers that one's entries too, is true only if it commits, and delays others' linking.
    """
    chain.link_waiting()
    return str(chain.latest())


def bind(row: models.Model, *fields: str, may_go: bool = False) -> dict[str, object]:
    """For an entry's `bound` detail: the audit checks that these fields of the row never change."""
    model = row._meta.concrete_model or type(row)
    digest = chain.digest_of([attrgetter(field)(row) for field in fields])
    return {"model": model._meta.label_lower, "id": row.pk, "fields": fields, "digest": digest, "may_go": may_go}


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


def matches(row: models.Model, details: Any) -> bool:
    """Whether the row holds what an entry with these details bound."""
    try:
        return bool(bind(row, *details["bound"]["fields"])["digest"] == details["bound"]["digest"])
    except (AttributeError, LookupError, TypeError, ObjectDoesNotExist):  # the row or the details are broken
        return False
