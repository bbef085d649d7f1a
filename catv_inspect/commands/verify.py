"""Exit 0 if every signature holds and nothing else changed, 1 if not, 2 if a file cannot be read."""

import argparse
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from cryptography.x509 import load_pem_x509_certificates

from catv_inspect.installation import existing_folder, has_rows, open_installation, say
from forms_tables.text import Text, join
from inspections.common.errors import Refused
from inspections.documents import pades

_UNREADABLE = Text("無法讀取 {file}：{cause}", "Cannot read {file}: {cause}")
_NOT_PEM = Text("{file} 不是 PEM 格式的憑證。", "{file} is not a certificate in PEM form.")
_NOT_CRL = Text("{file} 不是憑證廢止清冊。", "{file} is not a certificate revocation list.")
_NO_ROOT = Text(
    "沒有可信任的根憑證；請用 --ca 指定核發單位的 /ca.pem。",
    "No root certificate is trusted. Give the issuer's /ca.pem with --ca.",
)
_STAMPED = Text("時戳：{when}，{authority}", "Timestamp: {when}, {authority}")
_STAMP_UNTRUSTED = Text(
    "時戳未經信任，不予採計（--timestamp-ca）：{when}，{authority}",
    "Timestamp not trusted, so not relied on (--timestamp-ca): {when}, {authority}",
)
_REVOKED = Text("憑證已於 {when} 廢止。", "The certificate was revoked at {when}.")
_OWN_WORD = Text(
    "簽章早於廢止一事，僅有簽章者的時鐘為憑。", "Only the signer's own clock says that the signature came first."
)
_NO_LIST = Text(
    "未檢查憑證是否廢止：沒有其簽發者的廢止清冊（--crl）。",
    "Revocation not checked: no list from the certificate's issuer was given (--crl).",
)


@dataclass
class _Trusted:
    roots: list[bytes] = field(default_factory=list)
    timestamp_roots: list[bytes] = field(default_factory=list)
    crls: list[bytes] = field(default_factory=list)
    issued: dict[bytes, datetime | None] = field(default_factory=dict)  # by this installation, and when revoked


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path)
    for option, kind, text in (
        ("--ca", "PEM", "root certificates to trust (default: all that this installation trusts)"),
        ("--timestamp-ca", "PEM", "root certificates of timestamp authorities to trust"),
        ("--crl", "CRL", "a list of revoked certificates"),
    ):
        parser.add_argument(
            option, metavar=kind, type=Path, action="append", default=[], help=f"{text}; may be repeated"
        )


def _own(args: argparse.Namespace) -> _Trusted:
    folder = existing_folder()
    if folder is None:
        return _Trusted()
    open_installation(folder, args.lang)

    from inspections.documents.authority import certificates, keys, trust

    found = _Trusted([trust.card_roots()], [trust.timestamp_roots()], trust.card_crls())
    if has_rows("documents_key"):
        found.roots.append(keys.trusted_roots())
        found.issued = certificates.issued()
    return found


def _read(paths: list[Path], check: Callable[[bytes], object], complaint: Text) -> Iterator[bytes]:
    for path in paths:
        data = path.read_bytes()
        try:
            check(data)
        except ValueError:
            raise Refused(complaint.format(file=path)) from None
        yield data


def _trusted(args: argparse.Namespace) -> _Trusted:
    found = _Trusted() if args.ca else _own(args)
    found.roots += _read(args.ca, load_pem_x509_certificates, _NOT_PEM)
    found.timestamp_roots += _read(args.timestamp_ca, load_pem_x509_certificates, _NOT_PEM)
    found.crls += _read(args.crl, pades.read_list, _NOT_CRL)
    return found


def _when(moment: datetime | None) -> str:
    return f"{moment.astimezone(ZoneInfo('Asia/Taipei')):%Y-%m-%d %H:%M:%S %z}" if moment else ""


def _notes(signature: pades.Signature, trusted: _Trusted) -> Iterator[Text]:
    stamp = signature.timestamp
    if stamp:
        yield (_STAMPED if stamp.trusted else _STAMP_UNTRUSTED).format(when=_when(stamp.at), authority=stamp.authority)
    if signature.revoked_at:
        yield _REVOKED.format(when=_when(signature.revoked_at))
        if signature.ok and not (stamp and stamp.trusted):
            yield _OWN_WORD
    elif signature.ok and not (signature.has_list or signature.certificate in trusted.issued):
        yield _NO_LIST


def run(args: argparse.Namespace) -> int:
    try:
        pdf, trusted = args.file.read_bytes(), _trusted(args)
    except OSError as error:
        say(args, _UNREADABLE.format(file=error.filename, cause=error.strerror), error=True)
        return 2
    except Refused as refusal:
        say(args, join(refusal.args), error=True)
        return 2
    report = pades.verify(
        pdf, trusted.roots, timestamp_roots=trusted.timestamp_roots, crls=trusted.crls, revoked=trusted.issued
    )
    for signature in report.signatures:
        outcome = Text("有效", "valid") if signature.ok else Text("無效", "NOT VALID")
        parts = [outcome, signature.slot, signature.name, signature.organisation, _when(signature.signed_at)]
        say(args, join(parts, Text.of("  ")))
        for note in _notes(signature, trusted):
            say(args, Text.of("  {note}").format(note=note))
    for problem in report.problems:
        say(args, problem)
    if not any(trusted.roots):
        say(args, _NO_ROOT)
    if report.unsigned_slots:
        say(args, Text("尚未簽章：{slots}", "Not signed yet: {slots}").format(slots=join(report.unsigned_slots)))
    return 0 if report.ok else 1
