"""PAdES signatures: certificates, signature fields, signing and verification. Nothing here needs Django."""

import logging
import warnings

from cryptography.utils import CryptographyDeprecationWarning

with warnings.catch_warnings():
    # pyHanko imports DSA, which is deprecated and which nothing here uses.
    warnings.simplefilter("ignore", CryptographyDeprecationWarning)
    from .additions import added_signature
    from .certificates import Credential, adopt_authority, create_authority, issue_certificate, read_pair, read_roots
    from .fields import place_fields
    from .problems import SigningError
    from .revocation import issue_list, read_list
    from .signing import sign
    from .verification import Report, Signature, verify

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

# pyHanko logs a traceback for every bad file. Anyone may upload one, and the Report already says what is wrong.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
    logging.getLogger(_library).propagate = False
