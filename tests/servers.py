"""The service for tests: in this process, or as a process of its own on loopback."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import psutil
import pytest
from litestar.testing import TestClient

from timberjoin.api.app import create_app
from timberjoin.api.settings import Settings
from timberjoin_catalogue.keys import create_key
from timberjoin_catalogue.store import Store


def sqlite_url(folder):
    return f"sqlite:///{Path(folder, 'timberjoin.db').as_posix()}"


@contextmanager
def app_client(database_url, **settings):
    """An httpx client of the app in this process. Jobs run in real workers."""
    app = create_app(Settings(database_url=database_url, **settings))
    with TestClient(app, raise_server_exceptions=False) as client:
        yield client


def bearer(database_url, name="tests"):
    """Make a key, and return the header that carries it."""
    with Store(database_url) as store:
        return {"Authorization": f"Bearer {create_key(store.database, name)}"}


def require(present, what):
    """Skip without a tool, but fail in CI, which installs it."""
    if not present:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"needs {what}")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, f"not within {seconds} s"
        time.sleep(0.02)
    return outcome


def is_gone(process):
    """Of a psutil process. An orphan stays a zombie where nothing reaps it, as in a container."""
    try:
        # It shows as a zombie once its first thread has ended, before it can be reaped.
        return process.status() == psutil.STATUS_ZOMBIE and process.num_threads() == 1
    except psutil.NoSuchProcess:
        return True


def environment_with(**settings):
    """This process's environment, with these as its only TIMBERJOIN_ variables."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("TIMBERJOIN_")}
    given = {name: value for name, value in settings.items() if value is not None}
    return kept | {f"TIMBERJOIN_{name.upper()}": str(value) for name, value in given.items()}


class Server:
    """`timberjoin serve` on a free port. Keyword arguments become TIMBERJOIN_ variables."""

    def __init__(
        self,
        database_url,
        *arguments,
        command=(sys.executable, "-m", "timberjoin", "serve"),
        cwd=None,
        **settings,
    ):
        self.database_url = database_url
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.client = httpx.Client(base_url=self.url, timeout=120, trust_env=False)
        self._command = [*command, "--port", str(self.port), *arguments]
        self._cwd = cwd
        self._environment = environment_with(database_url=database_url, **settings)
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name, "log")

    def start(self):
        """Start it, or start it again on the same port, and wait until it answers."""
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(
                self._command, cwd=self._cwd, env=self._environment, stdout=log, stderr=log
            )
        try:
            wait_until(self._answers, 90)
        except BaseException:
            self.process.kill()
            raise
        return self

    def stop(self):
        self.process.terminate()
        try:
            return self.process.wait(60)
        finally:
            self.process.kill()

    def kill(self):
        self.process.kill()
        self.process.wait()

    def log(self):
        return self._log.read_text(encoding="utf-8")

    def log_lines(self):
        return [json.loads(line) for line in self.log().splitlines()]

    def children(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def _answers(self):
        assert self.process.poll() is None, self.log()
        with suppress(httpx.TransportError):
            return self.client.get("/ready").status_code == 200

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.client.close()
        self.stop()
        self._folder.cleanup()
