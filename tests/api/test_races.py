"""Requests at the same moment, on real connections."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from django.db import connection

from inspections.systems import services
from inspections.systems.forms import SystemForm
from inspections.systems.models import System
from tests.api.calling import Caller


def test_of_two_at_once_one_acts(transactional_db, cast, system, monkeypatch):
    """Each waits, on entering the service, for the other to get as far: which the lock must not let it."""
    callers, describe = [Caller(cast.engineer), Caller(cast.engineer)], services.describe_system
    body = {**callers[0].get(f"systems/{system.pk}/"), "version": None}

    def together(*request, **headers):
        both_in = threading.Barrier(2)

        def held(**arguments):
            with suppress(threading.BrokenBarrierError):
                both_in.wait(1)
            return describe(**arguments)

        def send(call):
            try:
                return call(*request, **headers)
            finally:
                connection.close()

        monkeypatch.setattr(services, "describe_system", held)
        with ThreadPoolExecutor(2) as pool:
            return sorted(response.status_code for response in pool.map(send, callers))

    here = f"systems/{system.pk}/"
    assert together("put", here, body, If_Match=callers[0]("get", here)["ETag"]) == [200, 412]
    assert together("put", here, body, If_Match="*") == [200, 200]
    new = {name: body[name] for name in body.keys() & SystemForm.base_fields.keys()}
    assert (together("post", "systems/", new, Idempotency_Key="k"), System.objects.count()) == ([201, 201], 2)
    assert (together("post", "systems/", new), System.objects.count()) == ([201, 201], 4)
