from string import Formatter

import pytest
from msgspec import inspect

from tests.report.samples import seeded_calculations
from timberjoin.design.designs import DESIGNS
from timberjoin.report.document.given import given_values
from timberjoin.report.document.inputs import Inputs
from timberjoin.report.words import WORDS
from timberjoin.report.words.fields import FIELDS
from timberjoin.report.words.given import GIVEN
from timberjoin.report.words.steps import STEPS


def test_every_step_has_a_caption():
    symbols = {
        step.symbol
        for calculation in seeded_calculations()
        for part in [*calculation.result.checks, *calculation.result.figures]
        for step in part.steps
    }
    assert symbols - set(STEPS) == set()


def test_every_value_in_a_formula_is_computed_or_explained():
    known, unexplained = {key for kind in GIVEN.values() for key in kind}, set()
    for calculation in seeded_calculations():
        inputs = Inputs(calculation)
        list(inputs.blocks())
        for part in [*calculation.result.checks, *calculation.result.figures]:
            for symbol, value in given_values(part.steps):
                keys = {symbol, f"{calculation.design}.{symbol}"}
                if (symbol, value) not in inputs.explained and not keys & known:
                    unexplained.add((calculation.design, symbol))
    assert unexplained == set()


def fields_of(info, owner=None, name=None):
    """Each class and field that a request can hold, with the words that it can have."""
    match info:
        case inspect.Metadata():
            yield from fields_of(info.type, owner, name)
        case inspect.UnionType():
            for each in info.types:
                yield from fields_of(each, owner, name)
        case inspect.VarTupleType():
            yield from fields_of(info.item_type, owner, name)
        case inspect.StructType():
            if info.tag_field:
                yield info.cls, info.tag_field, [info.tag]
            for field in info.fields:
                yield info.cls, field.name, []
                yield from fields_of(field.type, info.cls, field.name)
        case inspect.LiteralType() if name != "code":
            yield owner, name, [each for each in info.values if isinstance(each, str)]


@pytest.mark.parametrize("design", DESIGNS)
def test_every_field_and_choice_of_a_request_has_words(design):
    for owner, name, choices in fields_of(inspect.type_info(DESIGNS[design].request_type)):
        keys = {name, *(f"{each.__name__}.{name}" for each in owner.__mro__)}
        at_holes = owner.__name__ in ("HoleForces", "EdgeForces")
        assert keys & set(FIELDS) or at_holes or name in ("title", "loads", "holes"), keys
        assert {f"{name}={choice}" for choice in choices} <= set(WORDS)


def test_both_languages_take_the_same_values():
    for key, pair in WORDS.items():
        english, german = ({part[1] for part in Formatter().parse(text)} - {None} for text in pair)
        assert english == german, key
