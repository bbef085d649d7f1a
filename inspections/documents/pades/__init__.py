"""PAdES signatures: certificates, signature fields, signing and verification. Nothing here needs Django."""

import logging
import warnings

from cryptography.utils import CryptographyDeprecationWarning

with warnings.catch_warnings():
    # pyHanko imports DSA, which is deprecated and which nothing here uses.
    warnings.simplefilter("ignore", CryptographyDeprecationWarning)
    from .certificates import Credential, create_authority, issue_certificate, unlock
    from .fields import place_fields
    from .problems import SigningError
    from .signing import sign
    from .verification import Report, Signature, verify

__all__ = [
    "Credential",
    "Report",
    "Signature",
    "SigningError",
    "create_authority",
    "issue_certificate",
    "place_fields",
    "sign",
    "unlock",
    "verify",
]

# pyHanko logs a traceback for every bad file. Anyone may upload one, and the Report already says what is wrong.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
    logging.getLogger(_library).propagate = False
