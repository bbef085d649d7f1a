from inspections.books.api.books import BookViewSet, EntryViewSet, MonthViewSet
from inspections.common.rest.views import routes

urlpatterns = routes(
    ("systems/<int:system>/entries", EntryViewSet, "api-book-entry"),
    ("systems/<int:system>/books", BookViewSet, "api-book"),
    ("systems/<int:system>/months", MonthViewSet, "api-book-month"),
)
