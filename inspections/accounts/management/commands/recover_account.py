from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction

from inspections.accounts.models import User
from inspections.accounts.signing_in.factors import clear_factors
from inspections.accounts.signing_in.locks import forget_failures
from inspections.accounts.signing_in.passwords import password_link
from inspections.common import audit


class Command(BaseCommand):
    help = "For when no admin can sign in: unlocks an account, clears its second factors and prints a password link."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="account name")

    @transaction.atomic
    def handle(self, *args: Any, name: str, **options: Any) -> str:
        user = User.objects.filter(username=name.lower(), is_active=True).first()
        if user is None:
            raise CommandError(f"There is no active account “{name}”.")
        forget_failures(user)
        clear_factors(actor=None, user=user)
        audit.record(None, "account.recover", user)
        return password_link(user, brief=True)
