from django.urls import path

from inspections.books.views import books, entries

urlpatterns = [
    path("systems/<int:pk>/books/", books.books, name="books"),
    path("systems/<int:pk>/books/new/<slug:key>/", entries.add, name="add_book_entry"),
    path("systems/<int:pk>/books/months/<slug:key>/", books.month, name="book_month"),
    path("systems/<int:pk>/books/<slug:key>/", books.book, name="book"),
    path("systems/<int:pk>/books/<slug:key>/pdf/", books.pdf, name="book_pdf"),
    path("entries/<int:pk>/", entries.entry, name="book_entry"),
    path("entries/<int:pk>/correct/", entries.correct, name="correct_book_entry"),
    path("entries/<int:pk>/end/", entries.end, name="end_book_entry"),
    path("entries/<int:pk>/strike/", entries.strike, name="strike_book_entry"),
    path("entries/<int:pk>/certificate/", entries.certificate, name="book_entry_certificate"),
]
