from django.urls import path

from inspections.procedures.archive import views as archive
from inspections.procedures.views import cases, letters, starting

urlpatterns = [
    path("cases/", cases.cases, name="cases"),
    path("cases/<int:pk>/", cases.case, name="case"),
    path("cases/<int:pk>/actions/<slug:action>/", cases.take_step, name="take_step"),
    path("cases/<int:pk>/answers/", cases.edit_answers, name="edit_answers"),
    path("cases/<int:pk>/changes/", cases.changes, name="case_changes"),
    path("cases/<int:pk>/extend/", cases.extend, name="extend_period"),
    path("cases/<int:pk>/archive.zip", archive.download, name="case_archive"),
    path("start/", starting.choose, name="choose_procedure"),
    path("systems/<int:pk>/start/", starting.choose, name="choose_procedure_for"),
    path("systems/<int:pk>/start/<slug:code>/", starting.start, name="start_case"),
    path("procedures/", starting.procedures, name="procedures"),
    path("procedures/<slug:code>/", starting.procedure, name="procedure"),
    path("letters/<int:pk>/", letters.letter, name="letter"),
    path("letters/<int:pk>/draft.pdf", letters.preview, name="letter_preview"),
    path("letters/<int:pk>/edit/", letters.edit, name="edit_letter"),
    path("letters/<int:pk>/date/", letters.new_date, name="change_date"),
    path("letters/<int:pk>/discard/<int:version>/", letters.discard, name="discard_letter"),
]
