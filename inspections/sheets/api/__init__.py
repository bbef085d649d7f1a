"""Tables, dossiers and sheets. Files in and out are in `transfers`; sealing and printing are in `documents`."""

from inspections.common.rest.views import routes
from inspections.sheets.api.dossiers import DossierViewSet
from inspections.sheets.api.photos import PhotoViewSet
from inspections.sheets.api.revisions import RevisionViewSet
from inspections.sheets.api.sheets import SheetViewSet
from inspections.sheets.api.tables import TableViewSet

urlpatterns = routes(
    ("tables", TableViewSet, "api-table"),
    ("dossiers", DossierViewSet, "api-dossier"),
    ("sheets", SheetViewSet, "api-sheet"),
    ("sheets/<int:sheet>/revisions", RevisionViewSet, "api-revision"),
    ("sheets/<int:sheet>/photos", PhotoViewSet, "api-photo"),
)
