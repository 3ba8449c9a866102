"""A notch at the end of a beam: EN 1995-1-1 6.5.2, reinforced by DIN EN 1995-1-1/NA NA.6.8.3."""

from math import radians, sqrt, tan

from timberjoin.design.crossing_screws import limit_crossing
from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import Forces, load_cases
from timberjoin.design.plausibility import require_millimetres
from timberjoin.design.reinforcement.fasteners import check_row
from timberjoin.design.reinforcement.plates import check_plates, glued_height, plate_width_limits
from timberjoin.design.reinforcement.row import Cracks
from timberjoin.design.requests.notch import NotchedBeam, NotchRequest
from timberjoin.design.requests.reinforcement import FastenerRow, GluedRods, Plates, Screws
from timberjoin.design.sheet import TOLERANCE, Sheet
from timberjoin.design.strengths import (
    STRESS,
    bending_strength,
    crack_factor,
    cross_tensile_strength,
    depth_factor,
    member_timber,
    shear_strength,
    shear_stress,
)
from timberjoin.design.support import check_bearing
from timberjoin_catalogue.products import Family, Timber

REINFORCED = "DIN EN 1995-1-1/NA NA.6.8.3"
K_N: dict[Family, float] = {
    "softwood": 5.0,
    "hardwood": 5.0,
    "glulam": 6.5,
    "lvl_p": 4.5,
    "lvl_c": 4.5,
}
STEEPEST_TAPER = tan(radians(24))

residual_shear_stress = restate(shear_stress, "tau_d", h="h_ef")


@formula("alpha", "", "EN 1995-1-1 6.5.2")
def depth_ratio(h_ef: float, h: float) -> float:
    return h_ef / h


@formula("i", "", "EN 1995-1-1 6.5.2")
def inclination(l_s: float, h: float, h_ef: float) -> float:
    return l_s / (h - h_ef)


@formula("k_v", "", "EN 1995-1-1 (6.62)")
def k_v_support_side(k_n: float, i: float, h: float, alpha: float, x: float) -> float:
    return min(
        k_n
        * (1 + 1.1 * i**1.5 / sqrt(h))
        / (sqrt(h) * (sqrt(alpha * (1 - alpha)) + 0.8 * (x / h) * sqrt(1 / alpha - alpha**2))),
        1,
    )


@formula("k_v", "", "EN 1995-1-1 (6.61)")
def k_v_opposite_side() -> float:
    return 1.0


@formula("k_v", "", "DIN EN 1995-1-1/NA 6.5.2")
def k_v_opposite_side_raised(h: float, h_ef: float, x: float) -> float:
    return h / h_ef * (1 - (h - h_ef) * x / (h * h_ef))


@formula("tau_Rd", STRESS, "EN 1995-1-1 (6.60)")
def notch_strength(k_v: float, f_v_d: float) -> float:
    return k_v * f_v_d


@formula("sigma_m_d", STRESS)
def residual_bending_stress(V_d: float, x: float, a_3: float, b: float, h_ef: float) -> float:
    return V_d * (x + a_3) / (b * h_ef**2 / 6)


@formula("sigma_m_Rd", STRESS)
def residual_bending_strength(k_h: float, f_m_d: float) -> float:
    return k_h * f_m_d


@formula("s", "mm")
def worst_section(i: float, h_ef: float, x: float, l_s: float) -> float:
    """Where along the taper V·(x + s)/W(s) is greatest."""
    return min(max(i * h_ef - 2 * x, 0), l_s)


@formula("sigma_m_alpha_d", STRESS, "EN 1995-1-1 (6.37)")
def tapered_edge_stress(V_d: float, x: float, s: float, b: float, h_ef: float, i: float) -> float:
    return V_d * (x + s) / (b * (h_ef + s / i) ** 2 / 6)


@formula("k_m_alpha", "", "EN 1995-1-1 (6.39)")
def k_m_alpha(f_m_d: float, f_v_d: float, f_t_90_d: float, i: float) -> float:
    """The tangent of the taper's angle is 1/i."""
    return 1 / sqrt(1 + (f_m_d / (0.75 * f_v_d * i)) ** 2 + (f_m_d / (f_t_90_d * i**2)) ** 2)


tapered_edge_strength = restate(residual_bending_strength, "sigma_m_alpha_Rd", k_h="k_m_alpha")


