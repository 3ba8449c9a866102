import pytest

from tests.cases import CASES, assert_as_expected


@pytest.mark.parametrize("name", CASES)
def test_a_case_gives_its_expected_and_published_values(server, name):
    case = CASES[name]
    answer = server.client.post(case["endpoint"], json=case["request"])
    assert answer.status_code == 200
    assert_as_expected(case, answer.json())


def test_in_process(client):
    assert client.get("/health").status_code == 200
    assert client.get("/healthx").json()["status"] == 404
    assert client.post("/health").json()["status"] == 405
