"""The Celery application: `celery -A catv_inspect.celery worker`, and `beat` once in an installation."""

import os

import django

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catv_inspect.settings")
# Django's checks would load every view, for which a worker has no use.
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")
django.setup()

from inspections.common.queue.broker import app  # noqa: E402

__all__ = ["app"]
