"""A case as one zip. Who may ask for it is in test_access."""

import hashlib
import io
import json
import os
import random
import shutil
import subprocess
import tracemalloc
import unicodedata
from pathlib import Path
from types import SimpleNamespace
from zipfile import ZipFile

import pytest
from django.core.exceptions import PermissionDenied
from django.test import Client
from django.urls import reverse

from catv_inspect.commands.sheet_files import judge_files
from forms_tables.rules.verdicts import Verdict
from inspections.accounts.models import Party
from inspections.accounts.tokens import issue_token
from inspections.cases.attachments import attach
from inspections.cases.services import post_message
from inspections.common.components import roc
from inspections.common.files import store_file
from inspections.common.models import AuditEntry
from inspections.documents.booklets import reopen_own_dossier
from inspections.documents.models import Delivery
from inspections.documents.revoking import revoke_document
from inspections.documents.selectors import live_booklet
from inspections.procedures.archive.building import archive_case
from inspections.procedures.archive.names import Folder, safe_name
from tests.inspections.sheets.bench import leak, on_site, photograph, picture, survey

pytestmark = pytest.mark.usefixtures("plain_paper")


def unpacked(user, case):
    """By path within the archive's one folder."""
    with archive_case(actor=user, case=case).content as content, ZipFile(content) as archive:
        return {name.removeprefix(f"{case.number} 案卷/"): archive.read(name) for name in archive.namelist()}


def holds(files, words):
    return any(words in name or words.encode() in content for name, content in files.items())


def other_paper(cast, case, name, content):
    return attach(actor=cast.engineer, case=case, paper="other", name=name, content=content)


@pytest.mark.parametrize(
    ("typed", "safe"),
    [
        ("網路圖（虛構）.pdf", "網路圖（虛構）.pdf"),
        ("../../etc/passwd", "_.._etc_passwd"),
        ("..", "未命名"),
        ('C:\\a<b>|"?*.txt', "C__a_b_____.txt"),
        ("con.txt", "_con.txt"),
        ("LPT¹ .tar.gz", "_LPT¹ .tar.gz"),
        ("console.txt", "console.txt"),
        ("報告. . ", "報告"),
        (".pdf", "未命名.pdf"),
        ("a\nb\x00\u202efdp.exe", "a bfdp.exe"),
        ("圖" * 200 + ".xlsx", "圖" * 54 + ".xlsx"),
    ],
)
def test_a_name_is_made_safe(typed, safe):
    assert safe_name(typed) == safe


def test_names_never_collide_or_escape():
    chance, folder = random.Random(40), Folder()
    pieces = ["a", "A", "é", "e\u0301", ".", " ", "/", "\\", ":", "nul", " (2)", ".PDF", ".pdf", "𠀀" * 70, "\u200b"]
    names = [folder.file("".join(chance.choices(pieces, k=chance.randrange(4)))) for _ in range(400)]
    assert len({unicodedata.normalize("NFD", name).lower() for name in names}) == 400
    for name in names:
        assert name == name.strip(". ") and not set(name) & set("/\\:") and 0 < len(name.encode()) <= 255
        assert name.split(".")[0].strip() != "nul"


def test_the_archive_holds_the_case_and_checks_out(cast, licensed_system, client_for, tmp_path):
    bench = survey(cast, licensed_system)
    walker, sheet = bench.walker, bench.save("2", [leak("4.40"), leak("99", location="<b>望溪路</b>")])
    photograph(cast.engineer, sheet, row_id=sheet.row_ids[1])
    for content in (b"first", b"second"):
        other_paper(cast, walker.case, "說明?.txt", content)
    walker.prepare()
    reopen_own_dossier(actor=cast.engineer, dossier=bench.dossier)
    case = walker.take("submit").case
    post_message(actor=cast.officer, case=case, text="<script>請說明</script>", internal=False)
    revoke_document(actor=cast.supervisor, document=live_booklet(bench.dossier), reason="誤植（虛構）")
    walker.settle()

    client = client_for(cast.engineer)
    assert reverse("case_archive", args=[case.pk]) in client.get(case.get_absolute_url()).text
    response = client.get(reverse("case_archive", args=[case.pk]))
    assert response["Content-Type"] == "application/zip"
    ZipFile(io.BytesIO(response.getvalue())).extractall(tmp_path)
    root = tmp_path / f"{case.number} 案卷"
    files = {str(path.relative_to(root)): path.read_bytes() for path in root.rglob("*") if path.is_file()}

    sums = files.pop("SHA256SUMS")
    assert sorted(sums.decode().splitlines()) == sorted(
        f"{hashlib.sha256(content).hexdigest()}  {name}" for name, content in files.items()
    )
    if shutil.which("sha256sum"):
        subprocess.run(["sha256sum", "--strict", "--quiet", "-c", "SHA256SUMS"], cwd=root, check=True)
    assert AuditEntry.objects.get(action="case.download").details["sha256sums"] == hashlib.sha256(sums).hexdigest()

    record = json.loads(files["案件紀錄.json"])
    assert [(one["status"], one["file"][6:11]) for one in record["documents"][:2]] == [
        ("superseded", "【已作廢】"),
        ("revoked", "【已撤銷】"),
    ]
    assert [files[one["file"]] for one in record["documents"]] == [one.file.read() for one in case.documents.all()]
    assert [files[f"附件/其他補充資料/第{n}版 說明_.txt"] for n in (1, 2)] == [b"first", b"second"]
    page = files["案件紀錄.html"].decode()
    assert roc(case.submitted_at) in page
    assert "&lt;script&gt;請說明" in page and "<script" not in page and "誤植（虛構）" in page
    assert record["history"][0]["text"] == case.events.first().text.zh  # though the client reads English

    (dossier,) = record["dossiers"]
    (judged,) = json.loads(files[dossier["verdicts"]])["sheets"]
    assert (judged["verdict"], judged["findings"][0]["row"]) == ("fail", 2)
    assert (judged["photos"][0]["place"], files[judged["photos"][0]["file"]]) == ("<b>望溪路</b>", picture())
    for name in (judged["file"], dossier["workbook"]):
        (checked,) = judge_files(SimpleNamespace(files=[str(root / name)], table=None, set=[], ignore=[]))
        assert checked.verdict is Verdict.FAIL
        assert [row["level"] for row in checked.sheets[0][0].sheet["rows"]] == ["4.40", "99"]


