"""What it takes to call pyHanko from ordinary code."""

import asyncio
from collections.abc import Coroutine, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from typing import Any, TypeVar

import asn1crypto.x509
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko_certvalidator import ValidationContext

T = TypeVar("T")


def run(work: Coroutine[Any, Any, T]) -> T:
    """pyHanko's own blocking calls fail in a thread that already runs an event loop, so use a fresh thread."""
    with ThreadPoolExecutor(max_workers=1) as pool:
        return pool.submit(asyncio.run, work).result()


def to_asn1(certificate: x509.Certificate) -> asn1crypto.x509.Certificate:
    return asn1crypto.x509.Certificate.load(certificate.public_bytes(Encoding.DER))


def to_x509(certificate: asn1crypto.x509.Certificate) -> x509.Certificate:
    return x509.load_der_x509_certificate(certificate.dump())


def offline_context(roots: Sequence[x509.Certificate], moment: datetime) -> ValidationContext:
    """Anyone can write an address into a certificate, so none is followed."""
    return ValidationContext(trust_roots=[to_asn1(root) for root in roots], allow_fetching=False, moment=moment)
