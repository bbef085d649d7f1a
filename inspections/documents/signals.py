"""What the apps above this one can listen for."""

from django.dispatch import Signal

dossier_released = Signal()  # with `actor` and `dossier`, in the transaction that shows it to the other parties
dossier_sealed = Signal()  # with `actor` and the `assessment` of the dossier, in the transaction that seals it
