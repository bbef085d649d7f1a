from inspections.common.rest.views import actions_of, routes
from inspections.documents.api.certificates import CertificateViewSet
from inspections.documents.api.documents import DocumentViewSet
from inspections.documents.api.dossiers import DossierDocuments, TableDocuments
from inspections.documents.api.verifying import VerifyViewSet

urlpatterns = [
    *routes(
        ("documents", DocumentViewSet, "api-document"),
        ("verify", VerifyViewSet, "api-verify"),
        ("certificates", CertificateViewSet, "api-certificate"),
    ),
    *actions_of(("dossiers", DossierDocuments, "api-dossier"), ("tables", TableDocuments, "api-table")),
]