@formula("F_t_90_d", "N", "DIN EN 1995-1-1/NA (NA.77)")
def splitting_force(V_d: float, alpha: float) -> float:
    return 1.3 * V_d * (3 * (1 - alpha) ** 2 - 2 * (1 - alpha) ** 3)


@formula("c", "mm")
def crack_depth(h: float, h_ef: float) -> float:
    return h - h_ef


@formula("c", "mm")
def crack_depth_on_taper(h: float, h_ef: float, a_3: float, l_s: float) -> float:
    """A fastener that enters the tapered face has only this much timber before the crack."""
    return (h - h_ef) * min(a_3 / l_s, 1)


@formula("h_ad", "mm")
def glued_height_on_taper(c: float, h_ef: float, l_r: float, l_s: float) -> float:
    """The mean, over the plate's width, of the timber that the taper leaves below the crack."""
    return min(c * (l_r**2 - max(l_r - l_s, 0) ** 2) / (2 * l_r * l_s), h_ef)


def design_notch(sheet: Sheet, request: NotchRequest) -> None:
    beam, notch, reinforcement = request.beam, request.notch, request.reinforcement
    b, h, h_ef, x = beam.width_mm, beam.depth_mm, notch.remaining_depth_mm, notch.distance_mm
    _refuse_impossible(sheet, request)
    timber = member_timber(sheet, beam.timber, "beam.timber", b)
    shears = [
        (case, load.shear_kn * 1000)
        for case, load in load_cases(sheet, request.loads, timber.family)
    ]

    alpha = depth_ratio(h_ef, h)
    i = inclination(notch.taper_length_mm, h, h_ef)
    if notch.side == "support":
        k_v = k_v_support_side(K_N[timber.family], i, h, alpha, x)
    elif sheet.code.raises_k_v_opposite and x < h_ef:
        k_v = k_v_opposite_side_raised(h, h_ef, x)
    else:
        k_v = k_v_opposite_side()
    k_cr = crack_factor(sheet, timber)
    k_h = depth_factor(sheet, timber, h_ef)
    a_3 = reinforcement.end_distance_mm if isinstance(reinforcement, FastenerRow) else 0.0

    for case, V_d in shears:
        tau_d = residual_shear_stress(V_d, k_cr, b, h_ef)
        f_v_d = shear_strength(case.k_mod, timber.f_v_k_mpa, case.gamma_M)
        if notch.side == "support":
            sheet.check("shear_residual", case.index, tau_d, f_v_d, STRESS, "EN 1995-1-1 6.1.7")
        tau_Rd = notch_strength(k_v, f_v_d)
        plain = sheet.check(
            "notch_shear", case.index, tau_d, tau_Rd, STRESS, "EN 1995-1-1 6.5.2", not reinforcement
        )
        if reinforcement and plain > 2:
            sheet.warn("notch_heavily_reinforced")
        sigma_m_d = residual_bending_stress(V_d, x, a_3, b, h_ef)
        f_m_d = bending_strength(case.k_mod, timber.f_m_k_mpa, case.gamma_M)
        sigma_m_Rd = residual_bending_strength(k_h, f_m_d)
        sheet.check(
            "bending_residual", case.index, sigma_m_d, sigma_m_Rd, STRESS, "EN 1995-1-1 6.1.6"
        )

    if notch.taper_length_mm:
        _check_tapered_edge(sheet, request, timber, i, shears)
    if request.support:
        check_bearing(sheet, beam, request.support, timber, h_ef, shears)
    else:
        sheet.warn("bearing_unchecked")
    if reinforcement:
        forces = [(case, splitting_force(V_d, alpha)) for case, V_d in shears]
        check_notch_reinforcement(sheet, request, reinforcement, timber, forces)
    elif notch.side == "support":
        _limit_plain_notch(sheet, request)


def _refuse_impossible(sheet: Sheet, request: NotchRequest) -> None:
    notch, support = request.notch, request.support
    if notch.remaining_depth_mm > request.beam.depth_mm - 1:
        sheet.refuse("notch.remaining_depth_mm", "not_within_depth", depth=request.beam.depth_mm)
    require_millimetres(sheet, "notch.distance_mm", notch.distance_mm, 5)
    require_millimetres(sheet, "notch.taper_length_mm", notch.taper_length_mm, 5)
    if request.reinforcement and notch.side == "opposite":
        sheet.refuse("reinforcement", "opposite_notch_reinforced")
    if support and support.position != "end":
        sheet.refuse("support.position", "notch_not_at_end")
    if (
        support
        and notch.side == "support"
        and support.length_mm > 2 * notch.distance_mm + TOLERANCE
    ):
        sheet.refuse("support.length_mm", "support_past_corner", limit=2 * notch.distance_mm)


