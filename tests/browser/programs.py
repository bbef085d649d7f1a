"""The programs that these tests need on PATH."""

import shutil

import pytest

DEBIAN_PACKAGES = {"chromium": "chromium", "pdfsig": "poppler-utils", "certutil": "libnss3-tools"}
OTHER_NAMES = {"chromium": ("chromium-browser", "google-chrome")}


def program(name):
    for candidate in (name, *OTHER_NAMES.get(name, ())):
        if path := shutil.which(candidate):
            return path
    pytest.fail(f"{name} is not on PATH. On Debian: apt-get install {DEBIAN_PACKAGES[name]}", pytrace=False)
