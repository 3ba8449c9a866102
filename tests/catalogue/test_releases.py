"""A database or export of a release opens whole in every later one. Never edit `releases/`."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import msgspec
import pytest
import sqlalchemy as sa
from alembic import command, config

from tests.catalogue.samples import EMPTY, changed, imported, put
from timberjoin_catalogue.changes import entries_of
from timberjoin_catalogue.database import Database
from timberjoin_catalogue.keys import list_keys, name_of_key
from timberjoin_catalogue.store import Store

RELEASES = sorted((Path(__file__).parent / "releases").iterdir())
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def assert_whole(entries, release):
    """Later releases may add fields, but every field of this one keeps its value."""
    export = json.loads((release / "export.json").read_bytes())

    def key(entry):
        return entry.get("id", ""), entry.get("number", ""), entry["edition"] or ""

    then = sorted(export["products"] + export["approvals"], key=key)
    now = sorted(json.loads(msgspec.json.encode(list(entries))), key=key)
    assert [{f: new[f] for f in old} for old, new in zip(then, now, strict=True)] == then


def restore(release, database_url):
    dump = (release / "database.sql").read_text(encoding="utf-8")
    url = sa.make_url(database_url)
    is_sqlite = url.drivername == "sqlite"
    with closing(sqlite3.connect(url.database if is_sqlite else ":memory:")) as source:
        source.executescript(dump)
        if not is_sqlite:
            copy_to_postgresql(source, database_url)


def copy_to_postgresql(source, database_url):
    source.row_factory = sqlite3.Row
    [schema] = source.execute("SELECT * FROM alembic_version").fetchone()
    with closing(Database(database_url)) as database, database.writing() as connection:
        settings = config.Config(attributes={"connection": connection})
        settings.set_main_option("script_location", "timberjoin_migrations:.")
        command.upgrade(settings, schema)
        connection.exec_driver_sql("SET LOCAL TIME ZONE 'UTC'")
        for table in ("entries", "revisions", "api_keys", "shipped_data"):
            rows = [tuple(row) for row in source.execute(f"SELECT * FROM {table}")]
            places = ", ".join(["%s"] * len(rows[0]))
            connection.exec_driver_sql(f"INSERT INTO {table} VALUES ({places})", rows)


@each_release
def test_its_database_opens_whole(release, database_url):
    restore(release, database_url)
    facts = json.loads((release / "facts.json").read_bytes())
    newest = len(facts["revisions"])
    with Store(database_url) as store:
        assert_whole(entries_of(store.at(newest)), release)
        revisions = json.loads(msgspec.json.encode(store.history.revisions(newest, newest)))
        assert all(
            a.items() <= b.items() for a, b in zip(facts["revisions"], revisions, strict=True)
        )
        assert len(store.history.changes(0, newest, 0, 1000)) == sum(
            revision["change_count"] for revision in revisions
        )
        keys = list_keys(store.database)
        assert {key: name_of_key(key, keys) for key in facts["keys"]} == facts["keys"]
        assert store.newest().products["vgz-9"] == store.at(newest).products["vgz-9"]  # Edited.
        assert put(store, changed("c24", notes="Still writable")).revision > newest


@each_release
@pytest.mark.parametrize("name", ["export.json", "export.csv", "export-de.csv", "export.xlsx"])
def test_its_exports_import_whole(release, name):
    assert_whole(imported((release / name).read_bytes(), EMPTY), release)
