"""gunicorn's settings, for `serving`."""

import gc
import os
import sys
from importlib import import_module
from typing import Any

wsgi_app = "catv_inspect.wsgi"
workers = int(os.environ.get("CATV_WEB_WORKERS", "2"))
threads = 4
preload_app = True
loglevel = "warning"
graceful_timeout = 5
control_socket_disable = True
# WeasyPrint keeps a little memory for each document, so a process is replaced now and then.
max_requests, max_requests_jitter = 5000, 500


def when_ready(server: object) -> None:
    """The code is loaded while the parent prepares the database. It closes our input when requests may be taken."""
    import_module("catv_inspect.urls")
    gc.freeze()  # or a request now and then waits while the collector goes through all that was loaded
    sys.stdin.read()


def post_fork(server: object, worker: Any) -> None:
    """A process that is being replaced gets longer to finish its requests than all get when the server is stopped."""
    worker.cfg.set("graceful_timeout", 120)
