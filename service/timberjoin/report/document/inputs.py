"""The inputs. They are read off the request's fields, so that none can be left out."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

from msgspec import Struct

from timberjoin.design.load_cases import load_cases
from timberjoin.design.requests.hole import HoleRequest
from timberjoin.report.calculation import Calculation
from timberjoin.report.document.blocks import (
    Block,
    Column,
    Group,
    Heading,
    Paragraph,
    Table,
    Text,
    Value,
    in_two_columns,
)
from timberjoin.report.notation import symbol_of
from timberjoin.report.words.fields import FIELDS
from timberjoin_catalogue.products import Timber

# With more rows of forces at holes than this, only those that govern a check are printed.
MAX_FORCE_ROWS = 500

_UNITS = {"mm": "mm", "kn": "kN", "knm": "kNm", "mpa": "N/mm²", "deg": "°"}
_PRODUCTS = {"timber", "screw", "rod", "adhesive", "material", "steel", "product", "washer", "bolt"}
_ELSEWHERE = {"title", "loads", "holes"}


class Field(NamedTuple):
    name: str
    label: str
    symbol: str
    unit: str
    value: Any


def with_unit(number: str, unit: str) -> str:
    return f"{number}\u00a0{unit}" if unit not in ("", "°") else number + unit


class Inputs:
    def __init__(self, calculation: Calculation[Any]) -> None:
        self.calculation, self.request, self.say = calculation, calculation.request, calculation.say
        # Each symbol with each value that it is shown to have, in N and mm.
        self.explained: set[tuple[str, float]] = set()

    def blocks(self) -> Iterator[Block]:
        yield Heading(1, self.say("inputs"))
        yield in_two_columns(list(self._groups(self.say("basis"), self.request)), breakable=True)
        if isinstance(self.request, HoleRequest):
            yield Heading(2, self.say("hole"))
            yield self._table(
                self.say("hole_number"), [list(self._fields(each)) for each in self.request.holes]
            )
        yield Heading(2, self.say("loads"))
        yield self._loads()
        if isinstance(self.request, HoleRequest):
            yield from self._forces_at_holes(self.request)

    def _fields(self, struct: Struct) -> Iterator[Field]:
        config = struct.__struct_config__
        values = {config.tag_field: config.tag} if config.tag_field else {}
        values |= {name: getattr(struct, name) for name in struct.__struct_fields__}
        for name, value in values.items():
            if value is not None and name not in _ELSEWHERE:
                keys = [f"{owner.__name__}.{name}" for owner in type(struct).__mro__]
                symbol, *labels = next(FIELDS[key] for key in [*keys, name] if key in FIELDS)
                unit = _UNITS.get(name.rpartition("_")[2], "")
                yield Field(name, labels[self.calculation.language == "de"], symbol, unit, value)

    def _text(self, field: Field) -> str:
        number = self.calculation.number
        match field.value:
            case bool(value):
                return self.say("yes" if value else "no")
            case int(value) | float(value):
                self.explained.add((field.symbol, value * (1000 if field.unit == "kN" else 1)))
                return number(value)
            case tuple(values):
                return "; ".join(map(number, values))
            case date() as day:
                return self.calculation.day(day)
            case value if field.name in _PRODUCTS:
                return self.calculation.product_name(value)
            case value if field.name in ("name", "code"):
                return str(value)
        return self.say(f"{field.name}={field.value}")

    def _groups(self, title: str, struct: Struct) -> Iterator[Group]:
        fields = list(self._fields(struct))
        values = [
            Value(each.label, _symbol(each), with_unit(self._text(each), each.unit))
            for each in fields
            if not isinstance(each.value, Struct)
        ]
        if values:
            yield Group(title, values)
        for each in fields:
            if isinstance(each.value, Struct):
                yield from self._groups(each.label, each.value)

    def _table(self, counted: str, rows: Sequence[Sequence[Field]]) -> Table:
        """A numbered row for each item, and a column for each field that any of them has."""
        fields = {field.name: field for row in sorted(rows, key=len, reverse=True) for field in row}
        cells = [{field.name: self._text(field) for field in row} for row in rows]
        return Table(
            [Column([counted]), *map(_column, fields.values())],
            [
                [[str(number)], *([row.get(name, "–")] for name in fields)]
                for number, row in enumerate(cells, 1)
            ],
        )

    def _loads(self) -> Table:
        calculation = self.calculation
        beam = self.request.beam if hasattr(self.request, "beam") else self.request.member
        family = calculation.sheet.product(beam.timber, "", Timber).family
        factors = ["k_mod", "gamma_M", "gamma_M_c"]
        if calculation.design == "fastener":  # It checks no timber.
            factors.remove("gamma_M")
        rows = [
            [
                *self._fields(load),
                *(Field(name, "", name, "", getattr(case, name)) for name in factors),
            ]
            for case, load in load_cases(calculation.sheet, self.request.loads, family)
        ]
        return self._table(self.say("load"), rows)

    def _forces_at_holes(self, request: HoleRequest) -> Iterator[Block]:
        yield Heading(2, self.say("forces_at_holes"))
        places = [(i, j) for i in range(len(request.loads)) for j in range(len(request.holes))]
        if len(places) > MAX_FORCE_ROWS:
            yield Paragraph([self.say("governing_forces_only", count=len(places))], leads=True)
            checks = self.calculation.result.checks
            places = sorted({(check.load, hole) for check in checks for hole in check.holes})
        columns = [Column([self.say("load")]), Column([self.say("hole_number")])]
        for key, symbol, unit in (
            ("left_edge", "V_l", "kN"),
            ("left_edge", "M_l", "kNm"),
            ("right_edge", "V_r", "kN"),
            ("right_edge", "M_r", "kNm"),
            ("tension_positive", "N_d", "kN"),
        ):
            columns.append(_column(Field("", self.say(key), symbol, unit, 0.0)))
        rows = []
        for load, hole in places:
            at = request.loads[load].holes[hole]
            edges = (at.left.shear_kn, at.left.moment_knm, at.right.shear_kn, at.right.moment_knm)
            numbers = (load + 1, hole + 1, *edges, at.axial_kn)
            rows.append([[self.calculation.number(each)] for each in numbers])
        yield Table(columns, rows)


def _symbol(field: Field) -> Text:
    return [symbol_of(field.symbol)] if field.symbol else []


def _column(field: Field) -> Column:
    title = [field.label, " " * bool(field.label and field.symbol), *_symbol(field)]
    title += [f" [{field.unit}]"] if field.unit else []
    if isinstance(field.value, str):
        return Column(title, share=4 if field.name == "name" else 0)
    return Column(title, "right", 3 if field.label else 1)
