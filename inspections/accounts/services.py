from datetime import date
from hashlib import sha256
from typing import Any

from django.conf import settings
from django.core.cache import cache
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from inspections.accounts.jobs import mail_password_link
from inspections.accounts.models import Organisation, Party, Role, User
from inspections.accounts.selectors import grantable_roles
from inspections.accounts.tokens import revoke_token
from inspections.common import audit
from inspections.common.errors import Refused
from inspections.common.models import Installation, RestDay

RESET_EVERY_SECONDS = 5 * 60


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
    if user.pk:  # the whole row is written back, and a password or a role may have changed since it was read
        user.refresh_from_db(from_queryset=User.objects.select_for_update(no_key=True))
    allowed = grantable_roles(actor, user.organisation)
    if values.get("role", user.role) not in allowed or (user.pk and user.role not in allowed):
        raise PermissionDenied(gettext("Your role does not allow this."))
    if user == actor and not values.get("is_active", True):
        raise Refused(_("You cannot deactivate your own account."))
    if user.pk and actor.role != Role.ADMIN and not user.is_invited and values.get("email", user.email) != user.email:
        # Whoever sets the address can have a password link sent to it, and then sign as this person.
        raise Refused(_("Only an administrator can change the email address of an account that is in use."))
    action = "account.change" if user.pk else "account.create"
    if not user.pk:
        user.set_unusable_password()
    try:
        with transaction.atomic():
            audit.apply(actor, action, user, values)
    except IntegrityError:
        raise Refused(_("That account name is taken.")) from None
    if not user.is_active:
        # For good: a token or a session that has leaked must not come back to life with its account.
        user.end_sessions()
        for token in user.tokens.filter(revoked_at=None):
            revoke_token(actor=actor, token=token)
    return user


def can_be_mailed(user: User) -> bool:
    return settings.SENDS_EMAIL and bool(user.email)


@transaction.atomic
def mail_link(*, actor: User, user: User) -> None:
    audit.record(actor, "account.password_link", user, to=user.email)
    mail_password_link.enqueue(user_id=user.pk, asked_for=0)


@transaction.atomic
def ask_for_reset(username: str) -> None:
    """Does the same work whatever the name, and leaves the mail to a job, so that not even its speed tells."""
    user = User.objects.filter(username=username.lower(), is_active=True).first()
    # A mailbox must not become a way round the identity provider, for someone who signs in only there.
    user_id = user.pk if user and (user.has_usable_password() or user.is_invited) else 0
    audit.record(None, "account.ask_reset", user or Installation(pk=1))
    if cache.add(f"reset:{sha256(username.lower().encode()).hexdigest()}", True, RESET_EVERY_SECONDS):
        mail_password_link.enqueue(user_id=user_id, asked_for=1)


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
