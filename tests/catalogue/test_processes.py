"""Real servers and commands on one database, with a killed process and a stopped database."""

import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
import sqlalchemy as sa

from tests.catalogue.samples import ENTRIES, changed, many_screws, put
from tests.postgres import PostgresCluster
from tests.servers import Server, bearer, environment_with, sqlite_url, wait_until
from timberjoin.design.examples import EXAMPLES
from timberjoin_catalogue.changes import entries_of
from timberjoin_catalogue.keys import revoke_key
from timberjoin_catalogue.store import Store


@pytest.fixture(scope="module")
def cluster():
    with PostgresCluster() as cluster:
        yield cluster


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def replicas(request, tmp_path_factory):
    """Two servers that start at once on an empty database."""
    if request.param == "sqlite":
        url = sqlite_url(tmp_path_factory.mktemp("replicas"))
    else:
        url = request.getfixturevalue("cluster").new_database()
    servers = [Server(url), Server(url)]
    with ExitStack() as running:
        with ThreadPoolExecutor(2) as threads:
            list(threads.map(running.enter_context, servers))
        key = bearer(url)
        for server in servers:
            server.client.headers.update(key)
        yield servers


def put_notes(server, notes, **headers):
    product = server.client.get("/v1/products/c24").json() | {"notes": notes}
    return server.client.put("/v1/products/c24", json=product, headers=headers)


def design(server):
    return server.client.post("/v1/design/notch", json=EXAMPLES["notch"]).json()


def test_replicas_agree_within_a_second(replicas):
    for writer, reader in (replicas, replicas[::-1]):
        revision = int(put_notes(writer, writer.url).headers["Catalogue-Revision"])
        assert design(writer)["catalogue_revision"] == revision
        wait_until(lambda: design(reader)["catalogue_revision"] == revision, 1)  # noqa: B023
        assert design(reader) == design(writer)


def test_twenty_writers_of_one_product_lose_nothing(replicas):
    def add_alias(number):
        client, path = replicas[number % 2].client, "/v1/products/c30"
        while True:
            read = client.get(path)
            product = read.json() | {"aliases": [*read.json()["aliases"], str(number)]}
            answer = client.put(path, json=product, headers={"If-Match": read.headers["ETag"]})
            if answer.status_code != 412:
                return int(answer.headers["Catalogue-Revision"])
            time.sleep(0.02 * number)

    with ThreadPoolExecutor(20) as threads:
        revisions = sorted(threads.map(add_alias, range(20)))
    assert revisions == list(range(revisions[0], revisions[0] + 20))
    for server in replicas:
        product = server.client.get(f"/v1/products/c30?revision={revisions[-1]}").json()
        assert sorted(map(int, product["aliases"])) == list(range(20))


def test_a_revoked_key_stops_working_everywhere(replicas):
    key = bearer(replicas[0].database_url, "leaving")
    assert [put_notes(server, "Mine", **key).status_code for server in replicas] == [200, 200]
    with Store(replicas[0].database_url) as store:
        revoke_key(store.database, "leaving")
    wait_until(lambda: all(put_notes(s, "Mine", **key).status_code == 401 for s in replicas), 2)


@pytest.mark.parametrize("replicas", ["postgresql"], indirect=True)
def test_designs_outlast_the_database_and_writes_come_back(replicas, cluster):
    first, second = replicas
    revision = int(put_notes(first, "Before").headers["Catalogue-Revision"])
    wait_until(lambda: design(second)["catalogue_revision"] == revision)
    before = design(first)
    cluster.stop()
    try:
        for server in replicas:
            refused = put_notes(server, "During")
            assert (refused.status_code, "Retry-After" in refused.headers) == (503, True)
            assert (
                server.client.post("/v1/catalogue/imports", content=many_screws(1)).status_code
                == 503
            )
            assert server.client.get("/v1/catalogue/revisions").status_code == 503
            assert design(server) == before
    finally:
        cluster.start()
    wait_until(lambda: put_notes(second, "After").status_code == 200)
    wait_until(lambda: design(first)["catalogue_revision"] == revision + 1)


# `timberjoin catalogue import`, which reports and waits when it gets to a point in its write.
PAUSING_IMPORT = """
import sys, time
import sqlalchemy as sa
from timberjoin.cli.main import main

event, statement = sys.argv[1:3]

@sa.event.listens_for(sa.Engine, event)
def pause(*arguments):
    if event == "commit" or arguments[2].startswith(statement):
        print("paused", flush=True)
        time.sleep(60)

main(["catalogue", "import", sys.argv[3]])
"""


@pytest.mark.parametrize(
    "point", [("after_cursor_execute", "INSERT INTO entries"), ("commit", "")], ids=lambda p: p[0]
)
def test_a_killed_import_leaves_the_old_revision_whole(store, database_url, tmp_path, point):
    file = tmp_path / "screws.csv"
    file.write_bytes(many_screws(2000))  # More than SQLite holds back in memory.
    command = [sys.executable, "-c", PAUSING_IMPORT, *point, file]
    environment = environment_with(database_url=database_url)
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline() == "paused\n"
            assert store.newest().revision == 1
        finally:
            process.kill()
    with Store(database_url) as reopened:
        assert set(entries_of(reopened.newest())) == ENTRIES
        assert put(reopened, changed("c24", notes="The lock is free")).revision == 2
        with reopened.database.reading() as connection:
            assert connection.scalar(sa.text("SELECT count(*) FROM entries")) == len(ENTRIES) + 1
