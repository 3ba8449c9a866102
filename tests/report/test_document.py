import copy

import msgspec
import pytest

from tests.report.samples import CATALOGUE, SAMPLES, decoded, many_holes, varied
from timberjoin.design.designs import run_design
from timberjoin.report.calculation import Calculation
from timberjoin.report.document import compose
from timberjoin.report.document.blocks import Heading, Line, Mark, Paragraph, Picture, Table
from timberjoin.report.document.inputs import Inputs
from timberjoin_catalogue.refusals import UnprocessableError


def document(sample, language="en"):
    return compose(decoded(*sample), CATALOGUE, language)


def words(text):
    return "".join("".join(span) for span in text).replace("\u00a0", " ")


def blocks(made, kind):
    return [block for block in made.blocks if isinstance(block, kind)]


def table_under(made, heading):
    start = [getattr(block, "text", None) for block in made.blocks].index(heading)
    return next(block for block in made.blocks[start:] if isinstance(block, Table))


def leaves(data, path=()):
    if isinstance(data, dict | list | tuple):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, (*path, key))
    else:
        yield path, data


# Two values that each field with words can have.
_OTHER_WORDS = {
    "code": ("DIN-2013", "EN-2014"),
    "as_of": ("2026-01-01", "2026-01-02"),
    "duration": ("long", "short"),
    "situation": ("persistent", "accidental"),
    "side": ("support", "opposite"),
    "position": ("end", "intermediate"),
    "close_holes": ("fail", "envelope"),
    "clt": ("face", "edge"),
    "name": ("one", "another"),
}


@pytest.mark.parametrize("name", SAMPLES)
def test_every_input_is_shown(name):
    """Whichever value of a request changes, the printed inputs change too."""
    design, data = SAMPLES[name]
    calculation = Calculation(decoded(design, data), CATALOGUE, "summary", "en")
    before = list(Inputs(calculation).blocks())
    for (*parents, key), value in leaves(data):
        if key in ("title", "type", "shape"):
            continue
        if isinstance(value, str):
            other = next(each for each in _OTHER_WORDS.get(key, ("c24", "c16")) if each != value)
        elif isinstance(value, bool):
            other = not value
        else:
            other = value - 1 if value in (2, 3, 90) else value + (1 if value % 1 == 0 else 0.001)
        changed = place = copy.deepcopy(data)
        for parent in parents:
            place = place[parent]
        place[key] = other
        calculation.request = decoded(design, changed)
        assert list(Inputs(calculation).blocks()) != before, (*parents, key)


@pytest.mark.parametrize("name", SAMPLES)
def test_every_check_and_rule_stands_with_its_status(name):
    made, result = document(SAMPLES[name], "de"), run_design(decoded(*SAMPLES[name]), CATALOGUE)
    marks = [line.end.status for line in blocks(made, Line) if isinstance(line.end, Mark)]
    assert made.verdict.status == result.verdict
    assert marks == [check.status for check in result.checks]
    if result.rules:
        rows = table_under(made, "Konstruktive Regeln und Anwendungsgrenzen").rows
        assert [row[-1].status for row in rows] == [rule.status for rule in result.rules]


def test_a_design_that_fails_by_a_rule_alone_says_so_beside_the_verdict():
    made = document(varied("notch", reinforcement__spacing_mm=19))
    assert made.verdict == Mark("fail", "DESIGN FAILS")
    assert "≤ 1" in words(made.findings[0])
    assert words(made.findings[1]) == "Rules not met: Spacing"
    remedy = made.blocks[made.blocks.index(Heading(2, "What would meet the failed rules")) + 1]
    assert remedy.items[0].startswith("Spacing: ")


def test_checks_name_their_worst_load_and_own_factors_are_declared():
    made = document(SAMPLES["notch-several-loads"])
    paragraphs = [words(each.text) for each in blocks(made, Paragraph)]
    assert "Load 2 governs (Snow): Vd = 58.25 kN; kmod = 0.9; γM = 1.25" in paragraphs
    assert "Load 3 governs (Impact): Vd = 70 kN" in paragraphs
    assert words(made.findings[1]).endswith("code's: γM = 1.25; γM,c = 1.35; kcr = 0.75")


def test_a_step_is_printed_once_and_then_referred_to():
    made = document(SAMPLES["example-notch"])
    numbers = [line.end for line in blocks(made, Line) if line.caption == "Shear stress"]
    assert numbers == ["[2]"]
    paragraphs = [words(each.text) for each in blocks(made, Paragraph)]
    assert "From above: τd = 1.44375 N/mm² [2]; fv,d = 2.154 N/mm² [3]" in paragraphs


def test_of_very_many_forces_those_that_govern_are_printed():
    made = document(many_holes(6, 100))
    rows = table_under(made, "Design forces at the holes").rows
    assert {row[1][0] for row in rows} == set("123456")
    assert len(rows) <= 6 * 6
    assert len(table_under(made, "Design loads").rows) == 100
    assert len(msgspec.json.decode(made.request)["loads"]) == 100
    assert len(blocks(made, Picture)) == 1 + 6
    assert Heading(1, "Checks at hole 6") in made.blocks


def test_another_revision_is_refused_and_not_replaced():
    with pytest.raises(UnprocessableError, match="catalogue_revision"):
        document(varied("notch", catalogue_revision=7))


def test_the_strength_of_glued_plates_does_not_stand_as_the_beam_s():
    design, request = SAMPLES["example-notch"]
    plates = {"type": "plates", "material": "kerto-s", "thickness_mm": 27, "width_mm": 100}
    made = repr(document((design, request | {"reinforcement": plates})))
    assert "Tensile strength of the plates" in made
    assert "Tensile strength along the grain" not in made
