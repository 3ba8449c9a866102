"""Requests with their right results.

`expect` was computed by a separate program and holds to 1e-4. `published` has the figures that a
source itself prints, each with a tolerance for its rounded intermediate values.
"""

import json
from pathlib import Path

CASES = {
    path.stem: json.loads(path.read_text(encoding="utf-8"))
    for path in sorted(Path(__file__).parent.glob("*.json"))
}


def design_of(case):
    return case["endpoint"].rsplit("/", 1)[1]


def worst(result, check_id):
    """The check's entry with the highest utilisation, in a result as plain JSON."""
    entries = [check for check in result["checks"] if check["id"] == check_id]
    return max(entries, key=lambda check: check["utilisation"])


def assert_as_expected(case, result):
    expect, checks = case["expect"], result["checks"]
    assert result["verdict"] == expect["verdict"]
    assert result["governing"] == expect["governing"]
    assert sorted(result["failed_rules"]) == expect["failed_rules"]
    assert sorted({check["id"] for check in checks if check["status"] == "info"}) == expect["info"]
    assert {check["id"] for check in checks} == set(expect["utilisation"])
    for check_id, utilisation in expect["utilisation"].items():
        assert abs(worst(result, check_id)["utilisation"] - utilisation) <= 1e-4, check_id
    for figure in case["published"]:
        tolerance = figure["relative_tolerance"] * figure["value"]
        if figure["field"] == "utilisation":
            tolerance += 0.005  # printed to two decimals
        ours = worst(result, figure["check"])[figure["field"]]
        assert abs(ours - figure["value"]) <= tolerance, figure
