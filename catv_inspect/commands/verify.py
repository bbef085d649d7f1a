"""Exit 0 if every signature holds and nothing else changed, 1 if not, 2 if a file cannot be read."""

import argparse
from pathlib import Path

from catv_inspect.installation import existing_folder, has_rows, open_installation, say
from forms_tables.text import Text, join
from inspections.documents import pades


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path)
    parser.add_argument(
        "--ca", metavar="PEM", type=Path, help="root certificate to trust (default: this installation's)"
    )


def _own_roots(args: argparse.Namespace) -> bytes:
    folder = existing_folder()
    if folder is None:
        return b""
    open_installation(folder, args.lang)

    from inspections.documents.keys import trusted_roots

    return trusted_roots() if has_rows("documents_key") else b""


def run(args: argparse.Namespace) -> int:
    try:
        pdf, roots = args.file.read_bytes(), args.ca.read_bytes() if args.ca else _own_roots(args)
        report = pades.verify(pdf, [roots])
    except OSError as error:
        say(
            args,
            Text("無法讀取 {file}：{cause}", "Cannot read {file}: {cause}").format(
                file=error.filename, cause=error.strerror
            ),
            error=True,
        )
        return 2
    except ValueError:
        say(
            args,
            Text("{file} 不是 PEM 格式的憑證。", "{file} is not a certificate in PEM form.").format(file=args.ca),
            error=True,
        )
        return 2
    for signature in report.signatures:
        when = f"{signature.signed_at:%Y-%m-%d %H:%M %z}" if signature.signed_at else ""
        outcome = Text("有效", "valid") if signature.ok else Text("無效", "NOT VALID")
        say(args, join([outcome, signature.slot, signature.name, signature.organisation, when], Text.of("  ")))
    for problem in report.problems:
        say(args, problem)
    if not roots.strip():
        say(
            args,
            Text(
                "沒有可信任的根憑證；請用 --ca 指定核發單位的 /ca.pem。",
                "No root certificate is trusted. Give the issuer's /ca.pem with --ca.",
            ),
        )
    if report.unsigned_slots:
        say(args, Text("尚未簽章：{slots}", "Not signed yet: {slots}").format(slots=join(report.unsigned_slots)))
    return 0 if report.ok else 1
