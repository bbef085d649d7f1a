from django.apps import AppConfig
from django.conf import settings
from django.db.models.signals import post_save


class DocumentsConfig(AppConfig):
    name = "inspections.documents"

    def ready(self) -> None:
        from inspections.documents.authority.certificates import revoke_on_deactivation

        # A signal, because accounts know nothing of documents.
        post_save.connect(revoke_on_deactivation, sender=settings.AUTH_USER_MODEL)
