from django.urls import path

from inspections.sheets.views import entry, offline, photos, pictures, register, sheet_page, sheets

urlpatterns = [
    path("dossiers/<int:pk>/sheets/", sheets.add_sheet, name="add_sheet"),
    path("dossiers/<int:pk>/top-up/", sheets.top_up, name="top_up"),
    path("dossiers/<int:pk>/rulings/", sheets.rulings, name="rulings"),
    path("sheets/<int:pk>/", sheet_page.sheet, name="sheet"),
    path("sheets/<int:pk>/cells/", entry.cells, name="cells"),
    path("sheets/<int:pk>/pictures/", pictures.pictures, name="pictures"),
    path("sheets/<int:pk>/photos/", photos.add, name="add_photo"),
    path("sheets/<int:pk>/photos/<int:photo_id>/", photos.original, name="photo"),
    path("sheets/<int:pk>/photos/<int:photo_id>/small/", photos.small, name="small_photo"),
    path("sheets/<int:pk>/photos/<int:photo_id>/remove/", photos.remove, name="remove_photo"),
    path("sheets/<int:pk>/register/", register.fill_from_register, name="fill_from_register"),
    path("sheets/<int:pk>/revisions/", sheets.revisions, name="revisions"),
    path("sheets/<int:pk>/revisions/<int:version>/file/", sheets.source_file, name="source_file"),
    path("sheets/<int:pk>/remove/", sheets.set_removed, {"removed": True}, name="remove_sheet"),
    path("sheets/<int:pk>/restore/", sheets.set_removed, {"removed": False}, name="restore_sheet"),
    path("offline/", offline.shelf, name="offline"),
    path("service-worker.js", offline.service_worker, name="service_worker"),
]
