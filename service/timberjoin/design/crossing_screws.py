"""At a notch: whether the screws at the support keep clear of the row across the crack."""

from math import cos, hypot, radians, sin

from timberjoin.design.bearing_screws import FIELD
from timberjoin.design.reinforcement.fasteners import row_diameter
from timberjoin.design.requests.reinforcement import GluedRods, Screws
from timberjoin.design.requests.support import BearingScrews
from timberjoin.design.sheet import OWN_LIMIT, TOLERANCE, Sheet
from timberjoin_catalogue.products import Screw

# Between axes, in mean diameters. No code has a spacing between the two groups.
LEAST_DISTANCE_D = 1.5


def limit_crossing(
    sheet: Sheet, layout: BearingScrews, row: Screws | GluedRods, to_row: float, height: float
) -> None:
    """The row stands `to_row` from the beam's end, and its tips `height` above the contact."""
    screw = sheet.product(layout.screw, f"{FIELD}.screw", Screw)
    first, a_1, d = layout.end_distance_mm or 0.0, layout.a1_mm or 0.0, screw.diameter_mm
    in_elevation = min(
        _in_elevation(layout, to_row - first - index * a_1, height) for index in range(layout.along)
    )
    in_section = min(
        abs(one - other)
        for one in _offsets(layout.across, layout.a2_mm)
        for other in _offsets(row.count, row.spacing_mm)
    )
    least = LEAST_DISTANCE_D * (d + row_diameter(sheet, row)) / 2
    distance = hypot(in_elevation, in_section)
    # Axes that meet would otherwise be reported as 1e-14 mm apart.
    distance = distance if distance > TOLERANCE else 0.0
    sheet.limit("row_to_bearing_screws", distance, least, None, OWN_LIMIT)
    along, across = (screw.compression_a1_d or 0) * d, (screw.compression_a2_d or 0) * d
    if in_elevation < along - TOLERANCE and in_section < across - TOLERANCE:
        sheet.warn("row_near_bearing_screws", along=along, across=across)


def _in_elevation(layout: BearingScrews, gap: float, height: float) -> float:
    """From a screw whose head lies `gap` before the row.

    It comes nearest where it crosses the row's line, or else where it passes the row's tip.
    """
    run, rise = cos(radians(layout.angle_deg)), sin(radians(layout.angle_deg))
    stations = [
        min(max(each, 0.0), layout.length_mm) for each in (gap / run, gap * run + height * rise)
    ]
    return min(hypot(gap - each * run, max(each * rise - height, 0.0)) for each in stations)


def _offsets(count: int, spacing: float | None) -> list[float]:
    """From the middle of the beam's width."""
    return [(index - (count - 1) / 2) * (spacing or 0.0) for index in range(count)]
