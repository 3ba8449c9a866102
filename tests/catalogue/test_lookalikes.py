import json

import pytest

from tests.catalogue.samples import changed, faults_of, imported, put
from tests.servers import sqlite_url
from timberjoin_catalogue.approvals import Approval
from timberjoin_catalogue.refusals import UnprocessableError
from timberjoin_catalogue.store import Store

BOLT = "bolt-m12-4.8"


@pytest.fixture
def store(tmp_path):
    with Store(sqlite_url(tmp_path)) as store:
        yield store


def refusal(store, *entries):
    with pytest.raises(UnprocessableError) as raised:
        put(store, *entries)
    [fault] = raised.value.faults
    return fault.field, fault.cause


def test_a_german_name_cannot_stay_behind(store):
    mismatch = ("name_de", "name_mismatch")
    assert refusal(store, changed(BOLT, name="Fitted bolt")) == mismatch
    assert refusal(store, changed(BOLT, id="copy", name="Fitted bolt")) == mismatch
    twins = [changed(BOLT, id=name, name=name, name_de="Passbolzen") for name in "ab"]
    assert refusal(store, *twins) == mismatch
    put(store, changed(BOLT, id="same-name"), changed(BOLT, name="Fitted bolt", name_de=None))
    assert store.newest().products[BOLT].name_in("de") == "Fitted bolt"


def test_an_import_names_the_row_of_a_german_name_that_stayed_behind():
    [fault] = faults_of(f"id,name\n{BOLT},Fitted bolt")
    assert (fault.row, fault.column, fault.cause) == (2, "name_de", "name_mismatch")
    [bolt] = imported(f"id,name,name_de\n{BOLT},Fitted bolt,Passbolzen")
    assert (bolt.name_in("en"), bolt.name_in("de")) == ("Fitted bolt", "Passbolzen")


def test_an_edition_has_one_spelling(store):
    duplicate = ("edition", "duplicate_edition")
    assert refusal(store, changed("assy-plus-vg-8", edition="22.01.2026")) == duplicate
    assert refusal(store, Approval(number="Z-9.1-519", edition="März 2011")) == duplicate
    put(store, changed("assy-plus-vg-8", edition="23.01.2026"))
    assert refusal(store, changed("assy-plus-vg-6", edition="2026-01-23")) == duplicate
    [fault] = faults_of(json.dumps([{"id": "assy-plus-vg-8", "edition": "22.01.2026"}]))
    assert (fault.row, fault.cause) == (1, "duplicate_edition")
    assert "2026-01-22" in fault.message
