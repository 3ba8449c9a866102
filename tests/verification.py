"""Writes the tables of docs/verification.md from the cases: `python -m tests.verification`."""

import re
from pathlib import Path

from tests.cases import CASES, design_of, worst
from tests.design.strategies import result_of

PAGE = Path(__file__).parents[1] / "docs" / "verification.md"


def published_figures():
    lines = []
    for name, case in CASES.items():
        if not case["published"]:
            continue
        result = result_of(design_of(case), case["request"])
        lines += [f"### {case['source']}", "", f"Case `{name}`.", ""]
        lines += [
            "| Check | Figure | Published | Ours | Reason for the difference |",
            "|---|---|--:|--:|---|",
        ]
        for figure in case["published"] + case.get("departures", []):
            check, field = worst(result, figure["check"]), figure["field"]
            label = field if field == "utilisation" else f"{field}, {check['unit']}"
            cells = f"`{check['id']}` | {label} | {figure['value']} | {check[field]:.3f}"
            lines.append(f"| {cells} | {figure['reason']} |")
        lines.append("")
    return lines[:-1]


def computed_cases():
    lines = ["| Case | Verdict | Governing | Expected | Ours |", "|---|---|---|--:|--:|"]
    for name, case in CASES.items():
        result = result_of(design_of(case), case["request"])
        expected = case["expect"]["utilisation"][result["governing"]]
        cells = f"`{name}` | {result['verdict']} | `{result['governing']}`"
        lines.append(f"| {cells} | {expected:.5f} | {result['utilisation']:.5f} |")
    return lines


def current_page():
    page = PAGE.read_text(encoding="utf-8")
    for table in (published_figures, computed_cases):
        start, end = f"<!-- {table.__name__} -->", f"<!-- /{table.__name__} -->"
        page, count = re.subn(f"(?s){start}.*{end}", "\n".join([start, *table(), end]), page)
        assert count == 1, f"{PAGE.name} has no place for {table.__name__}"
    return page


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
