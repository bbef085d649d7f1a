"""The Celery application: `celery -A catv_inspect.celery worker`, and `beat` once in an installation."""

import os

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catv_inspect.settings")
django.setup()

from inspections.common.broker import app  # noqa: E402

__all__ = ["app"]
