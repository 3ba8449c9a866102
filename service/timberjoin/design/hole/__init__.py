"""Holes in a beam: DIN EN 1995-1-1/NA NA.6.7 and NA.6.8.4, ÖNORM B 1995-1-1 Annex C."""

from timberjoin.design.hole.checks import check_net_section, check_shear_peak, check_tension
from timberjoin.design.hole.forces import opening_forces
from timberjoin.design.hole.limits import hole_limits, limit_opening, limit_spacings
from timberjoin.design.hole.openings import find_openings
from timberjoin.design.hole.reinforced import (
    check_hole_reinforcement,
    limit_row_to_small_holes,
    name_unused_reinforcement,
)
from timberjoin.design.load_cases import load_cases
from timberjoin.design.requests.hole import HoleRequest
from timberjoin.design.requests.reinforcement import FastenerRow
from timberjoin.design.sheet import Sheet
from timberjoin.design.strengths import member_timber


def design_hole(sheet: Sheet, request: HoleRequest) -> None:
    beam, reinforcement = request.beam, request.reinforcement
    timber = member_timber(sheet, beam.timber, "beam.timber", beam.width_mm)
    cases = load_cases(sheet, request.loads, timber.family)
    limits = hole_limits(sheet.code, reinforcement)
    openings = find_openings(sheet, request, limits)
    sheet.use_method("hole")
    if reinforcement and all(opening.small for opening in openings):
        name_unused_reinforcement(sheet, reinforcement)

    for opening in openings:
        sheet.holes = opening.holes
        forces = opening_forces(opening, cases)
        if opening.small:
            sheet.warn("small_hole")
            check_net_section(sheet, beam, timber, opening, forces)
            continue
        limit_opening(sheet, request, timber, opening, limits)
        splitting = check_tension(sheet, beam, timber, opening, forces, counted=not reinforcement)
        check_net_section(sheet, beam, timber, opening, forces)
        corners_unsupported = not opening.round and isinstance(reinforcement, FastenerRow)
        peak_counts = sheet.code.always_counts_shear_peak or corners_unsupported
        check_shear_peak(sheet, beam, timber, opening, forces, peak_counts)
        if reinforcement:
            check_hole_reinforcement(sheet, beam, reinforcement, timber, opening, splitting)
        if isinstance(reinforcement, FastenerRow):
            limit_row_to_small_holes(sheet, reinforcement, opening, openings)
    limit_spacings(sheet, request, openings, limits)
