from datetime import timedelta

from django.utils import timezone


def guess(client, address="127.0.0.1", **headers):
    return client.get("/verify/AAAA-BBBB-CCCC", REMOTE_ADDR=address, headers=headers)


def test_the_public_pages_take_thirty_requests_a_minute_from_an_address(client, db, time_machine):
    time_machine.move_to(timezone.now(), tick=False)
    assert {guess(client, X_Forwarded_For=f"127.0.1.{n}").status_code for n in range(30)} == {404}
    refused = client.post("/verify/", {"code": "AAAA"})
    assert (refused.status_code, refused["Retry-After"]) == (429, "60")
    assert guess(client, "127.0.0.2").status_code == 404
    time_machine.shift(timedelta(seconds=61))
    assert guess(client).status_code == 404


def test_one_ipv6_network_is_one_address(client, db):
    assert [guess(client, f"2001:db8::{n:x}").status_code for n in range(31)][-2:] == [404, 429]
    assert guess(client, "2001:db8:0:1::1").status_code == 404
