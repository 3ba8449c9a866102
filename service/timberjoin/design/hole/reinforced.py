"""Reinforcement at an opening."""

from collections.abc import Iterable, Sequence
from math import inf

from timberjoin.design.formula import formula, restate
from timberjoin.design.hole.limits import REINFORCED
from timberjoin.design.hole.openings import Opening
from timberjoin.design.load_cases import Forces
from timberjoin.design.reinforcement.fasteners import check_row, row_diameter
from timberjoin.design.reinforcement.plates import check_plates
from timberjoin.design.reinforcement.row import Cracks
from timberjoin.design.requests.hole import BeamWithLength
from timberjoin.design.requests.reinforcement import GluedRods, HolePlates, Screws
from timberjoin.design.screws import find_screw
from timberjoin.design.sheet import OWN_LIMIT, Sheet
from timberjoin_catalogue.products import Adhesive, Rod, Timber

# From a row's axis to a small hole, in diameters: the least distance that a row has anywhere.
LEAST_TO_SMALL_HOLE_D = 2.5


@formula("c", "mm", REINFORCED)
def upper_crack_rectangular(h_ro: float, h: float) -> float:
    """From the nearer face, where its fasteners enter."""
    return min(h_ro, h - h_ro)


@formula("c", "mm", REINFORCED)
def upper_crack_round(h_ro: float, h_d: float, h: float) -> float:
    return min(h_ro + 0.15 * h_d, h - h_ro - 0.15 * h_d)


lower_crack_rectangular = restate(upper_crack_rectangular, "c", h_ro="h_ru")
lower_crack_round = restate(upper_crack_round, "c", h_ro="h_ru")


@formula("h_ad", "mm", REINFORCED)
def glued_height_round(h_1: float, h_d: float) -> float:
    return h_1 + 0.15 * h_d


def hole_cracks(beam: BeamWithLength, opening: Opening) -> Cracks:
    """The upper crack and the lower."""
    h, h_d, h_ro, h_ru = beam.depth_mm, opening.h_d, opening.h_ro, opening.h_ru
    if opening.round:
        positions = upper_crack_round(h_ro, h_d, h), lower_crack_round(h_ru, h_d, h)
    else:
        positions = upper_crack_rectangular(h_ro, h), lower_crack_rectangular(h_ru, h)
    return Cracks(beam.width_mm, h, positions, True, REINFORCED)


def plate_overlap_limits(
    beam: BeamWithLength, opening: Opening
) -> tuple[tuple[float, float], tuple[float, float]]:
    """The least and the most of a_r, and of h_1."""
    least = 0.25 * opening.a
    return (least, 0.3 * (opening.h_d + beam.depth_mm)), (least, min(opening.h_ro, opening.h_ru))


def check_hole_reinforcement(
    sheet: Sheet,
    beam: BeamWithLength,
    reinforcement: Screws | GluedRods | HolePlates,
    timber: Timber,
    opening: Opening,
    forces: Forces,
) -> None:
    if isinstance(reinforcement, HolePlates):
        a_r, h_1 = reinforcement.overlap_length_mm, reinforcement.overlap_height_mm
        a_r_limits, h_1_limits = plate_overlap_limits(beam, opening)
        sheet.limit("plate_width", a_r, *a_r_limits, REINFORCED)
        sheet.limit("plate_height", h_1, *h_1_limits, REINFORCED)
        h_ad = glued_height_round(h_1, opening.h_d) if opening.round else h_1
        check_plates(sheet, reinforcement, a_r, h_ad, forces, REINFORCED)
        return
    if reinforcement.end_distance_mm >= min(opening.left, beam.length_mm - opening.right):
        sheet.refuse("reinforcement.end_distance_mm", "beyond_beam", length=beam.length_mm)
    sheet.warn("rows_at_hole")
    check_row(sheet, reinforcement, timber, hole_cracks(beam, opening), forces)


def small_holes_beside(opening: Opening, openings: Iterable[Opening]) -> list[tuple[float, float]]:
    """Where each begins and ends, as end distances. A row may stand on either side."""
    gaps = [
        (max(opening.left - other.right, other.left - opening.right), other.a)
        for other in openings
        if other.small
    ]
    return [(gap, gap + length) for gap, length in gaps]


def clear_of(stretches: Sequence[tuple[float, float]], end_distance: float) -> float:
    """From a row to the nearest of them, along the grain."""
    return min(
        (max(start - end_distance, end_distance - end, 0.0) for start, end in stretches),
        default=inf,
    )


def limit_row_to_small_holes(
    sheet: Sheet, row: Screws | GluedRods, opening: Opening, openings: Iterable[Opening]
) -> None:
    if stretches := small_holes_beside(opening, openings):
        least = LEAST_TO_SMALL_HOLE_D * row_diameter(sheet, row)
        clear = clear_of(stretches, row.end_distance_mm)
        sheet.limit("row_to_small_hole", clear, least, None, OWN_LIMIT)


def name_unused_reinforcement(sheet: Sheet, reinforcement: Screws | GluedRods | HolePlates) -> None:
    """Small holes need none, but a product that does not exist is still an error."""
    sheet.warn("input_unused", field="reinforcement")
    if isinstance(reinforcement, Screws):
        find_screw(sheet, reinforcement.screw, "reinforcement.screw")
    elif isinstance(reinforcement, GluedRods):
        sheet.product(reinforcement.adhesive, "reinforcement.adhesive", Adhesive)
        sheet.product(reinforcement.rod, "reinforcement.rod", Rod)
    elif isinstance(reinforcement.material, str):
        sheet.product(reinforcement.material, "reinforcement.material", Timber)
