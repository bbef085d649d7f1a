from importlib import import_module

from django.apps import AppConfig


class OversightConfig(AppConfig):
    name = "inspections.oversight"

    def ready(self) -> None:
        import_module("inspections.oversight.failures")  # for its signal receiver
