"""The parts list of a design.

Steel is weighed alike for every manufacturer: a cylinder of the nominal diameter over the length
in the timber, plates without deduction for holes, washers; no heads or nuts.
"""

from math import pi
from typing import Annotated, Literal

from msgspec import Struct

from timberjoin.design.hole.limits import hole_limits
from timberjoin.design.hole.openings import find_openings
from timberjoin.design.requests.common import DesignRequest
from timberjoin.design.requests.fastener import FastenerRequest, SteelSide
from timberjoin.design.requests.hole import HoleRequest
from timberjoin.design.requests.notch import NotchRequest
from timberjoin.design.requests.reinforcement import (
    GluedPlates,
    GluedRods,
    HolePlates,
    OwnScrew,
    Plates,
    Screws,
)
from timberjoin.design.requests.shear_reinforcement import ShearReinforcementRequest
from timberjoin.design.requests.support import Support, SupportRequest
from timberjoin.design.requests.tension_joint import TensionJointRequest
from timberjoin.design.requests.transverse_load import TransverseLoadRequest
from timberjoin.design.screws import find_screw
from timberjoin.design.sheet import Sheet
from timberjoin.design.tension_joint.joint import assemble
from timberjoin.design.tension_joint.plates import plate_width
from timberjoin.design.texts import phrase
from timberjoin_catalogue.fields import Language, about
from timberjoin_catalogue.products import (
    Adhesive,
    Bolt,
    Rod,
    Screw,
    Steel,
    SteelBar,
    Timber,
    Washer,
)
from timberjoin_catalogue.snapshot import Catalogue

STEEL_KG_PER_MM3 = 7.85e-6

PartKind = Literal[
    "screw", "rod", "adhesive", "glued_plate", "steel_plate", "dowel", "bolt", "washer"
]


class Part(Struct, frozen=True, kw_only=True, omit_defaults=True, gc=False):
    """One line of a parts list."""

    kind: Annotated[PartKind, about("What it is.")]
    product: Annotated[str | None, about("Its id; none for the caller's own product.")]
    name: Annotated[str, about("Its trade name or class.")]
    count: Annotated[int, about("How many; for an adhesive, the holes that it fills.")]
    diameter_mm: Annotated[float | None, about("Nominal diameter; a washer's outer one.")] = None
    length_mm: Annotated[float | None, about("Length; a plate's along the member.")] = None
    width_mm: Annotated[float | None, about("A plate's size across the member.")] = None
    thickness_mm: Annotated[float | None, about("Thickness of a plate or washer.")] = None
    steel_mass_kg: Annotated[float, about("Nominal mass of steel in the whole line.")]


def parts_list(
    request: DesignRequest, catalogue: Catalogue, language: Language = "en"
) -> list[Part]:
    """For a request that `run_design` accepts. Shear reinforcement is listed for one screw."""
    sheet = Sheet(request, catalogue, "summary", language)
    match request:
        case NotchRequest():
            return _across_grain(sheet, request) + _bearing(sheet, request.support)
        case TransverseLoadRequest():
            return _across_grain(sheet, request)
        case HoleRequest():
            return _at_holes(sheet, request)
        case SupportRequest():
            return _bearing(sheet, request.support)
        case TensionJointRequest():
            return _joint(sheet, request)
        case ShearReinforcementRequest(reinforcement=row):
            return [_screws(sheet, row.screw, 1, row.length_mm)]
        case FastenerRequest(fasteners=group, side=side):
            head = side.thickness_mm if isinstance(side, SteelSide) else side.embedment_mm
            length = head + request.member.embedment_mm
            return [_screws(sheet, group.screw, group.per_row * group.rows, length)]
    raise TypeError(type(request).__name__)


def bar_mass(diameter: float, length: float) -> float:
    return pi / 4 * diameter**2 * length * STEEL_KG_PER_MM3


def washer_mass(washer: Washer) -> float:
    thickness = washer.thickness_mm
    return bar_mass(washer.outer_diameter_mm, thickness) - bar_mass(
        washer.inner_diameter_mm, thickness
    )


def _bars(sheet: Sheet, kind: PartKind, bar: Screw | SteelBar, count: int, length: float) -> Part:
    return Part(
        kind=kind,
        product=bar.id or None,
        name=bar.name_in(sheet.language),
        count=count,
        diameter_mm=bar.diameter_mm,
        length_mm=length,
        steel_mass_kg=count * bar_mass(bar.diameter_mm, length),
    )


