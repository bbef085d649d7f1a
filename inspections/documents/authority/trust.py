"""The files that the environment names: an agency's own authority, and whom else to trust.

They are read at each use, so that replacing one needs no restart. An error names the variable, and never its path.
"""

from collections.abc import Callable
from pathlib import Path

from cryptography.x509 import load_pem_x509_certificates
from django.conf import settings
from django.utils.translation import gettext as _

from inspections.common.errors import Refused
from inspections.documents import pades


def _misconfigured(variable: str, cause: object) -> Refused:
    message = _("The setting %(variable)s is wrong. Tell the administrator: %(cause)s")
    return Refused(message % {"variable": variable, "cause": cause})


def _read(variable: str, path: str, check: Callable[[bytes], object] = bool) -> bytes:
    if not path:
        raise _misconfigured(variable, _("It is not set."))
    try:
        data = Path(path).read_bytes()
        check(data)
    except OSError as error:
        raise _misconfigured(variable, _("Its file cannot be read (%(cause)s).") % {"cause": error.strerror}) from None
    except ValueError:
        raise _misconfigured(variable, _("Its file is not in the right format.")) from None
    return data


def _roots(variable: str, path: str) -> bytes:
    return _read(variable, path, load_pem_x509_certificates) if path else b""


def card_roots() -> bytes:
    return _roots("CATV_TRUSTED_ROOTS", settings.TRUSTED_ROOTS)


def card_crls() -> list[bytes]:
    return [_read("CATV_TRUSTED_CRLS", path, pades.read_list) for path in settings.TRUSTED_CRLS]


def timestamp_roots() -> bytes:
    return _roots("CATV_TIMESTAMP_ROOTS", settings.TIMESTAMP_ROOTS)


def agency_authority() -> pades.Credential | None:
    if not (settings.CA_CERTIFICATE or settings.CA_KEY):
        return None
    chain, key = _read("CATV_CA_CERTIFICATE", settings.CA_CERTIFICATE), _read("CATV_CA_KEY", settings.CA_KEY)
    try:
        return pades.adopt_authority(chain, key, settings.CA_KEY_PASSWORD)
    except pades.SigningError as error:
        raise _misconfigured("CATV_CA_CERTIFICATE / CATV_CA_KEY", error.message) from None
