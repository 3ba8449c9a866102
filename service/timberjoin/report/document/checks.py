"""Each check, step by step. A step is printed once, and referred to by its number afterwards."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby
from typing import Any

from timberjoin.design.results import Check, Step
from timberjoin.report.calculation import Calculation
from timberjoin.report.document.blocks import (
    Block,
    Heading,
    Line,
    Mark,
    Paragraph,
    Picture,
    Piece,
    Text,
)
from timberjoin.report.document.given import given_values, quantity
from timberjoin.report.drawing import opening_svgs
from timberjoin.report.formulas import numeral, typeset
from timberjoin.report.maths import Node, Number, Operator, Row, Word, broken
from timberjoin.report.notation import Symbol, hole_numbers, symbol_of
from timberjoin.report.rounding import UTILISATION, rounded_step
from timberjoin.report.words.given import GIVEN, LARGER_UNITS
from timberjoin.report.words.steps import STEPS
from timberjoin_catalogue.fields import Language

# The width of a line of mathematics on A4, in em.
_ROOM = 37.0

_EQUALS = Operator("=")


def mark_of(calculation: Calculation[Any], check: Check) -> Mark:
    return Mark(check.status, calculation.say(f"status={check.status}"))


def equation(step: Step, language: Language) -> list[Row]:
    """symbol = formula = values put in = result, without a part that only repeats the last."""
    values, result = rounded_step(step)
    outcome = numeral(result, language)
    rows = [Row([symbol_of(step.symbol)])]
    for row in (typeset(step.formula, language), typeset(step.formula, language, values)):
        if row != rows[-1]:
            rows.append(row)
    if all(isinstance(item, Number) for item in rows[-1].items):
        rows.pop()
    ending: list[Node] = [*outcome, Word(step.unit)] if step.unit else outcome
    if step.unit in LARGER_UNITS:
        unit, power = LARGER_UNITS[step.unit]
        if result.adjusted() >= power:
            ending += [_EQUALS, *numeral(result.scaleb(-power), language), Word(unit)]
    if step.symbol == UTILISATION:
        ending += [Operator("≤" if result <= 1 else ">"), *numeral(Decimal(1), language)]
    first, *others = [*rows, Row(ending)]
    later = [Row([_EQUALS, *row.items]) for row in others]
    return [Row([*first.items, *later[0].items]), *later[1:]]


class Checks:
    def __init__(self, calculation: Calculation[Any]) -> None:
        self.calculation, self.say = calculation, calculation.say
        self._numbers: dict[object, int] = {}

    def blocks(self) -> Iterator[Block]:
        result, drawings = self.calculation.result, opening_svgs(self.calculation)
        number = 0
        for holes, checks in groupby(result.checks, lambda check: tuple(check.holes)):
            title = (
                self.say("checks_at_hole", holes=hole_numbers(holes))
                if holes
                else self.say("checks")
            )
            yield Heading(1, title)
            if not number:
                yield Paragraph([self.say("how_to_read")], leads=True)
            if holes in drawings:
                yield Picture(drawings[holes], title)
            for check in checks:
                number += 1
                yield Heading(2, f"{number}\u2002{check.title}", check.clause)
                yield Paragraph(self._load(check), leads=True)
                yield from self._steps(check.steps, check.clause, mark_of(self.calculation, check))
        for figure in result.figures:
            yield Heading(2, figure.title, figure.clause)
            yield from self._steps(figure.steps, figure.clause)

    def _load(self, check: Check) -> Text:
        name = self.calculation.request.loads[check.load].name
        text: list[str | Symbol] = [self.say("worst_load", load=check.load + 1)]
        text += [f" ({name})"] if name else []
        order = list(GIVEN["of_load"])
        given = [pair for pair in given_values(check.steps) if pair[0] in order]
        for index, (symbol, value) in enumerate(sorted(given, key=lambda p: order.index(p[0]))):
            shown = quantity(self.calculation, value, GIVEN["of_load"][symbol][0])
            text += ["; " if index else ": ", symbol_of(symbol), f"\u00a0=\u00a0{shown}"]
        return text

    def _steps(
        self, steps: Sequence[Step], clause: str, mark: Mark | None = None
    ) -> Iterator[Block]:
        new = [s for s in steps if s.symbol == UTILISATION or _identity(s) not in self._numbers]
        needed = {pair for step in new for pair in step.values.items()}
        earlier = {
            self._numbers[_identity(step)]: step
            for step in steps
            if step not in new and (step.symbol, step.result) in needed
        }
        if earlier:
            text: list[str | Symbol] = [self.say("from_above")]
            for index, (number, step) in enumerate(sorted(earlier.items())):
                shown = quantity(self.calculation, step.result, step.unit)
                text += ["; " if index else ": ", symbol_of(step.symbol)]
                text.append(f"\u00a0=\u00a0{shown}\u00a0[{number}]")
            yield Paragraph(text, leads=True)
        for step in new:
            if mark and step.symbol == UTILISATION:
                yield self._line(step, "", mark)
            elif _identity(step) not in self._numbers:
                number = self._numbers[_identity(step)] = len(self._numbers) + 1
                yield self._line(step, step.clause * (step.clause != clause), f"[{number}]")

    def _line(self, step: Step, clause: str, end: str | Mark) -> Line:
        language = self.calculation.language
        rows = [line for row in equation(step, language) for line in broken(row, _ROOM)]
        captions = STEPS.get(f"{self.calculation.design}.{step.symbol}") or STEPS.get(step.symbol)
        caption = captions[language == "de"] if captions else ""
        return Line(caption, clause, [Piece(row) for row in rows], end)


def _identity(step: Step) -> object:
    return step.symbol, step.formula, tuple(step.values.values())
