from tests.access.people import PARTIES, REGULATOR, Route

ROUTES = {
    "trends": Route("system", PARTIES),
    "trend": Route("system digital.level", PARTIES),
    "comparisons": Route("system", PARTIES),
    "comparison": Route("system visit_sheet", set()),  # until the visit's tables are signed
    "case_trend_notes": Route("case", REGULATOR, "data"),
    "api-case-trend-notes": Route("case", REGULATOR, "data"),
    "api-trend-places": Route("system", PARTIES, "data"),
    "api-trend-margins": Route("system", PARTIES, "data"),
    "api-trend-notes": Route("system", PARTIES, "data"),
    "api-trend-comparisons": Route("system", PARTIES, "data"),
    "api-trend-comparison": Route("system visit_sheet", set()),
}
