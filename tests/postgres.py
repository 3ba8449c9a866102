"""A private PostgreSQL cluster on loopback, which a test may stop and start again."""

import itertools
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import psycopg

from tests.servers import free_port, require


def find_binaries():
    """The folder of `initdb` and `pg_ctl`, or None. Debian keeps them off the PATH."""
    if on_path := shutil.which("initdb"):
        return Path(on_path).resolve().parent
    installed = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return max((path.parent for path in installed), default=None)


class PostgresCluster:
    """Use it in a `with`. `new_database()` gives the URL of an empty database."""

    def __init__(self):
        self._binaries = find_binaries()
        require(self._binaries, "PostgreSQL's initdb and pg_ctl")
        self._folder = Path(tempfile.mkdtemp(prefix="timberjoin-postgres-"))
        self._names = (f"test_{number}" for number in itertools.count())
        self._running = False
        # PostgreSQL refuses to run as root.
        self._user = "postgres" if os.name == "posix" and os.geteuid() == 0 else None
        if self._user:
            shutil.chown(self._folder, self._user)
        self.port = free_port()

    def __enter__(self):
        self._run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "-N")
        with (self._folder / "data" / "postgresql.conf").open("a") as settings:
            # Without fsync a commit still outlives the server, though not the machine.
            settings.write(
                f"port = {self.port}\nlisten_addresses = '127.0.0.1'\n"
                "unix_socket_directories = ''\nfsync = off\nshared_buffers = 16MB\n"
            )
        self.start()
        return self

    def __exit__(self, *_error):
        self.stop()
        shutil.rmtree(self._folder, ignore_errors=True)

    def start(self):
        if not self._running:
            self._run("pg_ctl", "start", "--wait", "--log", self._folder / "log")
            self._running = True

    def stop(self):
        """Stop as in a crash: no connection is told, and the next start recovers."""
        if self._running:
            self._run("pg_ctl", "stop", "--wait", "--mode", "immediate")
            self._running = False

    def new_database(self):
        name = next(self._names)
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self._url(name)

    def _url(self, database):
        return f"postgresql://postgres@127.0.0.1:{self.port}/{database}"

    def _run(self, program, *arguments):
        subprocess.run(
            [self._binaries / program, "-D", self._folder / "data", *arguments],
            check=True,
            stdout=subprocess.DEVNULL,
            cwd=self._folder,
            user=self._user,
        )
