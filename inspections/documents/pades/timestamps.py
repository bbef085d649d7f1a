"""RFC 3161 timestamps: a third party's word for when a signature existed."""

from collections.abc import Callable, Sequence

from asn1crypto import cms
from cryptography import x509
from cryptography.x509.oid import NameOID
from pyhanko.sign.timestamps import HTTPTimeStamper
from pyhanko.sign.validation.generic_cms import validate_tst_signed_data
from pyhanko.sign.validation.status import TimestampSignatureStatus

from . import problems
from .bridge import offline_context, to_x509
from .certificates import subject_part
from .problems import SigningError
from .report import Timestamp

PATIENCE_SECONDS = 5  # the case stays locked meanwhile


async def examine(
    token: cms.SignedData, imprint: Callable[[str], bytes], roots: Sequence[x509.Certificate]
) -> Timestamp | None:
    """None if it is damaged, or stamps something else. `imprint` gives the digest that it should hold, by algorithm."""
    try:
        at = token["encap_content_info"]["content"].parsed["gen_time"].native
        status = TimestampSignatureStatus(**await validate_tst_signed_data(token, offline_context(roots, at), imprint))
        authority = subject_part(to_x509(status.signing_cert), NameOID.COMMON_NAME)
    except Exception:  # pyHanko raises many kinds on a malformed token
        return None
    return Timestamp(at, authority, status.trusted) if status.intact and status.valid else None


class Server(HTTPTimeStamper):
    """Checks each answer, since a bad one would spoil the signature for good. With no `roots`, anyone's will do."""

    def __init__(self, url: str, roots: Sequence[x509.Certificate]) -> None:
        super().__init__(url, timeout=PATIENCE_SECONDS)
        self.roots = roots

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
        except Exception as error:  # of the network, of HTTP, or of parsing
            raise SigningError(problems.NO_TIMESTAMP) from error
        found = await examine(token["content"], lambda algorithm: message_digest, self.roots)
        if found is None or (self.roots and not found.trusted):
            raise SigningError(problems.WRONG_TIMESTAMP)
        return token
