from django.urls import path

from inspections.transfers.views import exports, imports

urlpatterns = [
    path("sheets/<int:pk>/import/", imports.import_sheet, name="import_sheet"),
    path("dossiers/<int:pk>/import/", imports.import_dossier, name="import_dossier"),
    path("uploads/<int:pk>/", imports.upload, name="upload"),
    path("sheets/<int:pk>/export.<str:extension>", exports.export_sheet, name="export_sheet"),
    path("dossiers/<int:pk>/export.<str:extension>", exports.export_dossier, name="export_dossier"),
]
