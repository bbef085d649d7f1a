from django.urls import path

from inspections.sheets import views

urlpatterns = [
    path("dossiers/<int:pk>/sheets/", views.add_sheet, name="add_sheet"),
    path("dossiers/<int:pk>/top-up/", views.top_up, name="top_up"),
    path("dossiers/<int:pk>/rulings/", views.rulings, name="rulings"),
    path("sheets/<int:pk>/", views.sheet, name="sheet"),
    path("sheets/<int:pk>/import/", views.import_sheet, name="import_sheet"),
    path("sheets/<int:pk>/revisions/", views.revisions, name="revisions"),
    path("sheets/<int:pk>/revisions/<int:version>/file/", views.source_file, name="source_file"),
    path("sheets/<int:pk>/remove/", views.set_removed, {"removed": True}, name="remove_sheet"),
    path("sheets/<int:pk>/restore/", views.set_removed, {"removed": False}, name="restore_sheet"),
]
