from django.urls import path

from inspections.documents.views import certificates, documents, dossiers, public

urlpatterns = [
    path("dossiers/<int:pk>/", dossiers.dossier, name="dossier"),
    path("dossiers/<int:pk>/draft.pdf", dossiers.draft, name="dossier_draft"),
    path("dossiers/<int:pk>/seal/", dossiers.seal, name="seal_dossier"),
    path("dossiers/<int:pk>/reopen/", dossiers.reopen, name="reopen_dossier"),
    path("forms/", dossiers.blank_forms, name="blank_forms"),
    path("forms/<slug:table>.pdf", dossiers.blank_form, name="blank_form"),
    path("documents/", documents.documents, name="documents"),
    path("documents/<int:pk>/", documents.document, name="document"),
    path("documents/<int:pk>/pdf/", documents.pdf, name="document_pdf"),
    path("documents/<int:pk>/card/", documents.sign_with_card, name="sign_with_card"),
    path("documents/<int:pk>/revoke/", documents.revoke, name="revoke_document"),
    path("certificates/", certificates.certificates, name="certificates"),
    path("certificates/<int:pk>/revoke/", certificates.revoke, name="revoke_certificate"),
    path("ca/<int:pk>.crl", public.crl, name="revocation_list"),
    path("ca.pem", public.authority_certificate, name="authority_certificate"),
    path("verify/", public.ask_for_code, name="ask_for_code"),
    path("verify/<code>", public.verify, name="verify"),
]
