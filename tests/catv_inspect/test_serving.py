"""The commands that run an installation, as real processes on folders of their own."""

import json
import os
import re
import socket
import subprocess
import sys
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from inspections.procedures.machine import all_procedures

COMMAND = [sys.executable, "-m", "catv_inspect"]


def environment(folder):
    inherited = {key: value for key, value in os.environ.items() if key not in ("DATABASE_URL", "REDIS_URL")}
    return inherited | {"CATV_DATA_DIR": str(folder), "DJANGO_SETTINGS_MODULE": "catv_inspect.settings"}


def run(folder, *words):
    return subprocess.run(
        [*COMMAND, *map(str, words), "--lang", "en"],
        env=environment(folder),
        capture_output=True,
        text=True,
        timeout=120,
    )


@contextmanager
def running(folder, command, last_words):
    """Gives what the command printed, up to the line that holds `last_words`."""
    words = [*COMMAND, command, "--port", "0", "--lang", "en"]
    with subprocess.Popen(words, env=environment(folder), stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = ""
            while last_words not in printed:
                line = process.stdout.readline()
                assert line, f"It ended after printing: {printed}"
                printed += line
            yield printed
        finally:
            process.terminate()
        assert process.wait(30) == 0


def fetch(url, token=""):
    request = Request(url, headers={"Authorization": f"Bearer {token}"} if token else {})
    with build_opener(ProxyHandler({})).open(request, timeout=60) as response:
        return response.read()


def test_the_demo_holds_every_kind_and_its_documents_verify(tmp_path):
    folder = tmp_path / "demo"
    with running(folder, "demo", "Ctrl-C") as printed:
        site = re.search(r"http://127\.0\.0\.1:\d+/", printed)[0]
        assert "Accounts: engineer chief_engineer officer supervisor county admin rival" in printed
        assert json.loads(fetch(f"{site}healthz"))["status"] == "ok"
        token = run(folder, "token", "officer").stdout.strip()
        cases = json.loads(fetch(f"{site}api/v1/cases/", token))["results"]
        assert {case["kind"] for case in cases} == set(all_procedures())
        approved = next(case for case in cases if (case["kind"], case["state"]) == ("new_system", "approved"))
        booklets = json.loads(fetch(f"{site}api/v1/documents/?kind=booklet&case={approved['id']}", token))["results"]
        signed = next(booklet for booklet in booklets if len(booklet["signatures"]) == 3)
        pdf, root = fetch(signed["file"], token), fetch(f"{site}ca.pem")
        with pytest.raises(HTTPError, match="401"):
            fetch(signed["file"])
    (tmp_path / "ca.pem").write_bytes(root)
    (tmp_path / "good.pdf").write_bytes(pdf)
    (tmp_path / "bad.pdf").write_bytes(pdf[:2000] + bytes([pdf[2000] ^ 1]) + pdf[2001:])
    elsewhere = tmp_path / "no-installation"
    assert run(folder, "verify", tmp_path / "good.pdf").returncode == 0
    assert run(elsewhere, "verify", tmp_path / "good.pdf", "--ca", tmp_path / "ca.pem").returncode == 0
    assert run(elsewhere, "verify", tmp_path / "bad.pdf", "--ca", tmp_path / "ca.pem").returncode == 1
    untrusted = run(elsewhere, "verify", tmp_path / "good.pdf")
    assert (untrusted.returncode, "--ca" in untrusted.stdout) == (1, True)
    assert not elsewhere.exists()


def test_a_new_installation_offers_a_first_admin_and_the_demo_then_refuses_it(tmp_path):
    with running(tmp_path, "serve", "first admin:\nhttp") as printed:
        assert b'type="password"' in fetch(printed.split()[-1])
    make_admin = (
        "from inspections.accounts.services import create_first_admin as create;"
        "create(username='real', name='Real', password='a long password')"
    )
    subprocess.run([*COMMAND, "manage", "shell", "-c", make_admin], env=environment(tmp_path), check=True)
    refused = run(tmp_path, "demo", "--port", "0")
    assert (refused.returncode, "holds real data" in refused.stderr) == (2, True)
    unknown = run(tmp_path, "token", "nobody")
    assert (unknown.returncode, unknown.stdout, "nobody" in unknown.stderr) == (2, "", True)


def test_a_busy_port_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        refused = run(tmp_path, "serve", "--port", port)
    assert (refused.returncode, f"port {port}" in refused.stderr) == (2, True)


def test_workflows_prints_each_edge_and_makes_no_installation(tmp_path):
    graphs = json.loads(run(tmp_path / "unused", "workflows", "--json").stdout)
    assert len(graphs) == 15
    assert {"action": "approve", "from": "committee", "to": "approved", "roles": ["supervisor"]} in graphs["new_system"]
    assert not (tmp_path / "unused").exists()
