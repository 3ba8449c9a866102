"""Requests of a chosen size, and what every problem must look like."""

from timberjoin.design.examples import EXAMPLES

NOTCH = EXAMPLES["notch"]


def notch_with_loads(count):
    """The last load is the worst."""
    loads = [{"duration": "medium", "shear_kn": 55 * (n + 1) / count} for n in range(count)]
    return NOTCH | {"loads": loads}


def beam_with_holes(holes, loads):
    example = EXAMPLES["hole"]
    (hole,), (load,) = example["holes"], example["loads"]
    return example | {
        "beam": example["beam"] | {"length_mm": 90_000},
        "supports_mm": [150, 89_000],
        "holes": [hole | {"left_mm": 1500 + 1700 * index} for index in range(holes)],
        "loads": [load | {"holes": load["holes"] * holes}] * loads,
    }


def batch_of(count, design="notch", request=NOTCH):
    return {"items": [{"design": design, "request": request}] * count}


def refusal(answer):
    """Status, field and cause of a problem."""
    assert answer.headers["content-type"] == "application/problem+json", answer.text[:500]
    problem = answer.json()
    fault = problem["errors"][0]
    assert problem["status"] == answer.status_code
    assert problem["title"]
    assert fault["field"] in problem["detail"]
    assert fault["message"] in problem["detail"]
    return answer.status_code, fault["field"], fault["cause"]
