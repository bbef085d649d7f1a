from tests.access.people import STAFF, Route

ROUTES = {
    "search": Route("", STAFF),
    "documents": Route("", STAFF),
    "api-search": Route("", STAFF, "data"),
    "api-search-hits": Route("cases", STAFF, "data"),
}
