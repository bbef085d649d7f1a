from importlib import import_module

from django.apps import AppConfig
from django.conf import settings
from django.utils.module_loading import autodiscover_modules
from django.utils.translation import get_language

from forms_tables.text import follow_language


class CommonConfig(AppConfig):
    name = "inspections.common"

    def ready(self) -> None:
        follow_language(lambda: get_language() or settings.LANGUAGE_CODE)
        autodiscover_modules("jobs")
        import_module("inspections.common.queue.pulse")  # for its job
