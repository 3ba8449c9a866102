import json
from datetime import date

import pytest

from tests.catalogue.samples import changed, faults_of, imported, put
from tests.servers import sqlite_url
from timberjoin_catalogue.approvals import Approval
from timberjoin_catalogue.refusals import UnprocessableError
from timberjoin_catalogue.store import Store

BOLT = "bolt-m12-4.8"
DAY = date(2026, 11, 30)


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


@pytest.mark.parametrize("number", ["ETA 19/0129", "eta-19/0129", "ETA\u201319/0129", "ETA19-0129"])
def test_a_number_has_one_spelling(store, number):
    withdrawn = Approval(number=number, edition="2019-04-12", withdrawn_on=DAY)
    assert refusal(store, withdrawn) == ("number", "duplicate_approval")
    [fault] = faults_of(f"id;approval\nwb-t-16;{number}")
    assert (fault.row, fault.column, fault.cause) == (2, "approval", "duplicate_approval")
    assert "ETA-19/0129" in fault.message


def test_numbers_that_are_parted_differently_are_two(store):
    put(store, Approval(number="Z-9.15-19"))
    assert ("Z-9.15-19", None) in store.newest().approvals


@pytest.mark.parametrize("end", ["valid_until", "withdrawn_on"])
def test_an_end_needs_its_edition(store, end):
    assert refusal(store, Approval(number="ETA-19/0129", **{end: DAY})) == ("edition", "missing")
    [fault] = faults_of(f"number;edition;{end}\nETA-19/0129;;30.11.2026")
    assert (fault.row, fault.column, fault.nearest) == (2, "edition", ("2019-04-12",))


def test_an_end_without_an_edition_stands_where_it_is_meant(store):
    ended = Approval(number="ETA-19/0129", withdrawn_on=DAY)
    put(store, ended, changed("wb-t-16", edition=None), Approval(number="New", valid_until=DAY))
    newest = store.newest()
    assert newest.lapse(newest.products["wb-t-16"], DAY) == "withdrawn"
    assert ended in imported(
        "number;edition;withdrawn_on\nETA-19/0129;;30.11.2026\nETA-19/0129;2019-04-12;"
    )


def test_a_mistyped_id_is_named_with_the_nearest():
    first, *_ = faults_of("kind;id;tensile_capacity_kn\nscrew;vgz9;24")
    assert "'vgz9' is not in the catalogue" in first.message
    assert first.nearest[0] == "vgz-9"
