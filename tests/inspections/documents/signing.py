"""Sealing and signing a bench's booklet, and reading the result."""

import io

from pypdf import PdfReader

from inspections.documents import pades
from inspections.documents.authority.keys import trusted_roots
from inspections.documents.booklets import seal_own_dossier, sign_booklet
from inspections.documents.selectors import live_booklet
from tests.inspections.sheets.bench import leak, survey

NO_GLYPH = "\U0010fffd"


def seal(bench):
    return seal_own_dossier(actor=bench.typist, dossier=bench.dossier)


def booklet(bench):
    bench.walker.settle()
    return live_booklet(bench.dossier)


def sealed_survey(cast, system, **options):
    bench = survey(cast, system, **options)
    bench.save("2", [leak("7.654")])
    seal(bench)
    return bench


def sign(bench, signer, **options):
    document = booklet(bench)
    sign_booklet(actor=signer, document=document, **{"seen": document.file.sha256, **options})


def signatures(document):
    report = pades.verify(document.file.read(), [trusted_roots()])
    assert report.ok, report.problems
    return report.signatures


def text_of(pdf):
    """Of the pages and of the stamps on them. Without spaces, which depend on the layout."""
    parts = []
    for page in PdfReader(io.BytesIO(pdf)).pages:
        stamps = [annotation.get_object().get("/AP", {}).get("/N") for annotation in page.get("/Annots", [])]
        parts += [page.extract_text(), *(page.extract_xform_text(stamp.get_object()) for stamp in stamps if stamp)]
    return "".join("".join(parts).split())
