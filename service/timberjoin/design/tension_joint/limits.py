"""Spacings and sizes in a joint."""

from typing import NamedTuple

from timberjoin.design.sheet import TOLERANCE, Sheet, round_up
from timberjoin.design.tension_joint.joint import Joint
from timberjoin_catalogue.products import Bolt, Dowel, Washer

PLATE_SPACINGS = "EN 1993-1-8 Table 3.3"


class JointSpacings(NamedTuple):
    """Least values, in mm."""

    a_1: float
    a_2: float
    a_3_t: float
    a_4_c: float
    e: float


def joint_spacings(fastener: Dowel | Bolt) -> JointSpacings:
    d = fastener.diameter_mm
    d_0 = d + 1
    a_2 = 4 * d if isinstance(fastener, Bolt) else 3 * d
    return JointSpacings(
        max(5 * d, 2.2 * d_0), max(a_2, 2.4 * d_0), max(7 * d, 80.0), 3 * d, 1.2 * d_0
    )


def limit_joint(sheet: Sheet, joint: Joint) -> None:
    least = joint_spacings(joint.fastener)
    bolted = isinstance(joint.fastener, Bolt)
    table = "EN 1995-1-1 Table 8.4" if bolted else "EN 1995-1-1 Table 8.5"
    if joint.n > 1:
        sheet.limit("a1", joint.a_1, least.a_1, None, table)
    if joint.m > 1:
        sheet.limit("a2", joint.a_2, least.a_2, None, table)
    sheet.limit("a3t", joint.a_3_t, least.a_3_t, None, table)
    pattern = (joint.m - 1) * joint.a_2
    a_4_c = (joint.h - pattern) / 2
    if not sheet.limit("a4c", a_4_c, least.a_4_c, None, table):
        sheet.advise("a4c", "deeper_member", limit=round_up(pattern + 2 * least.a_4_c))
    sheet.limit("e1", joint.e_1, least.e, None, PLATE_SPACINGS)
    sheet.limit("e2", joint.e_2, least.e, None, PLATE_SPACINGS)
    if bolted:
        sheet.limit("fastener_diameter", joint.d, None, 30.0, "EN 1995-1-1 8.5.1.1(2)")
    else:
        sheet.limit("fastener_diameter", joint.d, 6.0, 30.0, "EN 1995-1-1 8.6(2)")

    if joint.n * joint.m == 1:
        sheet.warn("single_fastener")
    if joint.washer:
        _warn_of_washer(sheet, joint.washer, 2 * a_4_c, joint.a_1, joint.a_2)
    if joint.clamps:
        rows_apart = rows_between_clamps(joint.m, joint.clamps.n_c)
        _warn_of_washer(sheet, joint.clamps.washer, 2 * a_4_c, rows_apart * joint.a_2)


def rows_between_clamps(m: int, n_c: int) -> int:
    """Spread over the rows; zero for a single bolt."""
    return (m - 1) // (n_c - 1) if n_c > 1 else 0


def washer_is_small(washer: Washer) -> bool:
    d = washer.bolt_diameter_mm
    return washer.outer_diameter_mm < 3 * d - TOLERANCE or washer.thickness_mm < 0.3 * d - TOLERANCE


def _warn_of_washer(sheet: Sheet, washer: Washer, *room: float) -> None:
    """A zero in `room` is no neighbour."""
    outer = washer.outer_diameter_mm
    if washer_is_small(washer):
        sheet.warn("small_washer", product=washer.id)
    if any(0 < distance < outer - TOLERANCE for distance in room):
        sheet.warn("washers_overlap", product=washer.id, diameter=outer)