def _screws(sheet: Sheet, choice: str | OwnScrew, count: int, length: float) -> Part:
    return _bars(sheet, "screw", find_screw(sheet, choice, ""), count, length)


def _rows(sheet: Sheet, row: Screws | GluedRods, rows: int) -> list[Part]:
    count = rows * row.count
    if isinstance(row, Screws):
        return [_screws(sheet, row.screw, count, row.length_mm)]
    adhesive = sheet.product(row.adhesive, "", Adhesive)
    return [
        _bars(sheet, "rod", sheet.product(row.rod, "", Rod), count, row.length_mm),
        Part(
            kind="adhesive",
            product=adhesive.id,
            name=adhesive.name_in(sheet.language),
            count=count,
            steel_mass_kg=0.0,
        ),
    ]


def _glued_plates(sheet: Sheet, plates: GluedPlates, length: float, width: float) -> Part:
    material = (
        sheet.product(plates.material, "", Timber) if isinstance(plates.material, str) else None
    )
    return Part(
        kind="glued_plate",
        product=material.id if material else None,
        name=material.name_in(sheet.language)
        if material
        else phrase("own_plate_name", sheet.language),
        count=2,
        length_mm=length,
        width_mm=width,
        thickness_mm=plates.thickness_mm,
        steel_mass_kg=0.0,
    )


def _across_grain(sheet: Sheet, request: NotchRequest | TransverseLoadRequest) -> list[Part]:
    reinforcement = request.reinforcement
    if isinstance(reinforcement, Plates):
        return [_glued_plates(sheet, reinforcement, reinforcement.width_mm, request.beam.depth_mm)]
    return _rows(sheet, reinforcement, 1) if reinforcement else []


def _at_holes(sheet: Sheet, request: HoleRequest) -> list[Part]:
    reinforcement = request.reinforcement
    openings = find_openings(sheet, request, hole_limits(sheet.code, reinforcement))
    openings = [opening for opening in openings if not opening.small]
    if isinstance(reinforcement, HolePlates):
        a_r, h_1 = reinforcement.overlap_length_mm, reinforcement.overlap_height_mm
        return [
            _glued_plates(sheet, reinforcement, opening.a + 2 * a_r, opening.h_d + 2 * h_1)
            for opening in openings
        ]
    return _rows(sheet, reinforcement, 2 * len(openings)) if reinforcement and openings else []


def _bearing(sheet: Sheet, support: Support | None) -> list[Part]:
    layout = support and support.reinforcement
    if not layout:
        return []
    lengths = (layout.length_mm, layout.opposite_length_mm)
    return [
        _screws(sheet, layout.screw, layout.along * layout.across, each) for each in lengths if each
    ]


def _washers(sheet: Sheet, washer: Washer, bolts: int) -> Part:
    return Part(
        kind="washer",
        product=washer.id,
        name=washer.name_in(sheet.language),
        count=2 * bolts,
        diameter_mm=washer.outer_diameter_mm,
        thickness_mm=washer.thickness_mm,
        steel_mass_kg=2 * bolts * washer_mass(washer),
    )


def _joint(sheet: Sheet, request: TensionJointRequest) -> list[Part]:
    """The plates as far as they lie in this member."""
    joint, steel = assemble(sheet, request), sheet.product(request.plates.steel, "", Steel)
    length = joint.a_3_t + (joint.n - 1) * joint.a_1 + joint.e_1
    width = plate_width(joint.e_2, joint.m, joint.a_2)
    parts = [
        Part(
            kind="steel_plate",
            product=steel.id,
            name=steel.name_in(sheet.language),
            count=joint.n_s,
            length_mm=length,
            width_mm=width,
            thickness_mm=joint.t_s,
            steel_mass_kg=joint.n_s * length * width * joint.t_s * STEEL_KG_PER_MM3,
        )
    ]
    clamping = request.clamping.count if request.clamping else 0
    if others := joint.n * joint.m - clamping:
        kind: PartKind = "bolt" if isinstance(joint.fastener, Bolt) else "dowel"
        parts.append(_bars(sheet, kind, joint.fastener, others, joint.b))
        if joint.washer:
            parts.append(_washers(sheet, joint.washer, others))
    if clamping and joint.clamps:
        parts += [
            _bars(sheet, "bolt", joint.clamps.bolt, clamping, joint.b),
            _washers(sheet, joint.clamps.washer, clamping),
        ]
    return parts
