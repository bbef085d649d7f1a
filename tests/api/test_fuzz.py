"""Schemathesis against every operation of the schema, on the access test's records and as its people.

CATV_FUZZ_EXAMPLES=30 makes a deeper run, CATV_FUZZ_SEED another, and CATV_FUZZ_ONLY a regex of operations.
"""

import json
import os
import re
from functools import partial
from itertools import cycle

import pytest
import requests
import schemathesis
from django.db import transaction
from django.test import Client
from django.urls import reverse
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.errors import Unsatisfiable
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi import checks

from inspections.common.rest.reference import schema_json
from tests.access.people import SIGNED_IN
from tests.access.test_access import ROUTES, world  # noqa: F401
from tests.api.successes import SCRIPTS

EXAMPLES, SEED = int(os.environ.get("CATV_FUZZ_EXAMPLES", "2")), int(os.environ.get("CATV_FUZZ_SEED", "1"))
JSON = {"content_type": "application/json"}
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


def real_routes(records, templates):
    """By path in the schema: real values for its parameters, and who may open it."""
    found = {}
    for name, route in ROUTES.items():
        url = reverse(name, args=[getattr(records, arg, arg) for arg in route.args.split()])
        for template in sorted(templates, key=lambda template: template.count("{")):
            if match := re.fullmatch(re.sub(r"\{(\w+)\}", r"(?P<\1>[^/]+)", template), url):
                found[template] = match.groupdict(), sorted(route.who & SIGNED_IN)
                break
    return found


def drawn(strategy, count):
    cases = []

    @seed(SEED)
    @settings(
        max_examples=count, database=None, deadline=None, phases=[Phase.generate], suppress_health_check=HealthCheck
    )
    @given(strategy)
    def draw(case):
        cases.append(case)

    try:
        draw()
    except (Unsatisfiable, schemathesis.core.control.SkipTest):  # it takes nothing that could be wrong
        return []
    return cases


def send(client, case, token):
    """Through Django's test client, and rolled back."""
    request = requests.Request(**case.as_transport_kwargs(base_url="http://testserver")).prepare()
    headers = {name: value for name, value in request.headers.items() if name.lower() != "authorization"}
    content_type = request.headers.get("Content-Type", "application/json")
    with transaction.atomic():
        answer = client.generic(
            request.method,
            request.path_url,
            request.body or b"",
            content_type,
            headers={**headers, "Authorization": f"Bearer {token}"},
        )
        content = answer.getvalue()
        transaction.set_rollback(True)
    received = {name: [value] for name, value in answer.headers.items()}
    response = schemathesis.Response(answer.status_code, received, content, request, elapsed=0, verify=False)
    return response, answer.exc_info and answer.exc_info[1]


def trials(operation, real, people):
    """Each with its sender. The real ids, and headers that pass, are laid over most, so that they get far."""
    passing = {"If-Match": "*", "If-None-Match": '"other"'}
    kept = {"path_parameters": real, "headers": passing}
    is_read, is_deep = operation.method == "get", EXAMPLES > 2
    if is_read:  # the plainest request as several roles, since each is shown other things
        for person in people if is_deep else people[:1] + people[1:][-1:]:
            yield operation.Case(**kept), person
        if any(parameter.name == "export" for parameter in operation.query):
            yield from ((operation.Case(**kept, query={"export": "csv"}), person) for person in people[-1:])
    senders, modes = cycle(people or ["officer"]), schemathesis.GenerationMode
    for mode in [modes.POSITIVE] if is_read and not is_deep else modes:
        # The first that is drawn is the plainest.
        for turn, case in enumerate(drawn(operation.as_strategy(mode), EXAMPLES)[is_read:]):
            if turn % 5 != 4:
                case.path_parameters, case.headers = real, {**(case.headers or {}), **passing}
            yield case, "rival" if turn % 10 == 7 else next(senders)


@pytest.mark.filterwarnings("ignore")
def test_no_operation_fails_or_departs_from_the_schema(world, db, plain_paper):  # noqa: F811
    document = json.loads(schema_json())
    schema, routes = schemathesis.openapi.from_dict(document), real_routes(world, document["paths"])
    assert set(routes) == set(document["paths"]), "Each path needs its line in the access test"
    client, faults, succeeded, sent = Client(raise_request_exception=False), {}, set(), 0
    operations = [result.ok() for result in schema.get_all_operations()]
    operations = [one for one in operations if re.search(os.environ.get("CATV_FUZZ_ONLY", ""), one.label)]
    for operation in operations:
        for case, person in trials(operation, *routes[operation.path]):
            response, error = send(client, case, world.keys[person]["token"])
            sent += 1
            if response.status_code < 300:
                succeeded.add(operation.label)
            try:
                case.validate_response(response, checks=CHECKS)
            except FailureGroup as group:
                said = f"{error!r}" if error else " ".join(str(one)[:400] for one in group.exceptions)
                asked = f"{response.request.path_url[:200]} {case.body!r:.300} as {person}"
                faults.setdefault((operation.label, said[:60]), f"{operation.label}: {said}\n    {asked}")
    print(f"{sent} requests to {len(operations)} operations, of which {len(succeeded)} succeeded at least once")
    assert not faults, "\n".join(faults.values())
    reads = {one.label for one in operations if one.method == "get" and routes[one.path][1]}
    assert not reads - succeeded, "No answer of these was compared with its schema"


def succeed(world, schema, seen, person, line, body=None):  # noqa: F811
    method, address = line.split(" ", 1)
    headers = {"Authorization": f"Bearer {world.keys[person]['token']}", "If-Match": "*", "Accept-Language": "en"}
    is_form = "file" in (body or {})
    answer = getattr(Client(), method.lower())(
        f"/api/v1/{address}", body or {}, headers=headers, **({} if is_form or method == "GET" else JSON)
    )
    assert answer.status_code < 300, (line, answer.content.decode())
    operation = schema.find_operation_by_path(method, answer.request["PATH_INFO"])
    request = requests.Request(method, f"http://testserver/api/v1/{address}").prepare()
    received = {name: [value] for name, value in answer.headers.items()}
    response = schemathesis.Response(answer.status_code, received, answer.content, request, elapsed=0, verify=False)
    case = operation.Case(path_parameters={parameter.name: "1" for parameter in operation.path_parameters})
    case.validate_response(response, checks=CHECKS)
    seen.add(operation.label)
    return answer.json() if answer.content else None


@pytest.mark.filterwarnings("ignore")
def test_every_write_succeeds_with_the_answer_in_the_schema(world, db, plain_paper):  # noqa: F811
    """Random bodies seldom get past a write's checks."""
    document = json.loads(schema_json())
    schema, seen = schemathesis.openapi.from_dict(document), set()
    for script in SCRIPTS:
        with transaction.atomic():
            script(world, partial(succeed, world, schema, seen))
            transaction.set_rollback(True)
    writes = {f"{way.upper()} {path}" for path, ways in document["paths"].items() for way in ways if way != "get"}
    assert not writes - seen, "Give each a request in successes.py"
