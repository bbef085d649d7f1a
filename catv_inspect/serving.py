"""Running the web server and its worker as children of one process."""

import argparse
import ctypes
import os
import signal
import socket
import subprocess
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress

from django.conf import settings
from django.db import OperationalError, connection

from catv_inspect.installation import say
from forms_tables.text import Text

_PR_SET_PDEATHSIG = 1
_RESTART_SECONDS = 1


def listen(args: argparse.Namespace, host: str = "127.0.0.1") -> socket.socket | None:
    """The port is taken first, so that a busy one is reported at once. It also settles the address in QR codes."""
    try:
        listener = socket.create_server((host, args.port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as error:
        message = Text(
            "無法使用 {host} 的連接埠 {port}：{cause}。請用 --port 另選一個。",
            "Cannot listen on {host}, port {port}: {cause}. Choose another with --port.",
        )
        say(args, message.format(host=host, port=args.port, cause=getattr(error, "strerror", error)), error=True)
        return None
    name = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    os.environ.setdefault("CATV_SITE_URL", f"http://{name}:{listener.getsockname()[1]}")
    return listener


def _die_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGTERM)


def _start(*arguments: str, fds: Sequence[int] = ()) -> subprocess.Popen[bytes]:
    # In a session of its own, so that Ctrl-C reaches only this process, which then stops the children in order.
    return subprocess.Popen(
        [sys.executable, "-m", *arguments],
        stdin=subprocess.PIPE,
        pass_fds=fds,
        preexec_fn=_die_with_parent,
        start_new_session=True,
    )


def _end_group(child: subprocess.Popen[bytes]) -> None:
    """A child that is killed leaves its own children: a second beat, or web processes that hold the port."""
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(child.pid, signal.SIGKILL)


def _start_web(listener: socket.socket) -> subprocess.Popen[bytes]:
    fd = listener.fileno()
    return _start("gunicorn", "--bind", f"fd://{fd}", "--config", "python:catv_inspect.web_server", fds=[fd])


def _start_worker() -> subprocess.Popen[bytes]:
    if settings.REDIS_URL:
        options = ["--beat", "--concurrency", "2", "--max-tasks-per-child", "1000", "--loglevel", "WARNING"]
        return _start("celery", "--quiet", "-A", "catv_inspect.celery", "worker", *options)
    return _start("catv_inspect", "manage", "worker")


def serve(listener: socket.socket, *, prepare: Callable[[], None], with_worker: bool = True) -> int:
    """Until it is told to stop, or the web server ends. A worker that ends is started again.

    `prepare` readies the database and says so; requests that come meanwhile wait.
    """
    from inspections.common.queue.pulse import expect_workers

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    web, worker = _start_web(listener), None
    assert web.stdin
    try:
        prepare()
        expect_workers()
        connection.close()
        web.stdin.close()
        worker = _start_worker() if with_worker else None
        while True:
            with suppress(subprocess.TimeoutExpired):
                return web.wait(_RESTART_SECONDS) or 1
            if worker and worker.poll() is not None:
                _end_group(worker)
                worker = _start_worker()
    except KeyboardInterrupt:
        return 0
    except OperationalError as error:
        print(f"The database cannot be used: {error}", file=sys.stderr)
        return 1
    finally:
        children = [child for child in (web, worker) if child]
        for child in children:
            child.terminate()
        web.stdin.close()
        for child in children:
            with suppress(subprocess.TimeoutExpired):
                child.wait(15)
            _end_group(child)
