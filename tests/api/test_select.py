import pytest

from tests.selection.asking import example, from_case
from timberjoin.selection.selections import SELECTIONS


@pytest.mark.parametrize("name", SELECTIONS)
def test_every_candidate_passes_when_it_is_posted(client, name):
    answer = client.post(f"/v1/select/{name}", json=example(name))
    assert answer.status_code == 200
    candidates = answer.json()["candidates"]
    assert len(candidates) >= 2
    for candidate in candidates:
        result = client.post(f"/v1/design/{name}", json=candidate["request"]).json()
        assert result["verdict"] == "pass"
        for field in ("utilisation", "governing", "warnings"):
            assert result[field] == candidate[field]


def test_the_answer_is_in_the_language_asked_for(client):
    name, request = from_case("notch-hilti-rods")
    answer = client.post(f"/v1/select/{name}?lang=de", json=request).json()
    assert answer["message"].startswith("Eine Verstärkung ist erforderlich.")
    assert "Am Auflager" in answer["candidates"][0]["description"]
    assert any("höchstens 20 mm" in each["message"] for each in answer["rejected"])


def test_nothing_that_holds_is_still_an_answer(client):
    request = example("notch", support=None, loads=[{"duration": "long", "shear_kn": 300}])
    answer = client.post("/v1/select/notch", json=request)
    assert (answer.status_code, answer.json()["candidates"]) == (200, [])
    assert answer.json()["obstacles"][0]["id"] == "shear_residual"


@pytest.mark.parametrize(
    ("name", "changes", "status", "field"),
    [
        ("notch", {"reinforcement": None}, 400, "reinforcement"),
        ("support", {"support": {"reinforcement": None}}, 400, "support.reinforcement"),
        ("support", {"options": {"types": ["screws"]}}, 400, "options.types"),
        ("tension-joint", {"options": {"types": ["screws"]}}, 400, "options.types[0]"),
        ("hole", {"options": {"manufacturers": ["Spaks"]}}, 422, "options.manufacturers[0]"),
        ("notch", {"notch": {"remaining_depth_mm": 900}}, 422, "notch.remaining_depth_mm"),
        ("notch", {"catalogue_revision": 99}, 422, "catalogue_revision"),
    ],
)
def test_a_refusal_names_the_field(client, name, changes, status, field):
    answer = client.post(f"/v1/select/{name}", json=example(name, **changes))
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (status, field)


def test_a_large_request_is_answered_too(client):
    loads = [{"name": "x" * 150, "duration": "medium", "shear_kn": kn / 10} for kn in range(500)]
    answer = client.post(
        "/v1/select/notch", json=example("notch", loads=loads, options={"limit": 1})
    )
    assert answer.json()["candidates"][0]["request"]["loads"] == loads
