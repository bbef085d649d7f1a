"""What verification finds."""

from dataclasses import dataclass, field
from datetime import datetime

from forms_tables.text import Text


@dataclass(frozen=True)
class Timestamp:
    at: datetime
    authority: str
    trusted: bool  # if not, it is evidence of nothing


@dataclass(frozen=True)
class Signature:
    """`name` and `organisation` are the certificate's. Believe them only when the signature is `ok`."""

    slot: str
    name: str = ""
    organisation: str = ""
    signed_at: datetime | None = None  # by a trusted timestamp, or the signer's clock; never None if `ok`
    reason: str = ""
    problem: Text | None = None
    certificate: bytes = b""  # PEM
    timestamp: Timestamp | None = None
    revoked_at: datetime | None = None  # of the certificate; after the signing, if the signature is `ok`
    has_list: bool = False  # whether its issuer's revocation list was among those given

    @property
    def ok(self) -> bool:
        return self.problem is None


@dataclass(frozen=True)
class Report:
    signatures: list[Signature] = field(default_factory=list)  # in the order of signing
    unsigned_slots: list[str] = field(default_factory=list)
    problems: list[Text] = field(default_factory=list)  # never empty unless the report is `ok`

    @property
    def ok(self) -> bool:
        return bool(self.signatures) and not self.problems
