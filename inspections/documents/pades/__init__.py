"""PAdES signatures: certificates, signature fields, signing and verification. Nothing here needs Django."""

import logging
import warnings
from importlib import import_module
from typing import TYPE_CHECKING

from cryptography.utils import CryptographyDeprecationWarning

from .certificates import Credential, adopt_authority, create_authority, issue_certificate, read_pair, read_roots
from .problems import SigningError
from .report import Report, Signature
from .revocation import issue_list, read_list

# pyHanko is slow to load and most processes never need it, so the modules that use it wait until they are asked for.
_ON_DEMAND = {"added_signature": "additions", "place_fields": "fields", "sign": "signing", "verify": "verification"}

if TYPE_CHECKING:
    from .additions import added_signature
    from .fields import place_fields
    from .signing import sign
    from .verification import verify
else:

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".{_ON_DEMAND[name]}", __name__), name)


__all__ = [
    "Credential",
    "Report",
    "Signature",
    "SigningError",
    "added_signature",
    "adopt_authority",
    "create_authority",
    "issue_certificate",
    "issue_list",
    "place_fields",
    "read_list",
    "read_pair",
    "read_roots",
    "sign",
    "verify",
]

# pyHanko imports DSA, which is deprecated and which nothing here uses.
warnings.filterwarnings("ignore", "DSA is deprecated", CryptographyDeprecationWarning, "pyhanko")

# pyHanko logs a traceback for every bad file. Anyone may upload one, and the Report already says what is wrong.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
    logging.getLogger(_library).propagate = False
