from tests.access.people import INSPECTORS, STAFF, Route

_CASELOAD = INSPECTORS | {"neighbour"}

ROUTES = {
    "board": Route("", STAFF),
    "map": Route("", STAFF),
    "caseload": Route("", _CASELOAD),
    "deadlines": Route("", STAFF),
    "api-inbox": Route("", STAFF, "data"),
    "api-deadlines": Route("", STAFF, "data"),
    "api-board": Route("", STAFF, "data"),
    "api-caseload": Route("", _CASELOAD, "data"),
    "api-map-counties": Route("", STAFF, "data"),
    "api-map-leaks": Route("", STAFF, "data"),
    "api-map-points": Route("", STAFF, "data"),
}
