from inspections.common.rest.views import actions_of, routes
from inspections.transfers.api.files import DossierFiles, ImportViewSet, SheetFiles, TableFiles

urlpatterns = [
    *routes(("imports", ImportViewSet, "api-import")),
    *actions_of(
        ("sheets", SheetFiles, "api-sheet"),
        ("dossiers", DossierFiles, "api-dossier"),
        ("tables", TableFiles, "api-table"),
    ),
]
