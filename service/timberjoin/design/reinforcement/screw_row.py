"""Screws across a crack. A fully threaded screw holds by its thread on both sides."""

from timberjoin.design import screws
from timberjoin.design.codes.code import Code
from timberjoin.design.load_cases import Forces
from timberjoin.design.reinforcement.row import Cracks, Spacings, anchored_lengths, check_layout
from timberjoin.design.requests.reinforcement import Screws
from timberjoin.design.scope import note_installation
from timberjoin.design.sheet import Sheet
from timberjoin_catalogue.products import Screw, Timber


def screw_spacings(code: Code, screw: Screw, predrilled: bool) -> Spacings:
    """The product's own values where it has them, else those of the code."""
    spacing, end, edge = screw.spacing_d, screw.end_distance_d, screw.edge_distance_d
    if predrilled:
        spacing = screw.predrilled_spacing_d or spacing
        end = screw.predrilled_end_distance_d or end
        edge = screw.predrilled_edge_distance_d or edge
        defaults, clause = (code.drilled_spacing_d, 2.5, 2.5), "DIN EN 1995-1-1/NA NA.6.8.1"
    else:
        defaults, clause = (5.0, 10.0, 4.0), "EN 1995-1-1 Table 8.6"
    d = screw.diameter_mm
    return Spacings(
        (spacing or defaults[0]) * d,
        (end or defaults[1]) * d,
        (edge or defaults[2]) * d,
        screw.approval if spacing and end and edge else clause,
    )


def check_screws(sheet: Sheet, row: Screws, timber: Timber, cracks: Cracks, forces: Forces) -> None:
    screw = screws.find_screw(sheet, row.screw, "reinforcement.screw")
    predrilled = row.predrilled or screw.always_predrilled
    l_ef = min(anchored_lengths(sheet, row, cracks, *screws.least_embedment(screw)))
    check_layout(
        sheet, row, cracks, screw.diameter_mm, screw_spacings(sheet.code, screw, predrilled)
    )
    screws.check_screw_scope(sheet, screw, timber, 90.0)
    screws.covers(sheet, screw, "reinforcement")
    screws.check_screw_length(sheet, screw, row.length_mm)
    screws.warn_if_lone(sheet, screw, row.count, l_ef)
    if timber.family == "hardwood" and not predrilled:
        sheet.warn("predrill_hardwood")
    note_installation(sheet, screw, predrilled, screw.drill_diameter_mm)

    n_ef = screws.effective_number(row.count)
    rho_k = screws.counted_density(sheet, screw, timber)
    F_ax_Rk = screws.withdrawal(sheet, screw, timber, rho_k, l_ef)
    F_t_Rd = screws.steel_resistance(
        n_ef, screws.tensile_capacity(screw), sheet.code.gamma_screw_steel
    )
    steel_clause = screws.steel_clause(screw)
    for case, F_t_90_d in forces:
        F_ax_Rd = screws.withdrawal_resistance(n_ef, case.k_mod, F_ax_Rk, case.gamma_M_c)
        sheet.check("screw_withdrawal", case.index, F_t_90_d, F_ax_Rd, "kN", screw.approval)
        sheet.check("screw_steel", case.index, F_t_90_d, F_t_Rd, "kN", steel_clause)
