import hashlib

import pytest
from cryptography import x509
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse

from inspections.accounts.tokens import issue_token
from inspections.documents import pades
from tests.inspections.documents.signing import booklet, sealed_survey, sign


@pytest.fixture
def stranger(db, settings):
    client = Client()
    client.cookies[settings.LANGUAGE_COOKIE_NAME] = "en"
    return client


def api_for(user):
    return Client(headers={"Authorization": f"Bearer {issue_token(user=user)}"})


def test_anyone_can_check_a_document_and_learns_no_reading_or_address(cast, licensed_system, stranger):
    bench, states = sealed_survey(cast, licensed_system), []
    url = reverse("verify", args=[booklet(bench).code])
    for signer in (cast.engineer, cast.chief_engineer):
        assert "does not have all its signatures" in stranger.get(url).text
        states.append(booklet(bench).file.read())
        sign(bench, signer)
    pdf = booklet(bench).file.read()

    page = stranger.get(url).text
    assert all(part in page for part in ("Current", "Tester", cast.engineer.name, cast.chief_engineer.name))
    assert not any(part in page for part in ("7.654", "望溪路", licensed_system.headend_address, "/documents/"))

    def outcome(copy):
        return stranger.post(url, {"file": SimpleUploadedFile("copy.pdf", copy)}).context["outcome"]

    assert [outcome(copy) for copy in (*states, pdf)] == ["earlier", "earlier", "genuine"]
    assert {outcome(copy) for copy in (pdf + b"\n", pdf[:-1], pdf[:5], b"!" + pdf[1:])} == {"different"}
    assert pades.verify(pdf, [stranger.get("/ca.pem").content]).ok

    typed = booklet(bench).code.lower().replace("-", " ")
    assert stranger.post(reverse("ask_for_code"), {"code": typed}).url == url
    assert stranger.get(reverse("document_pdf", args=[booklet(bench).pk])).status_code == 302


def test_an_unknown_code_finds_nothing(stranger):
    assert stranger.get("/verify/2222-2222-2222").status_code == 404
    assert "No document has this code" in stranger.post(reverse("ask_for_code"), {"code": "無"}).text


def test_a_fresh_installation_publishes_one_root_and_no_key(stranger):
    pem = stranger.get("/ca.pem").content
    (root,) = x509.load_pem_x509_certificates(pem)
    assert root.extensions.get_extension_for_class(x509.BasicConstraints).value.ca
    assert b"PRIVATE" not in pem and stranger.get("/ca.pem").content == pem


def test_the_api_lists_and_serves_the_documents_that_the_caller_may_see(cast, licensed_system):
    bench, url = sealed_survey(cast, licensed_system), "/api/v1/documents/"
    engineer, officer, rival = map(api_for, (cast.engineer, cast.officer, cast.rival))
    assert engineer.get(url).json()["results"] == []  # not printed yet
    sign(bench, cast.engineer)

    (listed,) = engineer.get(url, {"kind": "booklet", "case": bench.dossier.case_id}).json()["results"]
    assert (listed["id"], listed["case"], listed["unsigned"]) == (booklet(bench).pk, bench.dossier.case_id, ["chief"])
    assert [(one["role"], one["name"]) for one in listed["signatures"]] == [("tester", cast.engineer.name)]
    pdf = engineer.get(listed["file"], headers={"Accept": "application/pdf"}).getvalue()
    assert hashlib.sha256(pdf).hexdigest() == listed["sha256"]
    assert engineer.get(url, {"kind": "letter"}).json()["results"] == []
    assert engineer.get(url, {"case": "9" * 30}).status_code == 400
    assert engineer.delete(f"{url}{listed['id']}/").status_code == 405
    assert (Client().get(listed["file"]).status_code, officer.get(listed["file"]).status_code) == (401, 404)

    bench.walker.take("submit")
    assert [len(client.get(url).json()["results"]) for client in (officer, rival)] == [1, 0]
    assert rival.get(listed["file"]).status_code == 404
