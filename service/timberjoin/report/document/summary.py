"""The verdict, the utilisations and the rules."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import asdict

from timberjoin.design.results import Check, Rule
from timberjoin.report.calculation import Calculation
from timberjoin.report.document.blocks import (
    Bar,
    Block,
    Bullets,
    Cell,
    Column,
    Heading,
    Mark,
    Table,
    Text,
)
from timberjoin.report.document.checks import mark_of
from timberjoin.report.document.given import quantity
from timberjoin.report.document.inputs import with_unit
from timberjoin.report.notation import Symbol, hole_numbers, symbol_of, written
from timberjoin.report.rounding import UTILISATION, rounded_limits, rounded_utilisation
from timberjoin.report.words.fields import FIELDS


def findings(calculation: Calculation[Any]) -> Iterator[Text]:
    """What stands beside the verdict: why it is so, and what else a reader must not miss."""
    result, say = calculation.result, calculation.say
    utilisation = rounded_utilisation(result.utilisation)
    figure = f"{written(utilisation, calculation.language)} {'≤' if utilisation <= 1 else '>'} 1"
    governing = _title(calculation, calculation.governing)
    yield [f"{say('highest_utilisation')} ", symbol_of(UTILISATION), f" = {figure}: {governing}"]
    if failed := dict.fromkeys(rule.title for rule in result.rules if rule.status == "fail"):
        yield [say("rules_failed", rules="; ".join(failed))]
    own = asdict(result.factors) if result.factors else {}
    text: list[str | Symbol] = []
    for name, value in own.items():
        if value is not None:
            text += ["; " if text else f"{say('own_factors')}: ", symbol_of(FIELDS[name][0])]
            text.append(f" = {calculation.number(value)}")
    if text:
        yield text
    if count := len(result.warnings):
        yield [say("one_warning" if count == 1 else "several_warnings", count=count)]


def utilisations(calculation: Calculation[Any]) -> Iterator[Block]:
    """Of many holes, each check's worst."""
    say, numbered = calculation.say, list(enumerate(calculation.result.checks, 1))
    worst: dict[tuple[str, bool], tuple[int, Check]] = {}
    for number, check in sorted(numbered, key=lambda pair: -pair[1].utilisation):
        worst.setdefault((check.id, check.status == "info"), (number, check))
    yield Heading(1, say("utilisations"), say("worst_hole_only") * (len(worst) < len(numbered)))
    columns = [
        Column([say("number")]),
        Column([say("check")], share=1),
        *(Column([say(key)], "right") for key in ("load", "demand", "resistance")),
        Column([symbol_of(UTILISATION)], "right"),
        Column([]),
        Column([say("result")]),
    ]
    rows: list[list[Cell]] = [
        [
            [str(number)],
            [_title(calculation, check)],
            [str(check.load + 1)],
            [quantity(calculation, check.demand, check.unit, brief=True)],
            [quantity(calculation, check.resistance, check.unit, brief=True)],
            [written(rounded_utilisation(check.utilisation), calculation.language)],
            Bar(check.status, check.utilisation),
            mark_of(calculation, check),
        ]
        for number, check in sorted(worst.values(), key=lambda pair: pair[0])
    ]
    yield Table(columns, rows)


def rules(calculation: Calculation[Any]) -> Iterator[Block]:
    say, language, all_rules = calculation.say, calculation.language, calculation.result.rules
    if not all_rules:
        return
    by_hole = len({tuple(rule.holes) for rule in all_rules}) > 1
    columns = [
        *[Column([say("hole_number")])] * by_hole,
        Column([say("rule")], share=6),
        *(Column([say(key)], "right") for key in ("actual", "least", "most")),
        Column([say("clause")], share=5),
        Column([say("result")]),
    ]
    rows: list[list[Cell]] = []
    for rule in all_rules:
        figures = [
            "–" if number is None else with_unit(written(number, language), rule.unit)
            for number in rounded_limits(rule)
        ]
        texts = [*[hole_numbers(rule.holes)] * by_hole, rule.title, *figures, rule.clause]
        rows.append([*([text] for text in texts), Mark(rule.status, say(f"status={rule.status}"))])
    yield Heading(1, say("rules"))
    yield Table(columns, rows)
    if remedies := [
        f"{_title(calculation, each)}: {each.message}" for each in all_rules if each.message
    ]:
        yield Heading(2, say("remedies"))
        yield Bullets(remedies)


def _title(calculation: Calculation[Any], entry: Check | Rule) -> str:
    if entry.holes and len(calculation.request.holes) > 1:
        return f"{entry.title} ({calculation.say('hole_number')} {hole_numbers(entry.holes)})"
    return entry.title
