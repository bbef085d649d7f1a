"""The programs that these tests need on PATH."""

import shutil

import pytest

DEBIAN_PACKAGES = {"chromium": "chromium", "pdfsig": "poppler-utils", "certutil": "libnss3-tools"}
# The headless shell is the same engine without the browser around it, and much the quicker.
NAMES = {"chromium": ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]}


def program(name):
    for candidate in NAMES.get(name, [name]):
        if path := shutil.which(candidate):
            return path
    pytest.fail(f"{name} is not on PATH. On Debian: apt-get install {DEBIAN_PACKAGES[name]}", pytrace=False)
