"""docker-compose.yml's services as plain processes, on a PostgreSQL and a Redis of their own."""

import os
import re
import secrets
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import psycopg
import yaml
from django.conf import settings

from tests.faults.processes import Process, free_port, until

ROOT = Path(__file__).parents[2]
COMPOSE = ROOT / "docker-compose.yml"
SITE = "https://catv.test"
LEASE, TICK = 1.5, 0.5
_POSTGRES = sorted(Path("/usr/lib/postgresql").glob("*/bin"))[-1:]


def environment(**values):
    """Nothing that names another server is inherited."""
    return {
        "PATH": os.pathsep.join(map(str, [Path(sys.executable).parent, *_POSTGRES, os.environ["PATH"]])),
        "LANG": "C.UTF-8",
        # Under a limit on the size of files, Python would leave cut-off bytecode behind.
        "PYTHONDONTWRITEBYTECODE": "1",
        "CATV_DATA_DIR": str(settings.DATA_DIR),
        "CATV_JOB_LEASE": str(LEASE),
        "CATV_JOB_TICK": str(TICK),
        "CATV_WEB_WORKERS": "1",
        "HOME": str(Path.home()),
        **values,
    }


def dot_env():
    """The secrets are this process's, so that it can sign people in, and sign as them."""
    return {
        "CATV_SITE_URL": SITE,
        "CATV_SECRET_KEY": settings.SECRET_KEY,
        "CATV_SIGNING_SECRET": settings.SIGNING_SECRET,
        "POSTGRES_PASSWORD": secrets.token_hex(),
        "REDIS_PASSWORD": secrets.token_hex(),
    }


def services_with(values, ports):
    """Filled in as Compose would, with each address moved to loopback and each port to a free one."""
    text = re.sub(
        r"@(postgres|redis):|0\.0\.0\.0", lambda m: "@127.0.0.1:" if m[1] else "127.0.0.1", COMPOSE.read_text()
    )
    text = re.sub(r"\b(8000|5432|6379)\b", lambda found: str(ports[found[0]]), text)
    text = re.sub(r"\$\{(\w+):([?-])(.*?)}", lambda found: values[found[1]] if found[2] == "?" else found[3], text)
    return yaml.safe_load(text)["services"]


class Stack:
    def __init__(self, folder):
        self.folder, self.processes = folder, {}
        self.ports = {port: free_port() for port in ("8000", "5432", "6379")}
        self.port, self.services = self.ports["8000"], services_with(dot_env(), self.ports)
        self.database_url = self.services["web"]["environment"]["DATABASE_URL"]
        # PostgreSQL refuses to run as root.
        self._owner = {"user": "postgres", "group": "postgres"} if os.geteuid() == 0 else {}
        options = ["-h", "127.0.0.1", "-p", str(self.ports["5432"]), "-k", "", "-c", "fsync=off"]
        self.postgres = self._add("postgres", ["postgres", "-D", folder / "cluster", *options], **self._owner)
        self.redis = self._add("redis", [*self.services["redis"]["command"], "--bind", "127.0.0.1", "--dir", folder])
        self.web, self.worker, self.beat = (
            self._add(name, self.services[name]["command"]) for name in ("web", "worker", "beat")
        )

    def environment_of(self, name):
        return environment(**{key: str(value) for key, value in self.services[name]["environment"].items()})

    def _add(self, name, command, **options):
        self.processes[name] = Process(command, self.folder / f"{name}.log", env=self.environment_of(name), **options)
        return self.processes[name]

    def healthy(self, name):
        """By the service's own health check."""
        check = self.services[name]["healthcheck"]["test"][1:]
        return subprocess.run(check, env=self.environment_of(name), capture_output=True, timeout=90).returncode == 0

    def create(self):
        """What the PostgreSQL image does at its first start."""
        asked, password = self.services["postgres"]["environment"], self.folder / "password"
        password.write_text(asked["POSTGRES_PASSWORD"])
        if self._owner:
            for path in (self.folder, password):
                shutil.chown(path, **self._owner)
        options = ["-U", asked["POSTGRES_USER"], "--pwfile", password, "-A", "md5", asked["POSTGRES_INITDB_ARGS"]]
        command = ["initdb", "--no-sync", "-D", self.folder / "cluster", *options]
        subprocess.run(command, env=environment(), cwd="/", check=True, stdout=subprocess.DEVNULL, **self._owner)
        self.start("postgres")
        self.add_database(asked["POSTGRES_DB"])

    def add_database(self, name):
        server = self.database_url.rpartition("/")[0]
        with psycopg.connect(f"{server}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{server}/{name}"

    def start(self, *names):
        for name in names:
            self.processes[name].start()
            if name in ("postgres", "redis"):
                until(lambda name=name: self.healthy(name))

    def stop(self):
        for process in (self.beat, self.worker, self.web, self.redis):
            process.stop()
        self.postgres.stop(signal.SIGQUIT)
