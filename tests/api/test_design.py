import json

import msgspec
import pytest

import timberjoin
from tests.api.samples import NOTCH, batch_of, beam_with_holes, notch_with_loads, refusal
from tests.cases import CASES, assert_as_expected
from tests.servers import app_client, bearer, sqlite_url

URL = "/v1/design/notch"
# One for each place where a design runs: the event loop, a short job, a long job.
SIZES = [("notch", NOTCH), ("notch", notch_with_loads(500)), ("hole", beam_with_holes(50, 20))]


@pytest.mark.parametrize("name", CASES)
def test_a_case_gives_its_expected_and_published_values(server, name):
    case = CASES[name]
    answer = server.client.post(case["endpoint"], json=case["request"])
    assert answer.status_code == 200
    assert_as_expected(case, answer.json())


def test_detail_and_language(client):
    summary, checks, steps, german = (
        client.post(URL + query, json=NOTCH).json()
        for query in ("?detail=summary", "", "?detail=steps", "?lang=de")
    )
    assert "checks" not in summary
    assert not any("steps" in check for check in checks["checks"])
    assert all(check["steps"] for check in steps["checks"])
    assert german["checks"][0]["title"] != checks["checks"][0]["title"]
    assert summary["utilisation"] == steps["utilisation"] == german["utilisation"]


@pytest.mark.parametrize(("design", "request_"), SIZES)
def test_any_size_gives_what_the_library_gives(client, design, request_):
    answer = client.post(f"/v1/design/{design}?detail=steps&lang=de", json=request_)
    expected = timberjoin.check(design, request_, detail="steps", lang="de")
    assert answer.content == msgspec.json.encode(expected)


@pytest.mark.parametrize(("design", "request_"), SIZES)
def test_any_size_is_refused_alike(client, design, request_):
    def post(**changes):
        return refusal(client.post(f"/v1/design/{design}", json=request_ | changes))

    assert post(code="BS") == (400, "code", "not_a_choice")
    unknown = request_["beam"] | {"timber": "gl24x"}
    assert post(beam=unknown) == (422, "beam.timber", "unknown_product")
    assert post(catalogue_revision=9) == (422, "catalogue_revision", "unknown_revision")


def test_a_write_changes_results_everywhere_and_the_old_revision_stays(tmp_path):
    def utilisation(request, revision=None):
        pin = {"catalogue_revision": revision}
        if "items" in request:
            batch = client.post("/v1/design/batch", json=request | pin).json()
            return batch["results"][-1]["result"]["utilisation"]
        return client.post(URL, json=request | pin).json()["utilisation"]

    requests = [NOTCH, notch_with_loads(500), batch_of(200)]
    with app_client(url := sqlite_url(tmp_path)) as client:
        (before,) = {utilisation(request) for request in requests}
        screw = client.get("/v1/products/spax-s-8").json() | {"tensile_capacity_kn": 9}
        client.put("/v1/products/spax-s-8", json=screw, headers=bearer(url)).raise_for_status()
        (after,) = {utilisation(request) for request in requests}
        assert after > before
        assert {utilisation(request, 1) for request in requests} == {before}
        assert {utilisation(request, 2.0) for request in requests} == {after}


@pytest.mark.parametrize("media_type", ["application/x-www-form-urlencoded", "text/plain"])
def test_the_body_is_read_as_json_whatever_curl_calls_it(client, media_type):
    answer = client.post(URL, content=json.dumps(NOTCH), headers={"Content-Type": media_type})
    assert answer.json()["verdict"] == "pass"
