#!/usr/bin/env python
"""Django's management commands; the same as `catv-inspect manage`."""

import sys

from catv_inspect.cli import main

if __name__ == "__main__":
    sys.exit(main(["manage", *sys.argv[1:]]))
