from django.urls import path

from inspections.books import entry_views, views

urlpatterns = [
    path("systems/<int:pk>/books/", views.books, name="books"),
    path("systems/<int:pk>/books/new/<slug:key>/", entry_views.add, name="add_book_entry"),
    path("systems/<int:pk>/books/months/<slug:key>/", views.month, name="book_month"),
    path("systems/<int:pk>/books/<slug:key>/", views.book, name="book"),
    path("systems/<int:pk>/books/<slug:key>/pdf/", views.pdf, name="book_pdf"),
    path("entries/<int:pk>/", entry_views.entry, name="book_entry"),
    path("entries/<int:pk>/correct/", entry_views.correct, name="correct_book_entry"),
    path("entries/<int:pk>/end/", entry_views.end, name="end_book_entry"),
    path("entries/<int:pk>/strike/", entry_views.strike, name="strike_book_entry"),
    path("entries/<int:pk>/certificate/", entry_views.certificate, name="book_entry_certificate"),
]
