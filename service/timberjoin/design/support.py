"""Compression across the grain at a support: EN 1995-1-1 6.1.5."""

from collections.abc import Sequence

from timberjoin.design.bearing_screws import Contact, check_bearing_screws
from timberjoin.design.formula import formula
from timberjoin.design.load_cases import Forces, load_cases
from timberjoin.design.plausibility import require_millimetres
from timberjoin.design.requests.common import Beam
from timberjoin.design.requests.support import Support, SupportRequest
from timberjoin.design.sheet import TOLERANCE, Sheet
from timberjoin.design.strengths import cross_compressive_strength, member_timber
from timberjoin_catalogue.products import Timber

BEARING = "EN 1995-1-1 6.1.5"
# A load any farther away takes nothing from the 30 mm of spread.
_CLEAR_OF_SPREAD = 60.0


@formula("l_ef_1", "mm", "EN 1995-1-1 6.1.5(1)")
def effective_length_at_end(l_c: float, a: float, l_1: float) -> float:
    return l_c + min(30, l_c, a) + min(30, l_c, l_1 / 2)


@formula("l_ef_1", "mm", "EN 1995-1-1 6.1.5(1)")
def effective_length_between(l_c: float, l_1: float) -> float:
    return l_c + 2 * min(30, l_c, l_1 / 2)


@formula("k_c_90", "", "EN 1995-1-1 6.1.5(2)")
def k_c_90_general() -> float:
    return 1.0


@formula("k_c_90", "", "EN 1995-1-1 6.1.5(4)")
def k_c_90_softwood() -> float:
    return 1.5


@formula("k_c_90", "", "EN 1995-1-1 6.1.5(4)")
def k_c_90_glulam() -> float:
    return 1.75


@formula("F_c_90_Rd", "N", "EN 1995-1-1 (6.3), (6.4)")
def bearing_resistance(k_c_90: float, b_c: float, l_ef_1: float, f_c_90_d: float) -> float:
    return k_c_90 * b_c * l_ef_1 * f_c_90_d


def design_support(sheet: Sheet, request: SupportRequest) -> None:
    beam, screws = request.beam, request.support.reinforcement
    timber = member_timber(sheet, beam.timber, "beam.timber", beam.width_mm)
    cases = load_cases(sheet, request.loads, timber.family)
    opposite = [load.opposite_force_kn * 1000 for load in request.loads]
    if any(opposite) and not (screws and screws.through):
        index = next(index for index, force in enumerate(opposite) if force)
        sheet.refuse(f"loads[{index}].opposite_force_kn", "needs_through_screws")
    reactions = [(case, load.reaction_kn * 1000) for case, load in cases]
    check_bearing(sheet, beam, request.support, timber, beam.depth_mm, reactions, opposite)


def check_bearing(
    sheet: Sheet,
    beam: Beam,
    support: Support,
    timber: Timber,
    depth: float,
    reactions: Forces,
    opposite_forces: Sequence[float] = (),
) -> None:
    """`depth` is that of the timber above the support, which a notch makes less than the beam's."""
    if support.width_mm > beam.width_mm + TOLERANCE:
        sheet.refuse("support.width_mm", "wider_than_beam", width=beam.width_mm)
    require_millimetres(sheet, "support.overhang_mm", support.overhang_mm)
    l_1 = support.next_load_distance_mm
    if l_1 is None:
        sheet.warn("next_load_assumed")
        l_1 = _CLEAR_OF_SPREAD
    require_millimetres(sheet, "support.next_load_distance_mm", l_1, 10)

    if support.position == "end":
        l_ef_1 = effective_length_at_end(support.length_mm, support.overhang_mm, l_1)
    else:
        l_ef_1 = effective_length_between(support.length_mm, l_1)
        if support.overhang_mm:
            sheet.warn("input_unused", field="support.overhang_mm")
    k_c_90 = _bearing_factor(timber, support, l_1 >= 2 * beam.depth_mm - TOLERANCE)

    contacts = []
    for case, F_d in reactions:
        f_c_90_d = cross_compressive_strength(case.k_mod, timber.f_c_90_k_mpa, case.gamma_M)
        F_c_90_Rd = bearing_resistance(k_c_90, support.width_mm, l_ef_1, f_c_90_d)
        opposite = opposite_forces[case.index] if opposite_forces else 0.0
        contacts.append(Contact(case, F_d, opposite, f_c_90_d, F_c_90_Rd))

    screws = support.reinforcement
    reinforced = screws is not None and check_bearing_screws(
        sheet, beam.width_mm, depth, support, screws, timber, contacts
    )
    for case, F_d, _, _, F_c_90_Rd in contacts:
        sheet.check("bearing", case.index, F_d, F_c_90_Rd, "kN", BEARING, not reinforced)


def _bearing_factor(timber: Timber, support: Support, next_load_is_far: bool) -> float:
    if next_load_is_far and timber.family == "softwood":
        return k_c_90_softwood()
    if next_load_is_far and timber.family == "glulam" and support.length_mm <= 400 + TOLERANCE:
        return k_c_90_glulam()
    return k_c_90_general()
