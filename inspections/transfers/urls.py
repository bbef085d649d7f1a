from django.urls import path

from inspections.transfers import export_views, import_views

urlpatterns = [
    path("sheets/<int:pk>/import/", import_views.import_sheet, name="import_sheet"),
    path("dossiers/<int:pk>/import/", import_views.import_dossier, name="import_dossier"),
    path("uploads/<int:pk>/", import_views.upload, name="upload"),
    path("sheets/<int:pk>/export.<str:extension>", export_views.export_sheet, name="export_sheet"),
    path("dossiers/<int:pk>/export.<str:extension>", export_views.export_dossier, name="export_dossier"),
]
