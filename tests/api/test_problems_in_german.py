import pytest

from tests.api.samples import NOTCH


@pytest.mark.parametrize(
    ("path", "body", "title", "words"),
    [
        ("/v1/nothing", {}, "Nicht gefunden", "diesen Pfad gibt es nicht"),
        ("/v1/catalogue/imports", {}, "Nicht angemeldet", "ein Schlüssel fehlt"),
        (
            "/v1/design/notch",
            NOTCH | {"catalogue_revision": 99},
            "Nicht verarbeitbarer Inhalt",
            "Revision 99 gibt es nicht",
        ),
    ],
)
def test_the_server_s_own_faults_have_their_german(client, path, body, title, words):
    problem = client.post(f"{path}?lang=de", json=body).json()
    assert problem["title"] == title
    assert words in problem["detail"]
    assert words in problem["errors"][0]["message"]
