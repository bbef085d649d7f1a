import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from inspections.cases.attachments import attach, missing_papers
from inspections.common.errors import Refused
from inspections.common.models import AuditEntry, File
from tests.inspections.scenes import errors, told, walked


@pytest.fixture
def draft(cast, licensed_system):
    return walked(cast, licensed_system)


@pytest.fixture
def upload(cast, client_for):
    client = client_for(cast.engineer)

    def post(case, paper="network_map", name="圖.pdf", content=b"map", **typed):
        url = reverse("upload_paper", args=[case.pk, paper])
        return client.post(url, {"file": SimpleUploadedFile(name, content, "text/html"), **typed})

    return post


def download(client, attachment, case=None):
    return client.get(reverse("attachment", args=[(case or attachment.case).pk, attachment.pk]))


def test_every_version_is_kept(cast, draft, upload, client_for):
    assert [paper.key for paper in missing_papers(draft.case, "submit")] == ["network_map", "tap_catalogues"]
    for content in (b"first", b"second"):
        upload(draft.case, content=content)
    client = client_for(cast.chief_engineer)
    kept = [(one.version, download(client, one).getvalue()) for one in draft.case.attachments.all()]
    assert kept == [(2, b"second"), (1, b"first")]
    assert [paper.key for paper in missing_papers(draft.case, "submit")] == ["tap_catalogues"]


def test_a_figures_item_needs_its_page(cast, mixed_system, upload, client_for):
    case = walked(cast, mixed_system, kind="scrambling").case
    paper = next(paper.key for paper in case.papers() if paper.pages)
    assert list(errors(upload(case, paper))) == ["pages"]
    with pytest.raises(Refused):
        attach(actor=cast.engineer, case=case, paper=paper, name="型錄.pdf", content=b"x")
    upload(case, paper, pages="第12頁下方")
    assert "第12頁下方" in client_for(cast.engineer).get(case.get_absolute_url()).text


def test_a_file_is_only_ever_a_download(cast, draft, upload, client_for):
    upload(draft.case, name="網路圖.txt", content=b"<script>alert(1)</script>")
    attachment = draft.case.attachments.get()
    response = download(client_for(cast.engineer), attachment)
    assert response.getvalue() == b"<script>alert(1)</script>"
    assert response["Content-Disposition"] == "attachment; filename*=utf-8''%E7%B6%B2%E8%B7%AF%E5%9C%96.txt"
    assert (response["Content-Type"], response["X-Content-Type-Options"]) == ("application/octet-stream", "nosniff")
    assert response["Cache-Control"] == "private, no-store"
    assert AuditEntry.objects.get(action="attachment.download").actor == cast.engineer


def test_a_files_name_decides_nothing_about_where_it_is_kept(cast, draft):
    file = attach(actor=cast.engineer, case=draft.case, paper="other", name="../a\r\nb\\c.PDF", content=b"x").file
    assert file.name == ".. a b c.PDF"
    assert file.content.name.startswith(f"{file.sha256[:2]}/{file.sha256}")


@pytest.mark.parametrize(
    ("name", "size", "cause"),
    [("a.html", 1, "type of file"), ("a.pdf", 0, "empty"), ("a.pdf", 2**20 + 1, "limit of 1 MB")],
)
def test_a_file_that_will_not_do_is_refused_with_the_cause(draft, upload, settings, name, size, cause):
    settings.MOST_UPLOAD_BYTES = 2**20
    assert cause in str(errors(upload(draft.case, name=name, content=b"x" * size)))
    assert not File.objects.exists()


def test_a_huge_request_is_refused_unread(draft, upload, settings):
    settings.MOST_UPLOAD_BYTES = 2**20
    assert upload(draft.case, content=b"x" * (2**21 + 1)).status_code == 413


def test_a_mended_paper_is_private_until_it_is_handed_in(cast, draft, upload, client_for):
    draft.take("submit").take("return", issue=False)
    upload(draft.case, name="修正圖.pdf")
    mended, first = draft.case.attachments.filter(paper="network_map")
    officer = client_for(cast.officer)
    assert (download(officer, first).getvalue() != b"", download(officer, mended).status_code) == (True, 404)
    assert "修正圖" not in officer.get(draft.case.get_absolute_url()).text
    draft.take("submit", issue=False)
    assert download(officer, mended).getvalue() == b"map"


def test_while_the_regulator_has_the_case_only_receipts_and_extras_are_taken(cast, draft, upload):
    draft.take("submit")
    assert "cannot be changed" in errors(upload(draft.case))["__all__"]
    assert [upload(draft.case, paper).status_code for paper in ("receipt", "other", "unheard_of")] == [302, 302, 404]
    assert len(told(cast.officer, "Attached")) == 2
    draft.take("withdraw")
    assert "closed" in errors(upload(draft.case, "other"))["__all__"]


def test_ones_own_case_is_no_way_to_anothers_file(cast, draft, upload, client_for):
    upload(draft.case)
    submitted = walked(cast, cast.add_system("另一系統（虛構）", permit_kind="licence"), "submit").case
    assert download(client_for(cast.engineer), draft.case.attachments.get(), submitted).status_code == 404
