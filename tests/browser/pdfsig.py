"""Poppler's opinion of a PDF's signatures, which owes nothing to the library that made them."""

import os
import re
import subprocess

from tests.browser.programs import program


def _run(name, *arguments):
    command = [program(name), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | {"LC_ALL": "C.UTF-8"}, timeout=60)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def trust_store(folder, root=None):
    """A new NSS database that trusts the PEM certificate `root`, and no other."""
    folder.mkdir()
    database = f"sql:{folder}"
    _run("certutil", "-N", "-d", database, "--empty-password")
    if root:
        (folder / "ca.pem").write_bytes(root)
        _run("certutil", "-A", "-d", database, "-n", "root", "-t", "CT,C,C", "-a", "-i", folder / "ca.pem")
    return database


def signatures(pdf, store):
    """For each signature in turn, the lines that pdfsig prints about it, as a mapping."""
    # With -no-ocsp, poppler 22.12 trusts nothing. Our certificates name no responder, so none is asked.
    blocks = re.split(r"^Signature #\d+:$", _run("pdfsig", "-nssdir", store, pdf), flags=re.M)[1:]
    return [dict(re.findall(r"^ +- ([^:\n]+)(?:: (.*))?$", block, flags=re.M)) for block in blocks]
