"""Which catalogue a command uses."""

import json
from pathlib import Path

import pytest

from tests.catalogue.samples import changed, put
from tests.cli.samples import PASSING, batch_of
from tests.servers import Server, bearer, sqlite_url
from timberjoin.cli.local import Local
from timberjoin_catalogue.store import Store


def weaken_the_screw(url):
    with Store(url) as store:
        put(store, changed("spax-s-8", tensile_capacity_kn=10))


def test_without_a_database_none_is_created(timberjoin):
    assert timberjoin("check notch -", PASSING).stderr == ""
    named = timberjoin("check notch -", PASSING, TIMBERJOIN_DATABASE_URL="sqlite:///absent.db")
    assert (named.exit_code, "absent.db does not exist" in named.stderr) == (0, True)
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize("name", ["timberjoin.db", "named.db"])
def test_the_default_or_the_named_database_is_used(timberjoin, name):
    weaken_the_screw(f"sqlite:///{name}")
    before = list(Path().iterdir())
    variables = {"TIMBERJOIN_DATABASE_URL": "sqlite:///named.db"} if name == "named.db" else {}
    for request, status in ((PASSING, 1), (PASSING | {"catalogue_revision": 1}, 0)):
        assert timberjoin("check notch -", request, **variables).exit_code == status
    assert list(Path().iterdir()) == before


@pytest.mark.parametrize(
    ("first_step", "command", "given"),
    [
        ("batch", "batch -", batch_of(*[PASSING] * 101)),
        ("design", "report notch - -o - --format html", PASSING),
    ],
    ids=["batch", "report"],
)
def test_a_write_in_between_changes_nothing(timberjoin, monkeypatch, first_step, command, given):
    def then_write(*arguments):
        answer = step(*arguments)
        weaken_the_screw("sqlite:///timberjoin.db")
        return answer

    Store("sqlite:///timberjoin.db").close()
    undisturbed, step = timberjoin(command, given), getattr(Local, first_step)
    monkeypatch.setattr(Local, first_step, then_write)
    done = timberjoin(command, given)
    assert (done.exit_code, done.stdout) == (0, undisturbed.stdout)
    assert timberjoin(command, given).exit_code == 1


def test_a_service_with_a_key_and_a_prefix(timberjoin, tmp_path_factory):
    url = sqlite_url(tmp_path_factory.mktemp("firm"))
    weaken_the_screw(url)
    key = bearer(url)["Authorization"].removeprefix("Bearer ")
    with Server(url, require_key=True, path_prefix="/tj") as server:
        command = f"check notch - --json --url {server.url}/tj"
        done = timberjoin(command, PASSING, TIMBERJOIN_API_KEY=key)
        without = timberjoin(command, PASSING)
    assert (done.exit_code, json.loads(done.stdout)["catalogue_revision"]) == (1, 2)
    assert (without.exit_code, "TIMBERJOIN_API_KEY" in without.stderr) == (3, True)
