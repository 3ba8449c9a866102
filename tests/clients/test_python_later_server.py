"""Today's client against a later release: real answers, with what one may add to them."""

import json
import pickle

import httpx
import pytest
from msgspec.structs import replace

from timberjoin.design.examples import EXAMPLES
from timberjoin.selection.examples import SELECTION_EXAMPLES
from timberjoin_client import CatalogueCopy, UnexpectedAnswerError, Unknown, models

NAIL = {"kind": "nail", "id": "nail-4", "name": "Nail", "shank": {"ringed": True}}


@pytest.fixture
def sent():
    return []


@pytest.fixture
def answering(connect, sent):
    def answering(body):
        def answer(request):
            sent.append(request.content and json.loads(request.content))
            return httpx.Response(200, json=body)

        return connect("http://127.0.0.1", transport=httpx.MockTransport(answer))

    return answering


def test_new_fields_choices_and_checks_in_a_result(server, answering):
    body = server.client.post("/v1/design/notch", json=EXAMPLES["notch"]).json()
    body["fire_rating"] = "R30"
    body["checks"][0] |= {"id": "charring", "status": "not_required", "minutes": 30}
    body["products"][0]["evidence"] = "tested"
    result = answering(body).design_notch({})
    assert isinstance(result, models.Result)
    assert (result.checks[0].id, result.checks[0].status) == ("charring", "not_required")
    assert (result.verdict, result.products[0].evidence) == ("pass", "tested")


def test_a_new_kind_of_product(server, answering):
    body = server.client.get("/v1/products?kind=screw&limit=1").json()
    body["items"].append(NAIL)
    screw, nail = answering(body).list_products().items
    assert isinstance(screw, models.Screw)
    assert isinstance(nail, Unknown)
    assert (nail.kind, nail.id, nail.shank) == ("nail", "nail-4", {"ringed": True})


def test_a_product_is_written_back_with_its_new_fields(server, answering, sent):
    screw = server.client.get("/v1/products/spax-s-8").json()
    screw |= {"max_moisture": 18, "uses": ["fire"], "service_classes": [4]}
    client = answering(screw)
    product = pickle.loads(pickle.dumps(client.get_product("spax-s-8")))
    assert isinstance(product, models.Screw)
    client.put_product(product.id, replace(product, notes="Mine"))
    assert sent[-1].items() <= (screw | {"notes": "Mine"}).items()
    assert sent[-1].keys() >= {"kind", "max_moisture", "uses", "service_classes", "notes"}


def test_a_candidate_goes_back_with_what_is_new_in_it(server, answering, sent):
    body = server.client.post("/v1/select/notch", json=SELECTION_EXAMPLES["notch"]).json()
    request = body["candidates"][0]["request"]
    request["reinforcement"] = {"type": "straps", "count": 2}
    request["beam"]["moisture"] = 12
    client = answering(body)
    client.report_notch(client.select_notch({}).candidates[0].request)
    assert sent[-1]["reinforcement"] == request["reinforcement"]
    assert sent[-1]["beam"] == request["beam"]


def test_a_copy_keeps_what_is_new(server, answering, tmp_path):
    body = server.client.get("/v1/catalogue/changes?limit=1").json() | {"next": None}
    change = body["items"][0] | {"approval": None}
    body["items"] = [change | {"product": NAIL}, change | {"entry_type": "maker", "product": None}]
    answering(body).update_copy(CatalogueCopy(tmp_path / "copy.json"))
    assert CatalogueCopy(tmp_path / "copy.json").products["nail-4"].shank == NAIL["shank"]


@pytest.mark.parametrize("damage", [{"verdict": True}, {"utilisation": "0.5"}, {"checks": [{}]}])
def test_a_damaged_answer_is_still_refused(server, answering, damage):
    body = server.client.post("/v1/design/notch", json=EXAMPLES["notch"]).json()
    with pytest.raises(UnexpectedAnswerError):
        answering(body | damage).design_notch({})
