from datetime import date
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from inspections.accounts.models import Organisation, Party, Role, User
from inspections.accounts.selectors import grantable_roles
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import Installation, RestDay


@transaction.atomic
def create_first_admin(*, username: str, name: str, password: str, email: str = "") -> User:
    Installation.objects.select_for_update().get_or_create(pk=1)
    if User.objects.exists():
        raise Refused(_("This installation already has an account."))
    user = User()
    user.set_password(password)
    audit.apply(None, "account.create", user, {"username": username, "name": name, "email": email, "role": Role.ADMIN})
    return user


def _clash(organisation: Organisation) -> object:
    others = Organisation.objects.exclude(pk=organisation.pk or 0)
    if organisation.party == Party.REGULATOR and others.filter(party=Party.REGULATOR).exists():
        return _("There is already a regulator, and there can be only one.")
    if holder := others.exclude(tax_id="").filter(tax_id=organisation.tax_id).first():
        return _("This tax number belongs to %(name)s.") % {"name": holder}
    if holder := others.exclude(county="").filter(county=organisation.county).first():
        return _("This county or city already has its government here: %(name)s.") % {"name": holder}
    return _("There is already an organisation of this name.")


@transaction.atomic
def save_organisation(*, actor: User, organisation: Organisation, **values: object) -> Organisation:
    actor.require(Role.ADMIN)
    action = "organisation.change" if organisation.pk else "organisation.create"
    try:
        with transaction.atomic():
            audit.apply(actor, action, organisation, values)
    except IntegrityError:
        raise Refused(_clash(organisation)) from None
    return organisation


@transaction.atomic
def save_account(*, actor: User, user: User, **values: Any) -> User:
    """A new account has no password until its owner follows the link from `password_link`."""
    allowed = grantable_roles(actor, user.organisation)
    if values.get("role", user.role) not in allowed or (user.pk and user.role not in allowed):
        raise PermissionDenied(gettext("Your role does not allow this."))
    if user == actor and not values.get("is_active", True):
        raise Refused(_("You cannot deactivate your own account."))
    action = "account.change" if user.pk else "account.create"
    if not user.pk:
        user.set_unusable_password()
    try:
        with transaction.atomic():
            audit.apply(actor, action, user, values)
    except IntegrityError:
        raise Refused(_("That account name is taken.")) from None
    if not user.is_active:
        # For good: a token that has leaked must not come back to life with its account.
        user.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
    return user


@transaction.atomic
def add_rest_day(*, actor: User, day: date, reason: str) -> None:
    actor.require(Role.ADMIN)
    audit.apply(
        actor, "rest_day.add", RestDay.objects.filter(day=day).first() or RestDay(), {"day": day, "reason": reason}
    )


@transaction.atomic
def remove_rest_day(*, actor: User, rest_day: RestDay) -> None:
    actor.require(Role.ADMIN)
    audit.record(actor, "rest_day.remove", rest_day, day=rest_day.day)
    rest_day.delete()