def _check_tapered_edge(
    sheet: Sheet, request: NotchRequest, timber: Timber, i: float, shears: Forces
) -> None:
    notch = request.notch
    h_ef, x = notch.remaining_depth_mm, notch.distance_mm
    s = worst_section(i, h_ef, x, notch.taper_length_mm)
    counted = 1 / i <= STEEPEST_TAPER + TOLERANCE
    for case, V_d in shears:
        f_m_d = bending_strength(case.k_mod, timber.f_m_k_mpa, case.gamma_M)
        f_v_d = shear_strength(case.k_mod, timber.f_v_k_mpa, case.gamma_M)
        f_t_90_d = cross_tensile_strength(case.k_mod, timber.f_t_90_k_mpa, case.gamma_M)
        stress = tapered_edge_stress(V_d, x, s, request.beam.width_mm, h_ef, i)
        strength = tapered_edge_strength(k_m_alpha(f_m_d, f_v_d, f_t_90_d, i), f_m_d)
        utilisation = sheet.check(
            "tapered_edge", case.index, stress, strength, STRESS, "EN 1995-1-1 6.4.2", counted
        )
        if not counted and utilisation > 1:
            sheet.warn("steep_taper")


def _limit_plain_notch(sheet: Sheet, request: NotchRequest) -> None:
    code, notch, h = sheet.code, request.notch, request.beam.depth_mm
    clause = code.notch_limit_clause
    if not code.notch_limit_durations.isdisjoint([load.duration for load in request.loads]):
        if not sheet.limit("notch_depth", notch.remaining_depth_mm, 0.5 * h, None, clause):
            sheet.advise("notch_depth", "or_reinforce")
        if not sheet.limit("notch_distance", notch.distance_mm, None, 0.4 * h, clause):
            sheet.advise("notch_distance", "or_reinforce")
    if not code.plain_notch_in_service_class_3 and not sheet.condition(
        "service_class", request.service_class != 3, clause
    ):
        sheet.advise("service_class", "reinforce_in_class_3")


def notch_cracks(request: NotchedBeam, end_distance: float) -> Cracks:
    """The crack from the corner, as a row at this distance from the corner meets it."""
    beam, notch = request.beam, request.notch
    h_ef, l_s = notch.remaining_depth_mm, notch.taper_length_mm
    if l_s:
        c = crack_depth_on_taper(beam.depth_mm, h_ef, end_distance, l_s)
    else:
        c = crack_depth(beam.depth_mm, h_ef)
    return Cracks(beam.width_mm, h_ef + c, (c,), True, REINFORCED, l_s > end_distance)


def check_notch_reinforcement(
    sheet: Sheet,
    request: NotchedBeam,
    reinforcement: Screws | GluedRods | Plates,
    timber: Timber,
    forces: Forces,
) -> None:
    notch, h = request.notch, request.beam.depth_mm
    h_ef, l_s = notch.remaining_depth_mm, notch.taper_length_mm
    sheet.use_method("notch_reinforcement")
    if notch.distance_mm > h_ef / 3 + TOLERANCE:
        sheet.warn("long_notch")
    if l_s:
        sheet.warn("reinforced_taper")
    if isinstance(reinforcement, Plates):
        l_r, c = reinforcement.width_mm, crack_depth(h, h_ef)
        sheet.limit("plate_width", l_r, *plate_width_limits(c), "DIN EN 1995-1-1/NA (NA.84)")
        h_ad = glued_height_on_taper(c, h_ef, l_r, l_s) if l_s else glued_height(c, h)
        check_plates(sheet, reinforcement, l_r, h_ad, forces, REINFORCED)
    else:
        cracks = notch_cracks(request, reinforcement.end_distance_mm)
        check_row(sheet, reinforcement, timber, cracks, forces)
        if (support := request.support) and support.reinforcement:
            corner = support.overhang_mm + support.length_mm / 2 + notch.distance_mm
            to_row = corner + reinforcement.end_distance_mm
            height = reinforcement.recess_mm + reinforcement.length_mm - cracks.positions[0]
            limit_crossing(sheet, support.reinforcement, reinforcement, to_row, height)
