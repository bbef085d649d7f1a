import errno

import pytest
from django.db import IntegrityError, InterfaceError, OperationalError

from inspections.common.middleware import find_client_address
from inspections.common.views import server_error


@pytest.mark.parametrize(
    ("proxies", "forwarded", "client"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.9, 192.0.2.1", "192.0.2.1"),
        (2, "192.0.2.9, 2001:db8::1, 192.0.2.1", "2001:db8::1"),
        (2, "192.0.2.1", "127.0.0.1"),
        (1, "unknown", "127.0.0.1"),
        (1, "", "127.0.0.1"),
    ],
)
def test_only_our_own_proxies_are_believed(rf, settings, proxies, forwarded, client):
    settings.PROXIES = proxies
    address_of = find_client_address(lambda request: request.META["REMOTE_ADDR"])
    assert address_of(rf.get("/", headers={"X-Forwarded-For": forwarded})) == client


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (OperationalError(), 503),
        (InterfaceError(), 503),
        (OSError(errno.ENOSPC, "full"), 503),
        (FileNotFoundError(errno.ENOENT, "missing"), 500),
        (IntegrityError(), 500),
    ],
)
def test_an_outage_is_told_apart_from_a_fault_and_never_looks_like_a_refusal_to_the_grid(rf, error, status):
    try:
        raise error
    except type(error):
        response = server_error(rf.post("/sheets/1/cells/", {}, content_type="application/json"))
    assert (response.status_code, response["Content-Type"]) == (status, "text/html; charset=utf-8")