def test_each_party_gets_only_what_it_sees(cast, mixed_system):
    bench = on_site(cast, mixed_system, "2", "3")
    walker, case = bench.walker, bench.walker.case
    sheet = bench.save("2", [leak("7.654")])
    sheet.revisions.filter(version=sheet.version).update(source=store_file("手記.csv", b"private jotting"))
    photograph(cast.officer, sheet, row_id=sheet.row_ids[0])
    post_message(actor=cast.officer, case=case, text="內部意見", internal=True)
    secrets = ["7.654", "電桿.jpg", "private jotting", "內部意見", "函稿，未發文"]

    def seen_by(user):
        files = unpacked(user, case)
        return [words for words in secrets if holds(files, words)]

    assert seen_by(cast.supervisor) == secrets
    assert seen_by(cast.engineer) == seen_by(cast.county) == []
    with pytest.raises(PermissionDenied):
        archive_case(actor=cast.rival, case=case)

    walker.issue_letters()
    walker.take("conclude").sign(Party.REGULATOR)
    delivery = Delivery.objects.filter(county="")
    assert delivery.get().opened_at is None
    assert seen_by(cast.engineer) == ["7.654", "電桿.jpg"]
    assert delivery.get().opened_by == cast.engineer

    dossier = json.loads(unpacked(cast.engineer, case)["查驗表/現場查驗表/判定結果.json"])
    rulings = [finding["ruling"] for one in dossier["sheets"] for finding in one["findings"] if finding["ruling"]]
    assert {(one["officer"], one["reason"]) for one in rulings} == {(cast.officer.name, "目視畫面無干擾（虛構）")}


def test_what_is_not_handed_in_again_stays_with_the_operator(cast, start):
    case = start("channel_20").walk("submit return").case
    other_paper(cast, case, "補正草稿.txt", b"not yet")
    assert holds(unpacked(cast.engineer, case), "補正草稿")
    assert not holds(unpacked(cast.officer, case), "補正草稿")


def test_damaged_files_are_all_named_and_nothing_is_sent(cast, start, client_for, caplog):
    case = start("channel_20").case
    lost, altered = (other_paper(cast, case, name, b"content").file for name in ("甲.txt", "乙.txt"))
    os.unlink(lost.content.path)
    Path(altered.content.path).write_bytes(b"CONTENT")
    page = client_for(cast.engineer).get(reverse("case_archive", args=[case.pk]), follow=True).text
    assert "Missing from the file store: 附件/其他補充資料/第1版 甲.txt" in page
    assert "No longer matches its checksum: 附件/其他補充資料/第2版 乙.txt" in page
    (entry,) = AuditEntry.objects.filter(action__startswith="case.download")
    assert (entry.action, entry.details) == ("case.download_failed", {"missing": [lost.pk], "altered": [altered.pk]})
    assert [record.levelname for record in caplog.records] == ["ERROR", "ERROR"]
    headers = {"Authorization": f"Bearer {issue_token(user=cast.engineer)}", "Accept": "application/zip"}
    refusal = Client().get(reverse("api-case-archive", args=[case.pk]), headers=headers)
    assert refusal.status_code == 409 and "第1版 甲.txt" in refusal.text


def test_memory_does_not_grow_with_the_files(cast, start):
    case = start("channel_20").case
    unpacked(cast.engineer, case)  # templates and catalogues are loaded once
    other_paper(cast, case, "大圖.tif", bytes(16 * 2**20))
    tracemalloc.start()
    try:
        with archive_case(actor=cast.engineer, case=case).content as content:
            peak, size = tracemalloc.get_traced_memory()[1], content.seek(0, os.SEEK_END)
    finally:
        tracemalloc.stop()
    assert peak < 3 * 2**20 and size > 16 * 2**20
