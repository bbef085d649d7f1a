from importlib import import_module

from django.apps import AppConfig


class AccountsConfig(AppConfig):
    name = "inspections.accounts"

    def ready(self) -> None:
        import_module("inspections.accounts.signing_in.factors")  # for its signal receivers
