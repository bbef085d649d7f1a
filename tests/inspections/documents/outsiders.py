"""Fictional outsiders: other people's authorities, a card's software, and a timestamp server on loopback."""

import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO
from unittest.mock import patch

from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko_certvalidator.registry import SimpleCertificateStore

from inspections.documents.pades import Credential, certificates
from inspections.documents.pades.bridge import run

CERTIFIES = (x509.BasicConstraints(ca=True, path_length=None), certificates._usage(authority=True))
ONLY_SIGNS = x509.KeyUsage(True, *[False] * 8)


@cache
def rsa_key():
    return rsa.generate_private_key(65537, 2048)


def certify(name, *extensions, by=None, key=None, years=(-10, 10)):
    """Followed by its chain. With no `by`, a root."""
    key, subject = key or ec.generate_private_key(ec.SECP256R1()), certificates._subject(name)
    issuer, issuer_key = certificates.read_pair(by) if by else (None, key)
    start, end = (datetime.now(UTC) + timedelta(days=365 * each) for each in years)
    draft = x509.CertificateBuilder(
        issuer.subject if by else subject, subject, key.public_key(), x509.random_serial_number(), start, end
    ).add_extension(x509.SubjectKeyIdentifier(name.encode()), critical=False)
    for extension in extensions:
        draft = draft.add_extension(extension, critical=isinstance(extension, x509.ExtendedKeyUsage))
    made = certificates._credential(draft.sign(issuer_key, hashes.SHA256()), key)
    return Credential(made.certificate + (by.certificate if by else b""), made.key)


CARD_ROOT = certify("虛構憑證總管理中心", *CERTIFIES)
CARD_ISSUER = certify("虛構自然人憑證中心", *CERTIFIES, by=CARD_ROOT)
TIME_ROOT = certify("虛構時戳根憑證", *CERTIFIES)


def card(name, *extensions, by=CARD_ISSUER, **options):
    return certify(name, ONLY_SIGNS, *extensions, by=by, **options)


def _as_asn1(credential):
    return list(load_certs_from_pemder_data(credential.certificate)), _key(credential.key)


@cache
def _key(pem):
    return load_private_key_from_pemder_data(pem, None)


def sign_with(credential, pdf, field, change=lambda writer: None, timestamper=None, **details):
    """As software that knows nothing of ours."""
    writer, ((own, *chain), key) = IncrementalPdfFileWriter(BytesIO(pdf)), _as_asn1(credential)
    change(writer)
    signer = SimpleSigner(own, key, SimpleCertificateStore.from_certs(chain))
    signing = PdfSigner(PdfSignatureMetadata(field_name=field, **details), signer, timestamper=timestamper)
    return run(signing.async_sign_pdf(writer, bytes_reserved=20_000)).getvalue()


@contextmanager
def signers_clock(moment):
    with patch("pyhanko.sign.signers.pdf_signer.datetime") as clock:
        clock.now.return_value = moment
        yield


def stamper(at=None):
    stamps = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    (own, *chain), key = _as_asn1(certify("虛構時戳", ONLY_SIGNS, stamps, by=TIME_ROOT, key=rsa_key()))
    return DummyTimeStamper(own, key, chain, fixed_dt=at)


def honestly(body, change=lambda request: None):
    request = tsp.TimeStampReq.load(body)
    change(request)
    return 200, run(stamper().async_request_tsa_response(request)).dump()


@contextmanager
def serving(answer=honestly):
    """Gives the server, with its `url` and the paths that it was `asked` for."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            server.asked.append(self.path)
            status, body = answer(self.rfile.read(int(self.headers.get("Content-Length", 0))))
            self.send_response(status)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(body)

        do_GET = do_POST

        def log_message(self, *args):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url, server.asked = f"http://127.0.0.1:{server.server_port}/", []
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            yield server
        finally:
            server.shutdown()


def kept(folder, name, data):
    (folder / name).write_bytes(data)
    return str(folder / name)
