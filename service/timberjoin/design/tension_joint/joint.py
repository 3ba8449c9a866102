"""A joint's products and dimensions, found and shown to fit together."""

from bisect import bisect_left
from typing import NamedTuple

from msgspec import Struct

from timberjoin.design.formula import formula
from timberjoin.design.plausibility import require_millimetres, spacing_of
from timberjoin.design.requests.tension_joint import TensionJointRequest
from timberjoin.design.results import Installation
from timberjoin.design.sheet import TOLERANCE, Sheet
from timberjoin.design.strengths import member_timber
from timberjoin.design.texts import phrase
from timberjoin_catalogue.products import Bolt, Dowel, Steel, Timber, Washer


class Clamps(NamedTuple):
    """The bolts that hold the side members."""

    bolt: Bolt
    washer: Washer
    n_c: int


class Joint(Struct, frozen=True, gc=False):
    timber: Timber
    fastener: Dowel | Bolt
    washer: Washer | None
    clamps: Clamps | None
    b: float
    h: float
    t_1: float
    t_2: float  # zero with one plate
    t_L: float  # clearance at each cut face
    n_s: int
    t_s: float
    f_y: float
    f_u: float
    e_1: float
    e_2: float
    d: float
    d_0: float  # hole in the plates
    d_t: float  # hole in the timber
    f_ub: float  # the weaker of fasteners and clamping bolts
    n: int
    m: int
    a_1: float  # zero with one fastener in a row
    a_2: float  # zero with one row
    a_3_t: float


@formula("t_1", "mm")
def side_thickness(b: float, t_s: float) -> float:
    return (b - t_s) / 2


@formula("t_2", "mm")
def middle_thickness(b: float, t_1: float, n_s: float, t_s: float) -> float:
    return (b - 2 * t_1 - n_s * t_s) / (n_s - 1)


def assemble(sheet: Sheet, request: TensionJointRequest) -> Joint:
    member, plates, fasteners = request.member, request.plates, request.fasteners
    timber = member_timber(sheet, member.timber, "member.timber", member.width_mm)
    steel = sheet.product(plates.steel, "plates.steel", Steel)
    band = bisect_left(steel.thickness_limits_mm, plates.thickness_mm)
    if band == len(steel.thickness_limits_mm):
        sheet.refuse("plates.thickness_mm", "plate_too_thick", limit=steel.thickness_limits_mm[-1])
    fastener: Dowel | Bolt = sheet.product(fasteners.product, "fasteners.product", Dowel, Bolt)  # type: ignore[assignment]
    d = fastener.diameter_mm
    washer = None
    if fasteners.washer:
        if isinstance(fastener, Dowel):
            sheet.refuse("fasteners.washer", "washer_on_dowel")
        washer = _washer(sheet, fasteners.washer, "fasteners.washer", d)
    elif isinstance(fastener, Bolt):
        sheet.warn("bolts_without_washers")
    clamps = _clamps(sheet, request, d)
    t_1, t_2 = timber_thicknesses(sheet, request)
    f_ub = fastener.tensile_strength_mpa
    joint = Joint(
        timber=timber,
        fastener=fastener,
        washer=washer,
        clamps=clamps,
        b=member.width_mm,
        h=member.depth_mm,
        t_1=t_1,
        t_2=t_2,
        t_L=plates.slot_clearance_mm,
        n_s=plates.count,
        t_s=plates.thickness_mm,
        f_y=steel.yield_strengths_mpa[band],
        f_u=steel.tensile_strengths_mpa[band],
        e_1=plates.e1_mm,
        e_2=plates.e2_mm,
        d=d,
        d_0=d + 1,
        d_t=d + 1 if isinstance(fastener, Bolt) else d,
        f_ub=min(f_ub, clamps.bolt.tensile_strength_mpa) if clamps else f_ub,
        n=fasteners.per_row,
        m=fasteners.rows,
        a_1=spacing_of(sheet, "fasteners.a1_mm", fasteners.per_row, fasteners.a1_mm),
        a_2=spacing_of(sheet, "fasteners.a2_mm", fasteners.rows, fasteners.a2_mm),
        a_3_t=fasteners.a3t_mm,
    )
    _refuse_impossible(sheet, joint, member.length_mm)
    if sheet.worded:
        conditions = [phrase("plate_holes", sheet.language, diameter=joint.d_0)]
        if request.clamping:
            conditions.append(phrase("clamping_position", sheet.language))
        sheet.installation.append(Installation(fastener.id, True, joint.d_t, conditions))
    return joint


