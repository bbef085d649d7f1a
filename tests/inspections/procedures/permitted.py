"""Who may do what in each state, written out by hand from the regulation's charts. It imports nothing of the product.

`PERMITTED[kind][state, action]` is the roles, and the states to which the step can lead.
"""

CHIEF, OPERATOR = {"chief_engineer"}, {"engineer", "chief_engineer"}
OFFICER, SUPERVISOR, STAFF, COUNTY = {"officer"}, {"supervisor"}, {"officer", "supervisor"}, {"county"}
ENDS = {"approved", "filed", "rejected", "withdrawn"}

_VISIT = {
    ("to_schedule", "schedule"): (STAFF, {"scheduled"}),
    ("scheduled", "reschedule"): (STAFF, {"scheduled"}),
    ("scheduled", "start_visit"): (OFFICER, {"on_site"}),
    ("on_site", "conclude"): (OFFICER, {"signing"}),
    ("signing", "reopen"): (STAFF | COUNTY, {"on_site"}),
    ("signing", "record_pass"): (STAFF, {"passed"}),
    ("signing", "record_fail"): (STAFF, {"remedy"}),
    ("remedy", "reapply"): (CHIEF, {"to_schedule"}),
    ("remedy", "reject"): (SUPERVISOR, {"rejected"}),
}
_END = {("passed", "approve"): (SUPERVISOR, {"approved"}), ("passed", "reject"): (SUPERVISOR, {"rejected"})}
_ON_PAPER = _END | {
    ("submitted", "accept"): (STAFF, {"desk_review"}),
    ("desk_review", "pass_on_paper"): (STAFF, {"passed"}),
    ("desk_review", "return"): (STAFF, {"returned"}),
    ("desk_review", "reject"): (SUPERVISOR, {"rejected"}),
}
_VISITED = _END | _VISIT | {("submitted", "accept"): (STAFF, {"to_schedule"})}
_DESK_AND_VISIT = {
    **_VISIT,
    **_ON_PAPER,
    ("desk_review", "pass_review"): (STAFF, {"to_schedule"}),
    ("desk_review", "fail_review"): (STAFF, {"remedy"}),
    ("remedy", "reapply"): (CHIEF, {"desk_review", "to_schedule"}),
}
_LICENCE = {
    **{edge: rule for edge, rule in _VISITED.items() if edge != ("passed", "approve")},
    ("passed", "apply_for_licence"): (CHIEF, {"committee"}),
    ("committee", "approve"): (SUPERVISOR, {"approved"}),
    ("committee", "reject"): (SUPERVISOR, {"rejected"}),
}


def _handed_in(route, by=CHIEF, to=STAFF):
    steps = route | {
        ("draft", "submit"): (by, {"submitted"}),
        ("submitted", "return"): (to, {"returned"}),
        ("returned", "submit"): (by, {"submitted"}),
        ("returned", "reject"): (SUPERVISOR, {"rejected"}),
    }
    if ("to_schedule", "schedule") in route:  # for a fee that has not been paid
        steps["to_schedule", "return"] = (to, {"returned"})
    return steps | {(state, "withdraw"): (by, {"withdrawn"}) for state, _action in steps}


def _filing(to):
    return _handed_in({("submitted", "acknowledge"): (to, {"filed"})}, to=to)


PERMITTED = {
    "new_system": _handed_in(_LICENCE),
    "area_completion": _handed_in(_VISITED),
    "to_analog": _handed_in(_VISITED),
    "to_digital": _handed_in(_DESK_AND_VISIT | {("submitted", "accept"): (STAFF, {"desk_review", "to_schedule"})}),
    "scrambling": _handed_in(_DESK_AND_VISIT),
    "channel_19": _handed_in(_DESK_AND_VISIT),
    "topology": _handed_in(_DESK_AND_VISIT),
    "channel_20": _handed_in(_ON_PAPER),
    "channel_15_16": _handed_in(_ON_PAPER),
    "extension": _handed_in(_ON_PAPER),
    "chief_engineer": _handed_in(_ON_PAPER, by=OPERATOR),
    "scrambling_notice": _filing(COUNTY),
    "self_inspection": _filing(STAFF),
    "leakage_report": _filing(STAFF),
    "spot_check": _VISIT
    | {
        ("draft", "open"): (STAFF, {"to_schedule"}),
        ("draft", "withdraw"): (STAFF, {"withdrawn"}),
        ("passed", "close"): (STAFF, {"filed"}),
    },
}
