"""Processes that a test starts, and may then mistreat."""

import os
import resource
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from pathlib import Path


def until(condition, patience=90):
    """Gives the condition's first true value. The patience only ends a test that would hang."""
    end, pause = time.monotonic() + patience, 0.02
    while not (value := condition()):
        assert time.monotonic() < end, "It never happened"
        time.sleep(pause := min(1.25 * pause, 0.3))
    return value


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def _living():
    """The parent of each process that has not ended."""
    parents = {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError, ValueError):
            state, parent = stat.read_text().rpartition(")")[2].split()[:2]
            if state != "Z":
                parents[int(stat.parent.name)] = int(parent)
    return parents


def children_of(pid):
    return [child for child, parent in _living().items() if parent == pid]


def family_of(pid):
    return [pid, *(member for child in children_of(pid) for member in family_of(child))]


def kill(pids):
    for pid in pids:
        with suppress(ProcessLookupError):
            os.kill(pid, signal.SIGKILL)
    until(lambda: not set(pids) & set(_living()))


class Process:
    def __init__(self, command, log, **options):
        self.command, self.log, self.options, self.running = command, log, options, None

    def start(self):
        if not self.running or self.running.poll() is not None:
            with self.log.open("a") as log:
                streams = {"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log}
                self.running = subprocess.Popen(self.command, cwd="/", **streams, **self.options)
        return self

    @property
    def pid(self):
        return self.running.pid

    def stop(self, how=None):
        """By a signal to it alone, or else by killing it and all that it started."""
        if self.running and self.running.poll() is None:
            if how:
                self.running.send_signal(how)
            else:
                kill(family_of(self.pid))
            self.running.wait(60)


@contextmanager
def full_disk(*processes, room=4096):
    """No file of theirs can grow past `room` bytes: a write is cut short there, and the next one fails."""
    pids = [pid for process in processes for pid in family_of(process.pid)]
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    for pid in pids:
        resource.prlimit(pid, resource.RLIMIT_FSIZE, (room, usual[1]))
    try:
        yield
    finally:
        for process in processes:
            for pid in family_of(process.pid):
                resource.prlimit(pid, resource.RLIMIT_FSIZE, usual)
