from django.urls import path

from inspections.documents import certificate_views, dossier_views, lists, public_views, views

urlpatterns = [
    path("dossiers/<int:pk>/", dossier_views.dossier, name="dossier"),
    path("dossiers/<int:pk>/draft.pdf", dossier_views.draft, name="dossier_draft"),
    path("dossiers/<int:pk>/seal/", dossier_views.seal, name="seal_dossier"),
    path("dossiers/<int:pk>/reopen/", dossier_views.reopen, name="reopen_dossier"),
    path("forms/", dossier_views.blank_forms, name="blank_forms"),
    path("forms/<slug:table>.pdf", dossier_views.blank_form, name="blank_form"),
    path("documents/", lists.documents, name="documents"),
    path("documents/<int:pk>/", views.document, name="document"),
    path("documents/<int:pk>/pdf/", views.pdf, name="document_pdf"),
    path("documents/<int:pk>/card/", views.sign_with_card, name="sign_with_card"),
    path("documents/<int:pk>/revoke/", views.revoke, name="revoke_document"),
    path("certificates/", certificate_views.certificates, name="certificates"),
    path("certificates/<int:pk>/revoke/", certificate_views.revoke, name="revoke_certificate"),
    path("ca/<int:pk>.crl", public_views.crl, name="revocation_list"),
    path("ca.pem", public_views.authority_certificate, name="authority_certificate"),
    path("verify/", public_views.ask_for_code, name="ask_for_code"),
    path("verify/<code>", public_views.verify, name="verify"),
]
