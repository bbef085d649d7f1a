"""The declarations, with no database."""

import ast
import json
from pathlib import Path

import pytest

from inspections.procedures.machine import all_procedures
from tests.inspections.procedures.permitted import ENDS, PERMITTED

ROOT = Path(__file__).parents[3]
PATHS = json.loads((ROOT / "tests/data/procedures.json").read_text("utf-8"))


def ends(kind, path):
    states, steps = {"draft"}, all_procedures()[kind].steps()
    for action in path.split():
        states = {target for step in steps if step.name == action and step.source in states for target in step.targets}
    return states


def test_there_are_fifteen_kinds():
    assert len(all_procedures()) == 15
    assert set(all_procedures()) == set(PATHS) == set(PERMITTED)


@pytest.mark.parametrize("kind", PATHS)
def test_the_charts_paths_are_allowed_and_the_short_cuts_are_not(kind):
    assert [path for path, state in PATHS[kind]["allowed"].items() if state not in ends(kind, path)] == []
    assert [path for path in PATHS[kind]["refused"] if ends(kind, path)] == []


@pytest.mark.parametrize("kind", PERMITTED)
def test_no_step_is_declared_beyond_those_permitted(kind):
    steps = all_procedures()[kind].steps()
    assert {(step.source, step.name): (set(step.roles), set(step.targets)) for step in steps} == PERMITTED[kind]


@pytest.mark.parametrize("kind", all_procedures().values())
def test_every_open_state_can_still_end_well_and_is_one_partys_move(kind):
    hopeful = {"approved", "filed"}
    while fresh := {step.source for step in kind.steps() if hopeful & set(step.targets)} - hopeful:
        hopeful |= fresh
    for state in kind.states():
        movers = {party for step in kind.steps_from(state) if step.style == "main" for party in step.parties}
        assert (state in hopeful and len(movers) == 1) if state not in ENDS else not kind.steps_from(state), state


@pytest.mark.parametrize("kind", all_procedures().values())
def test_exactly_the_steps_that_approve_or_reject_are_taken_by_a_letter(kind):
    for step in kind.steps():
        assert step.decides == bool({"approved", "rejected"} & set(step.targets)), step.name


def writes_of_state(source):
    """The lines that set an attribute `state`, or hand one to something that stores it."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and node.attr == "state" and isinstance(node.ctx, ast.Store):
            yield node.lineno
        elif isinstance(node, ast.Call):
            called = ast.unparse(node.func)
            names = [keyword.arg for keyword in node.keywords]
            names += [part.value for given in node.args for part in ast.walk(given) if isinstance(part, ast.Constant)]
            stores = called.endswith(("update", "create", "setattr", "audit.apply", "Case")) or called == "kind"
            # An event's `state` is a copy for the history, and a job's is another thing.
            if stores and "state" in names and not called.endswith("events.create") and "Job" not in called:
                yield node.lineno


@pytest.mark.parametrize(
    "line",
    [
        "case.state, case.round = 'approved', 2",
        "Case.objects.filter(pk=1).update(state='approved')",
        "setattr(case, 'state', 'approved')",
        "audit.apply(actor, 'x', case, {'state': 'approved'})",
        "Case(state='approved')",
    ],
)
def test_the_search_for_assignments_finds_each_kind(line):
    assert list(writes_of_state(line)) == [1]


def test_state_is_assigned_by_transitions_alone():
    sources = [path for package in ("inspections", "catv_inspect") for path in (ROOT / package).rglob("*.py")]
    # Jobs and imports have states of their own.
    sources = [path for path in sources if not {"common", "transfers"} & set(path.relative_to(ROOT).parts)]
    assert len(sources) > 100
    texts = [path.read_text("utf-8") for path in sources]
    found = [text.splitlines()[line - 1].strip() for text in texts for line in writes_of_state(text)]
    # Never saved: the API's schema is drawn from the forms that it is offered.
    assert found == ["return Attendance(visit=Visit(case=Case(state=State.SCHEDULED)))"]
