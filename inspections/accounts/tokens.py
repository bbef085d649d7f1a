"""Secrets that stand for a user: API tokens and private calendar addresses."""

import hashlib
import secrets
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from inspections.accounts.models import Token, User
from inspections.common import audit

API_TOKEN_LIFE = timedelta(days=365)


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


@transaction.atomic
def issue_token(*, user: User, use: str = Token.Use.API) -> str:
    """A new calendar address replaces the old one; API tokens stand side by side."""
    secret = secrets.token_hex(24)
    if use == Token.Use.CALENDAR:
        user.tokens.filter(use=use, revoked_at=None).update(revoked_at=timezone.now())
    expires_at = timezone.now() + API_TOKEN_LIFE if use == Token.Use.API else None
    user.tokens.create(use=use, digest=_digest(secret), expires_at=expires_at)
    audit.record(user, "token.issue", user, use=use)
    return secret


def token_holder(secret: str, use: str) -> User | None:
    live = Token.objects.filter(use=use, revoked_at=None, user__is_active=True).exclude(expires_at__lte=timezone.now())
    token = live.select_related("user__organisation").filter(digest=_digest(secret)).first()
    return token.user if token else None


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
