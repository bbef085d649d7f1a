from django.urls import path

from inspections.sheets import entry_views, offline, photo_views, picture_views, register, sheet_views, views

urlpatterns = [
    path("dossiers/<int:pk>/sheets/", views.add_sheet, name="add_sheet"),
    path("dossiers/<int:pk>/top-up/", views.top_up, name="top_up"),
    path("dossiers/<int:pk>/rulings/", views.rulings, name="rulings"),
    path("sheets/<int:pk>/", sheet_views.sheet, name="sheet"),
    path("sheets/<int:pk>/cells/", entry_views.cells, name="cells"),
    path("sheets/<int:pk>/pictures/", picture_views.pictures, name="pictures"),
    path("sheets/<int:pk>/photos/", photo_views.add, name="add_photo"),
    path("sheets/<int:pk>/photos/<int:photo_id>/", photo_views.original, name="photo"),
    path("sheets/<int:pk>/photos/<int:photo_id>/small/", photo_views.small, name="small_photo"),
    path("sheets/<int:pk>/photos/<int:photo_id>/remove/", photo_views.remove, name="remove_photo"),
    path("sheets/<int:pk>/register/", register.fill_from_register, name="fill_from_register"),
    path("sheets/<int:pk>/revisions/", views.revisions, name="revisions"),
    path("sheets/<int:pk>/revisions/<int:version>/file/", views.source_file, name="source_file"),
    path("sheets/<int:pk>/remove/", views.set_removed, {"removed": True}, name="remove_sheet"),
    path("sheets/<int:pk>/restore/", views.set_removed, {"removed": False}, name="restore_sheet"),
    path("offline/", offline.shelf, name="offline"),
    path("service-worker.js", offline.service_worker, name="service_worker"),
]
