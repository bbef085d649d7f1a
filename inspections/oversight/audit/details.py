"""An audit entry's details in people's words. Keys and checksums are left to the entry as it was recorded."""

from collections.abc import Callable, Iterator, Mapping
from datetime import date
from typing import Any

from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from forms_tables import places
from forms_tables.rules.verdicts import Verdict
from forms_tables.tables.values import YES_NO
from forms_tables.text import join
from inspections.accounts.models import Role
from inspections.cases.states import State
from inspections.common.components import roc
from inspections.common.models import AuditEntry

_WAYS = {
    "password": _("Password"),
    "code": _("Authenticator app or recovery code"),
    "totp": _("Authenticator app"),
    "recovery_codes": _("Recovery codes"),
    "passkey": _("Passkey"),
    "webauthn": _("Passkey"),
    "oidc": _("Single sign-on"),
    "socialaccount": _("Single sign-on"),
    "locked": _("Refused: the account is locked"),
    "deactivated": _("Refused: the account is deactivated"),
}


def _plain(value: Any) -> object:
    return YES_NO.show(value) if isinstance(value, bool) else Truncator(str(value)).chars(80)


def _day(value: str) -> object:
    return roc(date.fromisoformat(value))


def _among(names: Mapping[Any, Any]) -> Callable[[Any], object]:
    return lambda value: names.get(value, value)


_FACTS: dict[str, tuple[object, Callable[[Any], object]]] = {
    "how": (_("Verified by"), _among(_WAYS)),
    "kind": (_("Second factor"), _among(_WAYS)),
    "kinds": (_("Second factor"), _among(_WAYS)),
    "issuer": (_("Issuer"), _plain),
    "idle": (_("Left idle too long"), _plain),
    "name": (_("Called"), _plain),
    "username": (_("Account name"), _plain),
    "email": (_("Email"), _plain),
    "to": (_("Email"), _plain),
    "role": (_("Role"), _among(dict(Role.choices))),
    "is_active": (_("Can sign in"), _plain),
    "tax_id": (_("Tax number"), _plain),
    "county": (_("County or city"), lambda code: places.counties().get(code, code)),
    "letter_prefix": (_("Prefix of letter numbers"), _plain),
    "address": (_("Address"), _plain),
    "phone": (_("Phone"), _plain),
    "requires_second_factor": (_("Require a second factor"), _plain),
    "use": (_("What it is for"), _among({"api": "API", "calendar": _("Calendar subscription")})),
    "serial": (_("Certificate's serial number"), _plain),
    "file": (_("File"), _plain),
    "format": (_("File format"), str.upper),
    "day": (_("Date"), _day),
    "due_on": (_("Due date"), _day),
    "state": (_("State of the case"), _among(dict(State.choices))),
    "verdict": (_("Verdict"), _among({verdict.value: verdict.label for verdict in Verdict})),
    "reason": (_("Reason"), _plain),
}


def _shown(value: Any, show: Callable[[Any], object]) -> str:
    values = value if isinstance(value, list) else [value]
    return str(join(show(one) for one in values if one not in (None, "")))


def in_words(entry: AuditEntry) -> Iterator[str]:
    details, changes = entry.details, entry.details.get("changes")
    for key, (label, show) in _FACTS.items():
        old, new = changes[key] if isinstance(changes, dict) and key in changes else (None, details.get(key))
        before, after = _shown(old, show), _shown(new, show)
        if key == "address" and key in details:  # not a place that was changed, but where a request came from
            label = _("IP address")
        if before or after:
            text = f"{before} → {after or '—'}" if before else after
            yield gettext("%(label)s: %(text)s") % {"label": label, "text": text}
