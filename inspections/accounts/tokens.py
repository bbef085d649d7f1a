"""Secrets that stand for a user: API tokens and private calendar addresses."""

import hashlib
import secrets
from datetime import timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from inspections.accounts.models import Token, User
from inspections.accounts.selectors import managed_users
from inspections.accounts.signing_in.factors import lacks_required_factor
from inspections.common import audit

API_TOKEN_LIFE = timedelta(days=365)
_NOTE_USE_EVERY = timedelta(minutes=1)


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


@transaction.atomic
def issue_token(*, user: User, use: str = Token.Use.API, name: str = "", life: timedelta = API_TOKEN_LIFE) -> str:
    """A new calendar address replaces the old one; API tokens stand side by side."""
    secret = secrets.token_hex(24)
    if use == Token.Use.CALENDAR:
        user.tokens.filter(use=use, revoked_at=None).update(revoked_at=timezone.now())
    expires_at = timezone.now() + life if use == Token.Use.API else None
    token = user.tokens.create(use=use, name=name, digest=_digest(secret), expires_at=expires_at)
    audit.record(user, "token.issue", user, use=use, token=token.pk, name=name)
    return secret


@transaction.atomic
def revoke_token(*, actor: User, token: Token) -> None:
    if actor != token.user and not managed_users(actor).filter(pk=token.user_id).exists():
        raise PermissionDenied
    if Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        audit.record(actor, "token.revoke", token.user, use=token.use, token=token.pk, name=token.name)


def live_tokens() -> QuerySet[Token]:
    return Token.objects.filter(revoked_at=None, user__is_active=True).exclude(expires_at__lte=timezone.now())


def token_holder(secret: str, use: str) -> User | None:
    token = live_tokens().select_related("user__organisation").filter(use=use, digest=_digest(secret)).first()
    if token is None or lacks_required_factor(token.user):
        return None
    if token.last_used_at is None or timezone.now() - token.last_used_at >= _NOTE_USE_EVERY:
        Token.objects.filter(pk=token.pk).update(last_used_at=timezone.now())
    return token.user


class BearerAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, None]:
        user = token_holder(key, Token.Use.API)
        if user is None:
            raise AuthenticationFailed(gettext("This token is unknown, expired or revoked."))
        return user, None


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerAuthentication
    name = "bearer"
    priority = 1

    def get_security_definition(self, auto_schema: object) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
