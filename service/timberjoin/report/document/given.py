"""The values that formulas take and no step computes: of materials, products and the code."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from timberjoin.design.results import Check, Figure, Step
from timberjoin.report.calculation import Calculation
from timberjoin.report.document.blocks import Block, Group, Heading, Value, in_two_columns
from timberjoin.report.document.inputs import with_unit
from timberjoin.report.notation import symbol_of, written
from timberjoin.report.rounding import rounded
from timberjoin.report.words.given import GIVEN, LARGER_UNITS

_MOST_VALUES = 2


def given_values(steps: Sequence[Step]) -> list[tuple[str, float]]:
    computed = set()
    given: dict[tuple[str, float], None] = {}
    for step in steps:
        given |= {pair: None for pair in step.values.items() if pair not in computed}
        computed.add((step.symbol, step.result))
    return list(given)


def quantity(calculation: Calculation[Any], value: float, unit: str, brief: bool = False) -> str:
    """In kN or kNm where a step has that many N or Nmm."""
    number, (larger, power) = rounded(value, brief=brief), LARGER_UNITS.get(unit, (unit, 0))
    if power and number.adjusted() >= power:
        number, unit = number.scaleb(-power).normalize(), larger
    # A load may be any number above zero, down to one that would fill a page with zeros.
    return with_unit(written(number, calculation.language) if number.adjusted() > -9 else "0", unit)


def values_used(
    calculation: Calculation[Any], explained: Collection[tuple[str, float]]
) -> Iterator[Block]:
    result, found = calculation.result, dict[str, dict[float, None]]()
    parts: list[Check | Figure] = [*result.checks, *result.figures]
    for part in parts:
        for symbol, value in given_values(part.steps):
            found.setdefault(symbol, {})[value] = None
    groups = []
    for kind, meanings in GIVEN.items():
        values = []
        for key, (unit, *names) in meanings.items():
            design, _, symbol = key.rpartition(".")
            numbers = found.get(symbol, {}) if design in ("", calculation.design) else {}
            if any((symbol, number) not in explained for number in numbers):
                text = calculation.say("see_checks")
                if len(numbers) <= _MOST_VALUES:
                    text = "; ".join(quantity(calculation, number, unit) for number in numbers)
                values.append(Value(names[calculation.language == "de"], [symbol_of(symbol)], text))
        if values:
            groups.append(Group(calculation.say(kind), values))
    yield Heading(1, calculation.say("values_used"))
    yield in_two_columns(groups, breakable=False)
