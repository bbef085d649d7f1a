from tests.access.people import PARTIES, Route

ROUTES = {
    "case_archive": Route("case", PARTIES, "printed"),
    "api-case-archive": Route("case", PARTIES, "printed"),
}
