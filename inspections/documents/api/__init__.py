from inspections.common.rest.views import actions_of, routes
from inspections.documents.api.documents import DocumentViewSet
from inspections.documents.api.dossiers import DossierDocuments, TableDocuments

urlpatterns = [
    *routes(("documents", DocumentViewSet, "api-document")),
    *actions_of(("dossiers", DossierDocuments, "api-dossier"), ("tables", TableDocuments, "api-table")),
]
