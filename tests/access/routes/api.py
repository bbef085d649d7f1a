from tests.access.people import ANYONE, CHIEF, PARTIES, SIGNED_IN, Route

ROUTES = {
    "api-schema": Route("", ANYONE, "printed"),
    "api-case-list": Route("", SIGNED_IN, "data"),
    "api-case-detail": Route("case", PARTIES, "data"),
    "api-case-action": Route("case withdraw", CHIEF, "post only"),
    "api-document-list": Route("", SIGNED_IN, "data"),
    "api-document-detail": Route("booklet", PARTIES, "data"),
    "api-document-file": Route("booklet", PARTIES, "data"),
}
