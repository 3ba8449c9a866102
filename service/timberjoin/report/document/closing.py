"""What follows the checks: warnings, parts, installation, and what the result rests on."""

import re
from collections.abc import Iterator
from typing import Any

from timberjoin.report.calculation import Calculation
from timberjoin.report.document.blocks import (
    Block,
    Bullets,
    Cell,
    Column,
    Heading,
    Paragraph,
    Signatures,
    Table,
)
from timberjoin.report.notation import to_places, written

_DOCUMENT = re.compile(r"(?:DIN EN|prEN|EN|DIN|ÖNORM B) \d[\d:-]*(?:/NA)?|ETA-\d+/\d+")
_DESIGNS_WITH_A_NOTE_ON_PARTS = ("shear-reinforcement", "fastener", "tension-joint")


def warnings(calculation: Calculation[Any]) -> Iterator[Block]:
    if notices := calculation.result.warnings:
        yield Heading(1, calculation.say("warnings"))
        yield Bullets([notice.message for notice in notices])


def parts(calculation: Calculation[Any]) -> Iterator[Block]:
    say = calculation.say
    rows: list[list[Cell]] = []
    for part in calculation.parts:
        mass = written(to_places(part.steel_mass_kg, 2), calculation.language)
        count = say("holes_filled", count=part.count) if part.kind == "adhesive" else part.count
        cells = (
            count,
            say(f"part_{part.kind}"),
            part.name,
            calculation.size_of(part) or "–",
        )
        rows.append([*([str(cell)] for cell in cells), [mass if part.steel_mass_kg else "–"]])
    if rows:
        yield Heading(1, say("parts"))
        columns = [Column([say("count")], "right"), Column([say("part")], share=2)]
        columns += [Column([say("product")], share=3), Column([say("size")], share=2)]
        yield Table([*columns, Column([say("steel_mass")], "right")], rows)
        if calculation.design in _DESIGNS_WITH_A_NOTE_ON_PARTS:
            yield Paragraph([say(f"parts_of_{calculation.design}")])


def installation(calculation: Calculation[Any]) -> Iterator[Block]:
    say, notes = calculation.say, calculation.result.installation
    if notes:
        yield Heading(1, say("installation"))
    for note in notes:
        drilling = say("predrilled" if note.predrilled else "not_predrilled")
        if note.predrilled and note.drill_diameter_mm:
            drilling = say("drill", diameter=calculation.number(note.drill_diameter_mm))
        name = calculation.product_name(note.product) if note.product else say("part_screw")
        yield Heading(2, name)
        yield Bullets([drilling, *note.conditions])


def sources(calculation: Calculation[Any]) -> Iterator[Block]:
    say, result, standards = calculation.say, calculation.result, calculation.sheet.code.standards
    yield Heading(1, say("sources"))
    lines = [say("standards", standards="; ".join(standards))]
    if others := _also_cited(calculation):
        lines.append(say("also_cited", documents="; ".join(others)))
    day = calculation.day(calculation.sheet.day)
    lines.append(
        say(
            "computed_with",
            version=result.engine_version,
            revision=result.catalogue_revision,
            day=day,
        )
    )
    yield Bullets([*lines, say("request_embedded")])

    rows: list[list[Cell]] = []
    notes: dict[str, list[str]] = {}
    for used in result.products:
        product, name = calculation.catalogue.products[used.id], calculation.product_name(used.id)
        edition, evidence = used.edition or say("unknown"), say(f"evidence={used.evidence}")
        cells = (name, used.id, product.manufacturer or "–", used.approval, edition, evidence)
        rows.append([[cell] for cell in cells])
        if note := (calculation.language == "de" and product.notes_de) or product.notes:
            notes.setdefault(note, []).append(name)
    shares = {"product": 5, "id": 4, "manufacturer": 4, "approval": 4, "edition": 3, "evidence": 4}
    yield Heading(2, say("products"))
    yield Table([Column([say(key)], share=share) for key, share in shares.items()], rows)
    if notes:
        yield Bullets([f"{', '.join(names)}: {note}" for note, names in notes.items()])
    yield Heading(1, say("review"))
    yield Paragraph([say("needs_review")], leads=True)
    yield Signatures([say("prepared_by"), say("checked_by")])


def _also_cited(calculation: Calculation[Any]) -> list[str]:
    """Documents that a clause names, beyond the code's own."""
    result = calculation.result
    clauses = {rule.clause for rule in result.rules}
    clauses |= {step.clause for check in result.checks for step in check.steps}
    listed = {standard.partition(":")[0] for standard in calculation.sheet.code.standards}
    return sorted({name for clause in clauses for name in _DOCUMENT.findall(clause)} - listed)
