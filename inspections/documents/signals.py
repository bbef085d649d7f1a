"""What the apps above this one can listen for."""

from django.dispatch import Signal

dossier_released = Signal()  # with `dossier`, in the transaction that shows it to the other parties
