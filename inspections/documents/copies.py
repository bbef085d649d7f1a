"""Finding a document by the code printed on it, and telling whether a copy is genuine."""

from typing import IO

from inspections.documents.issuing import as_code
from inspections.documents.models import Document


def with_code(code: str) -> Document | None:
    return Document.objects.filter(code=as_code(code), file__isnull=False).first()


def compare(document: Document, file: IO[bytes]) -> str:
    """Each signature is appended to the file, so an earlier state of it is the start of the latest."""
    assert document.file
    ours = document.file.read()
    copy = file.read(len(ours) + 1)
    if copy == ours:
        return "genuine"
    return "earlier" if ours.startswith(copy) and copy.endswith(b"%%EOF\n") else "different"