def timber_thicknesses(sheet: Sheet, request: TensionJointRequest) -> tuple[float, float]:
    """Of a side member and a middle member."""
    plates, b = request.plates, request.member.width_mm
    t_1, t_2, t_L = plates.side_timber_mm, 0.0, plates.slot_clearance_mm
    require_millimetres(sheet, "plates.slot_clearance_mm", t_L, 0.05)
    if plates.count == 1:
        given, t_1 = t_1, side_thickness(b, plates.thickness_mm)
        if given is not None and abs(given - t_1) > 1:
            sheet.refuse("plates.side_timber_mm", "plate_off_centre", thickness=t_1)
    elif t_1 is None:
        sheet.refuse("plates.side_timber_mm", "side_timber_needed")
    else:
        t_2 = middle_thickness(b, t_1, plates.count, plates.thickness_mm)
        if t_2 - 2 * t_L < 1:
            sheet.refuse("plates.side_timber_mm", "no_timber_left")
    if t_1 - t_L < 1:
        sheet.refuse(
            "plates.thickness_mm" if plates.count == 1 else "plates.side_timber_mm",
            "no_timber_left",
        )
    return t_1, t_2


def _washer(sheet: Sheet, washer_id: str, field: str, d: float) -> Washer:
    washer = sheet.product(washer_id, field, Washer)
    if washer.bolt_diameter_mm != d:
        sheet.refuse(field, "wrong_size", product=washer.id, size=washer.bolt_diameter_mm, needed=d)
    return washer


def _clamps(sheet: Sheet, request: TensionJointRequest, d: float) -> Clamps | None:
    clamping, rows = request.clamping, request.fasteners.rows
    if clamping is None:
        return None
    bolt = sheet.product(clamping.bolt, "clamping.bolt", Bolt)
    if bolt.diameter_mm != d:
        sheet.refuse(
            "clamping.bolt", "wrong_size", product=bolt.id, size=bolt.diameter_mm, needed=d
        )
    positions = rows * request.fasteners.per_row
    if clamping.count > positions:
        sheet.refuse("clamping.count", "more_than_positions", count=positions)
    if clamping.count > rows:
        sheet.warn("clamping_counted", count=rows)
    return Clamps(
        bolt, _washer(sheet, clamping.washer, "clamping.washer", d), min(clamping.count, rows)
    )


def _refuse_impossible(sheet: Sheet, joint: Joint, length: float | None) -> None:
    # Nearer than this, k_1 of EN 1993-1-8 Table 3.4 leaves the plate no bearing resistance.
    least_e_2, least_a_2 = 1.7 / 2.8 * joint.d_0, 1.7 / 1.4 * joint.d_0
    for field, value, least, applies in (
        ("fasteners.a1_mm", joint.a_1, joint.d_0, joint.n > 1),
        ("fasteners.a2_mm", joint.a_2, least_a_2, joint.m > 1),
        ("fasteners.a3t_mm", joint.a_3_t, joint.d_t / 2, True),
        ("plates.e1_mm", joint.e_1, joint.d_0 / 2, True),
        ("plates.e2_mm", joint.e_2, least_e_2, True),
    ):
        if applies and value <= least + TOLERANCE:
            sheet.refuse(field, "nothing_left_at_hole", limit=least)
    plate_width = 2 * joint.e_2 + (joint.m - 1) * joint.a_2
    if plate_width > joint.h + TOLERANCE:
        field = "fasteners.rows" if (joint.m - 1) * joint.a_2 >= joint.h else "plates.e2_mm"
        sheet.refuse(field, "plate_too_wide", width=plate_width, depth=joint.h)
    if length is not None and joint.a_3_t + (joint.n - 1) * joint.a_1 + joint.e_1 > length:
        sheet.refuse("member.length_mm", "joint_too_long")
