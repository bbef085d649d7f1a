"""Taking back a file that somebody has signed with software of their own."""

from collections.abc import Sequence
from datetime import UTC, datetime
from io import BytesIO

from pyhanko.pdf_utils.reader import PdfFileReader

from . import problems
from .certificates import CLOCK_SKEW, read_certificates, require_current
from .fields import Slot, read_slots
from .problems import SigningError
from .report import Signature
from .verification import verify


def added_signature(
    ours: bytes,
    theirs: bytes,
    *,
    slot: str,
    since: datetime,
    roots: bytes,
    timestamp_roots: bytes = b"",
    crls: Sequence[bytes] = (),
) -> Signature:
    """The signature in `slot`, made after `since`, that is all the difference between two files. Else raises."""
    if not theirs.startswith(ours):
        raise SigningError(problems.NOT_OURS)
    report = verify(theirs, [roots], timestamp_roots=[timestamp_roots], crls=crls)
    if not report.signatures and report.problems != [problems.UNSIGNED]:
        raise SigningError(report.problems[0])
    earlier = {name for name, one in _slots(ours).items() if one.signed}
    added = [signature for signature in report.signatures if signature.slot not in earlier]
    if len(added) != 1:
        raise SigningError(problems.SEVERAL_ADDED if added else problems.NOTHING_ADDED)
    (signature,) = added
    if signature.slot != slot:
        raise SigningError(problems.WRONG_SLOT.format(found=signature.slot[:60], slot=slot))
    if _locks_others(_slots(theirs)[slot]):
        raise SigningError(problems.LOCKS_OTHERS)
    if signature.problem:
        raise SigningError(signature.problem)
    # The signer chooses the time that they claim, so their certificate has to be good today as well.
    if signature.revoked_at:
        raise SigningError(problems.REVOKED)
    require_current(read_certificates(signature.certificate)[0])
    assert signature.signed_at is not None
    if not since - CLOCK_SKEW <= signature.signed_at <= datetime.now(UTC) + CLOCK_SKEW:
        raise SigningError(problems.WRONG_TIME)
    return signature


def _slots(pdf: bytes) -> dict[str, Slot]:
    return read_slots(PdfFileReader(BytesIO(pdf)))


def _locks_others(slot: Slot) -> bool:
    """Whether other readers would hold a later signature against this one."""
    own = {field["/T"] for field in (slot.signature, *slot.names)}
    try:
        value = slot.signature["/V"]
        locks = [each.get_object() for each in value["/Reference"]] if "/Reference" in value else []
        return not all(
            lock["/TransformMethod"] == "/FieldMDP"
            and (terms := lock["/TransformParams"])["/Action"] == "/Include"
            and set(terms["/Fields"]) <= own
            and "/P" not in terms
            for lock in locks
        )
    except Exception:  # a lock that cannot be read cannot be accepted
        return True
