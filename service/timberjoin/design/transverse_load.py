"""A connection that pulls across the grain: EN 1995-1-1 8.1.4, or ETA-19/0129 Annex C."""

from math import sqrt

from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import Forces, load_cases
from timberjoin.design.reinforcement.fasteners import check_row
from timberjoin.design.reinforcement.plates import check_plates, glued_height, plate_width_limits
from timberjoin.design.reinforcement.row import Cracks
from timberjoin.design.requests.reinforcement import Plates
from timberjoin.design.requests.transverse_load import TransverseLoadRequest
from timberjoin.design.sheet import OWN_LIMIT, Sheet
from timberjoin.design.strengths import connection_resistance, member_timber
from timberjoin_catalogue.products import Timber

SPLITTING = "EN 1995-1-1 8.1.4"
ANNEX_C = "ETA-19/0129 Annex C"
REINFORCED = "DIN EN 1995-1-1/NA NA.6.8.2"


@formula("F_90_Rk", "N", "EN 1995-1-1 (8.4)")
def splitting_capacity(b: float, a: float, h: float) -> float:
    return 14 * b * sqrt(a / (1 - a / h))


splitting_resistance = restate(connection_resistance, "F_90_Rd", F_Rk="F_90_Rk")


@formula("alpha", "", ANNEX_C)
def depth_ratio(a: float, h: float) -> float:
    return a / h


@formula("F_t_90_d", "N", ANNEX_C)
def splitting_force(alpha: float, F_90_d: float) -> float:
    return (1 - 3 * alpha**2 + 2 * alpha**3) * F_90_d


def design_transverse_load(sheet: Sheet, request: TransverseLoadRequest) -> None:
    beam, reinforcement = request.beam, request.reinforcement
    b, h, a = beam.width_mm, beam.depth_mm, request.connection_depth_mm
    if a > h - 1:
        sheet.refuse("connection_depth_mm", "not_within_depth", depth=h)
    timber = member_timber(sheet, beam.timber, "beam.timber", b)
    loads = [
        (case, load.force_kn * 1000)
        for case, load in load_cases(sheet, request.loads, timber.family)
    ]
    if reinforcement is None:
        _check_splitting(sheet, request, timber, loads)
        return

    sheet.use_method("transverse_reinforcement")
    alpha = depth_ratio(a, h)
    forces = [(case, splitting_force(alpha, F_90_d)) for case, F_90_d in loads]
    if isinstance(reinforcement, Plates):
        l_r, h_ad = reinforcement.width_mm, glued_height(a, h)
        sheet.limit("plate_width", l_r, *plate_width_limits(h_ad), REINFORCED)
        check_plates(sheet, reinforcement, l_r, h_ad, forces, REINFORCED)
    else:
        check_row(sheet, reinforcement, timber, Cracks(b, h, (a,), False, REINFORCED), forces)


def _check_splitting(
    sheet: Sheet, request: TransverseLoadRequest, timber: Timber, loads: Forces
) -> None:
    """The whole force is taken as shear on one side of the connection."""
    b, h, a = request.beam.width_mm, request.beam.depth_mm, request.connection_depth_mm
    if not sheet.condition("timber_family", timber.family in ("softwood", "glulam"), SPLITTING):
        sheet.advise("timber_family", "softwood_only")
    if not sheet.limit("connection_depth", a, 0.2 * h, None, OWN_LIMIT):
        sheet.advise("connection_depth", "or_reinforce")
    F_90_Rk = splitting_capacity(b, a, h)
    for case, F_d in loads:
        F_90_Rd = splitting_resistance(case.k_mod, F_90_Rk, case.gamma_M_c)
        sheet.check("splitting", case.index, F_d, F_90_Rd, "kN", SPLITTING)
