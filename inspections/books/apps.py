from django.apps import AppConfig


class BooksConfig(AppConfig):
    name = "inspections.books"

    def ready(self) -> None:
        from inspections.books.carrying import carry_calibrations, carry_instruments, carry_sheets
        from inspections.documents.signals import dossier_released, dossier_sealed
        from inspections.systems.instruments import register_changed

        # Signals, because the apps below know nothing of the books.
        dossier_sealed.connect(carry_sheets)
        dossier_released.connect(carry_instruments)
        register_changed.connect(carry_calibrations)
