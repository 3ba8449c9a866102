"""A formula on the page must say what was computed."""

import math

import pytest

from tests.browser.pages import expect_verdict
from tests.cases import CASES

# Sets each step, and reads the MathML of its formula back as Python, as a reader would.
READ_BACK = """async (steps) => {
    const { stepList } = await import("./web/design/steps.js");
    const read = (node) => {
        const parts = [...node.children].map(read);
        if (node.localName === "mfrac") return `((${parts[0]})/(${parts[1]}))`;
        if (node.localName === "msup") return `${parts[0]}**(${parts[1]})`;
        if (node.localName === "msqrt") return `sqrt(${parts.join("")})`;
        if (parts[0] === "|") return `abs(${parts[1]})`;
        return parts.length ? parts.join("") : node.textContent;
    };
    return [...stepList(steps).querySelectorAll(".equation")].map(
        ({ children }) => read(children[1]));
}"""
SIGNS = str.maketrans({"=": "", "−": "-", "·": "*", ";": ",", "°": "*pi/180", "π": "pi"})
AWKWARD = ["a - (b - c)", "-a ** 2 + (-b) ** 2", "(a / b) ** -c", "a / b / c * abs(a - c)"]


def test_the_values_put_in_give_the_result(page, server):
    values = {"a": 2, "b": -3, "c": 4}
    steps = [
        {"symbol": "x", "formula": formula, "values": values, "unit": "", "clause": ""}
        | {"result": eval(formula, dict(values))}
        for formula in AWKWARD
    ]
    for case in CASES.values():
        result = server.client.post(f"{case['endpoint']}?detail=steps", json=case["request"]).json()
        steps += [step for check in result["checks"] for step in check["steps"] if step["values"]]
    expect_verdict(page, "pass")
    steps = list({step["formula"]: step for step in steps}.values())
    assert len(steps) > 50
    for step, shown in zip(steps, page.evaluate(READ_BACK, steps), strict=True):
        number = eval(shown.split()[0].translate(SIGNS), dict(vars(math)))
        # The values are shown to four digits.
        assert number == pytest.approx(step["result"], rel=3e-3), step["formula"]
