from concurrent.futures import ThreadPoolExecutor
from urllib.parse import unquote

import pytest

from tests.report.samples import many_holes, varied
from timberjoin.design.examples import EXAMPLES

NOTCH = EXAMPLES["notch"]


@pytest.mark.parametrize("design", EXAMPLES)
def test_each_design_has_a_drawing(client, design):
    answer = client.post(f"/v1/report/{design}?format=svg", json=EXAMPLES[design])
    assert answer.headers["content-type"] == "image/svg+xml"
    assert answer.headers["content-disposition"] == f'inline; filename="{design}.svg"'
    assert "Dimensions in mm" in answer.text


def test_a_report_is_a_pdf_by_default(client):
    answer = client.post("/v1/report/notch", json=NOTCH)
    assert answer.headers["content-type"] == "application/pdf"
    assert answer.content.startswith(b"%PDF-")


def test_a_failing_design_gets_its_report_in_the_language_asked_for(client):
    _, request = varied("notch", reinforcement=None)
    answer = client.post("/v1/report/notch?format=html&lang=de", json=request)
    assert answer.status_code == 200
    assert answer.headers["content-type"] == "text/html; charset=utf-8"
    assert answer.headers["content-security-policy"].startswith("default-src 'none'")
    assert "NACHWEIS NICHT ERFÜLLT" in answer.text


def test_the_title_is_the_file_name_as_typed(client):
    title = 'Träger 3/4"; filename="x.exe" %0d <b> 梁'
    answer = client.post("/v1/report/notch?format=svg", json={**NOTCH, "title": title})
    kind, plain, encoded = answer.headers["content-disposition"].split("; ")
    assert (kind, plain) == ("inline", 'filename="notch.svg"')
    assert unquote(encoded) == f"filename*=UTF-8''{title}.svg"


@pytest.mark.parametrize(
    ("query", "changes", "status", "field"),
    [
        ("format=docx", {}, 400, "format"),
        ("format=svg", {"beam__width_mm": 0.2}, 400, "beam.width_mm"),
        ("format=svg", {"colour": "red"}, 400, "colour"),
        ("format=svg", {"title": "a\r\nb"}, 400, "title"),
        ("format=html", {"catalogue_revision": 99}, 422, "catalogue_revision"),
        ("format=pdf", {"beam__timber": "gl25h"}, 422, "beam.timber"),
    ],
)
def test_bad_input_is_a_problem_that_names_its_field(client, query, changes, status, field):
    answer = client.post(f"/v1/report/notch?{query}", json=varied("notch", **changes)[1])
    assert answer.status_code == status
    assert answer.json()["errors"][0]["field"] == field


def test_designs_and_drawings_are_answered_while_a_pdf_is_set(server):
    def both():
        for path in ("/v1/design/notch", "/v1/report/notch?format=svg"):
            assert server.client.post(path, json=NOTCH).status_code == 200

    both()
    with ThreadPoolExecutor(1) as thread:
        pdf = thread.submit(
            server.client.post, "/v1/report/hole", json=many_holes(5, 1)[1], timeout=120
        )
        answered = 0
        while answered < 10 and not pdf.done():
            both()
            answered += 1
        assert answered == 10
        assert pdf.result().content.startswith(b"%PDF-")
