"""The timber at an opening: tension across the grain, shear and bending."""

from collections.abc import Sequence
from math import sqrt

from timberjoin.design.formula import formula, restate
from timberjoin.design.hole.forces import OpeningForces
from timberjoin.design.hole.openings import Opening
from timberjoin.design.load_cases import Forces, LoadCase
from timberjoin.design.requests.hole import BeamWithLength
from timberjoin.design.sheet import TOLERANCE, Sheet
from timberjoin.design.strengths import (
    LVL,
    STRESS,
    bending_strength,
    compressive_strength,
    crack_factor,
    cross_tensile_strength,
    depth_factor,
    k_l_lvl,
    shear_strength,
    size_exponent,
    tensile_strength,
)
from timberjoin_catalogue.products import Timber

TENSION = "DIN EN 1995-1-1/NA (NA.63)"
NET_SHEAR = "EN 1995-1-1 6.1.7"
PEAK = "ÖNORM B 1995-1-1 (C.10), (C.11)"
BENDING = "ÖNORM B 1995-1-1 C.2(4); EN 1995-1-1 6.2.3"


@formula("h_v", "mm", "DIN EN 1995-1-1/NA (NA.67)")
def effective_height_round(h_d: float) -> float:
    return 0.7 * h_d


@formula("h_r", "mm", "DIN EN 1995-1-1/NA (NA.68)")
def lever_rectangular(h_ro: float, h_ru: float) -> float:
    return min(h_ro, h_ru)


@formula("h_r", "mm", "DIN EN 1995-1-1/NA (NA.68)")
def lever_round(h_ro: float, h_ru: float, h_d: float) -> float:
    return min(h_ro, h_ru) + 0.15 * h_d


@formula("F_t_V_d", "N", "DIN EN 1995-1-1/NA (NA.67)")
def force_from_shear(V_d: float, h_v: float, h: float) -> float:
    return V_d * h_v / (4 * h) * (3 - h_v**2 / h**2)


@formula("F_t_M_d", "N", "DIN EN 1995-1-1/NA (NA.68)")
def force_from_moment(M_d: float, h_r: float) -> float:
    return 0.008 * M_d / h_r


@formula("F_t_90_d", "N", "DIN EN 1995-1-1/NA (NA.66)")
def splitting_force(F_t_V_d: float, F_t_M_d: float) -> float:
    return F_t_V_d + F_t_M_d


@formula("l_t_90", "mm", "DIN EN 1995-1-1/NA (NA.64)")
def stressed_length_rectangular(h_d: float, h: float) -> float:
    return 0.5 * (h_d + h)


@formula("l_t_90", "mm", "DIN EN 1995-1-1/NA (NA.65)")
def stressed_length_round(h_d: float, h: float) -> float:
    return 0.353 * h_d + 0.5 * h


@formula("k_t_90", "", "DIN EN 1995-1-1/NA (NA.63)")
def k_t_90(h: float) -> float:
    return min(sqrt(450 / h), 1)


@formula("F_t_90_Rd", "N", "DIN EN 1995-1-1/NA (NA.63)")
def splitting_resistance(l_t_90: float, b: float, k_t_90: float, f_t_90_d: float) -> float:
    return 0.5 * l_t_90 * b * k_t_90 * f_t_90_d


@formula("z_o", "mm")
def centroid(h_ro: float, h_ru: float, h: float) -> float:
    """Of the net section, from the top."""
    return (h_ro**2 / 2 + h_ru * (h - h_ru / 2)) / (h_ro + h_ru)


@formula("I_net", "mm⁴")
def net_inertia(b: float, h_ro: float, h_ru: float, z_o: float, h: float) -> float:
    return b * (
        (h_ro**3 + h_ru**3) / 12 + h_ro * (z_o - h_ro / 2) ** 2 + h_ru * (h - h_ru / 2 - z_o) ** 2
    )


@formula("S_r", "mm³")
def chord_moment_of_area(b: float, h_ro: float, z_o: float) -> float:
    """The same for both chords."""
    return b * h_ro * (z_o - h_ro / 2)


@formula("V_d", "N")
def greater_shear(V_l: float, V_r: float) -> float:
    return max(V_l, V_r)


@formula("tau_d", STRESS)
def net_shear_stress(
    V_d: float, k_cr: float, b: float, h: float, h_d: float, S_r: float, I_net: float
) -> float:
    return max(1.5 * V_d / (k_cr * b * (h - h_d)), V_d * S_r / (I_net * k_cr * b))


@formula("kappa_tau", "")
def peak_factor(a: float, h: float, h_v: float) -> float:
    return 1.84 * (1 + a / h) * (h_v / h) ** 0.2


@formula("tau_max_d", STRESS)
def peak_shear_stress(
    kappa_tau: float, V_d: float, k_cr: float, b: float, h: float, h_v: float
) -> float:
    return kappa_tau * 1.5 * V_d / (k_cr * b * (h - h_v))


@formula("V_d", "N")
def mean_shear(V_l: float, V_r: float) -> float:
    return (V_l + V_r) / 2


@formula("M_d", "Nmm")
def mean_moment(M_l: float, M_r: float) -> float:
    return (M_l + M_r) / 2


@formula("sigma_m_d", STRESS)
def bending_stress_round(M_d: float, z_o: float, h: float, I_net: float) -> float:
    return M_d * max(z_o, h - z_o) / I_net


@formula("sigma_ro_d", STRESS)
def upper_frame_stress(V_d: float, h_ro: float, h_ru: float, a: float, b: float) -> float:
    """The chord bends over half the hole's length under its share of the shear."""
    return V_d * (h_ro / (h_ro + h_ru)) * (a / 2) / (b * h_ro**2 / 6)


lower_frame_stress = restate(upper_frame_stress, "sigma_ru_d", h_ro="h_ru", h_ru="h_ro")


@formula("sigma_m_d", STRESS)
def bending_stress_rectangular(
    M_d: float, z_o: float, h: float, I_net: float, sigma_ro_d: float, sigma_ru_d: float
) -> float:
    return max(M_d * z_o / I_net + sigma_ro_d, M_d * (h - z_o) / I_net + sigma_ru_d)


@formula("eta_m", "")
def bending_ratio(sigma_m_d: float, k_h: float, f_m_d: float) -> float:
    return sigma_m_d / (k_h * f_m_d)


@formula("sigma_0_d", STRESS)
def axial_stress(N_d: float, b: float, h: float, h_d: float) -> float:
    return N_d / (b * (h - h_d))


@formula("eta_N_m", "")
def with_tension(sigma_0_d: float, f_t_0_d: float, eta_m: float) -> float:
    return sigma_0_d / f_t_0_d + eta_m


with_compression = restate(with_tension, "eta_N_m", f_t_0_d="f_c_0_d")


@formula("eta_N_m", "")
def with_tension_in_lvl(sigma_0_d: float, k_l: float, f_t_0_d: float, eta_m: float) -> float:
    return sigma_0_d / (k_l * f_t_0_d) + eta_m


def _effective_height(opening: Opening) -> float:
    return effective_height_round(opening.h_d) if opening.round else opening.h_d


def check_tension(
    sheet: Sheet,
    beam: BeamWithLength,
    timber: Timber,
    opening: Opening,
    forces: Sequence[OpeningForces],
    counted: bool,
) -> Forces:
    """Gives the force across the grain at the worse edge, which a reinforcement has to take."""
    h, h_d, h_v = beam.depth_mm, opening.h_d, _effective_height(opening)
    if opening.round:
        h_r, l_t_90 = lever_round(opening.h_ro, opening.h_ru, h_d), stressed_length_round(h_d, h)
    else:
        h_r, l_t_90 = (
            lever_rectangular(opening.h_ro, opening.h_ru),
            stressed_length_rectangular(h_d, h),
        )
    size_factor = k_t_90(h)
    splitting = []
    for case, V_l, V_r, M_l, M_r, _ in forces:
        F_t_90_d = max(
            splitting_force(force_from_shear(V_l, h_v, h), force_from_moment(M_l, h_r)),
            splitting_force(force_from_shear(V_r, h_v, h), force_from_moment(M_r, h_r)),
        )
        f_t_90_d = cross_tensile_strength(case.k_mod, timber.f_t_90_k_mpa, case.gamma_M)
        F_t_90_Rd = splitting_resistance(l_t_90, beam.width_mm, size_factor, f_t_90_d)
        sheet.check("hole_tension", case.index, F_t_90_d, F_t_90_Rd, "kN", TENSION, counted)
        splitting.append((case, F_t_90_d))
    return splitting


def check_net_section(
    sheet: Sheet,
    beam: BeamWithLength,
    timber: Timber,
    opening: Opening,
    forces: Sequence[OpeningForces],
) -> None:
    b, h = beam.width_mm, beam.depth_mm
    a, h_d, h_ro, h_ru = opening.a, opening.h_d, opening.h_ro, opening.h_ru
    z_o = centroid(h_ro, h_ru, h)
    I_net = net_inertia(b, h_ro, h_ru, z_o, h)
    S_r = chord_moment_of_area(b, h_ro, z_o)
    k_cr, k_h = crack_factor(sheet, timber), depth_factor(sheet, timber, h)
    for case, V_l, V_r, M_l, M_r, axial in forces:
        tau_d = net_shear_stress(greater_shear(V_l, V_r), k_cr, b, h, h_d, S_r, I_net)
        f_v_d = shear_strength(case.k_mod, timber.f_v_k_mpa, case.gamma_M)
        sheet.check("hole_shear_net", case.index, tau_d, f_v_d, STRESS, NET_SHEAR)

        M_d = mean_moment(M_l, M_r)
        if opening.round:
            sigma_m_d = bending_stress_round(M_d, z_o, h, I_net)
        else:
            V_d = mean_shear(V_l, V_r)
            upper = upper_frame_stress(V_d, h_ro, h_ru, a, b)
            lower = lower_frame_stress(V_d, h_ru, h_ro, a, b)
            sigma_m_d = bending_stress_rectangular(M_d, z_o, h, I_net, upper, lower)
        f_m_d = bending_strength(case.k_mod, timber.f_m_k_mpa, case.gamma_M)
        eta_m = bending_ratio(sigma_m_d, k_h, f_m_d)
        for N_d in axial:
            total = _add_axial_force(sheet, beam, timber, case, h_d, N_d, eta_m) if N_d else eta_m
            sheet.check("hole_bending", case.index, total, 1.0, "", BENDING)


def _add_axial_force(
    sheet: Sheet,
    beam: BeamWithLength,
    timber: Timber,
    case: LoadCase,
    h_d: float,
    N_d: float,
    eta_m: float,
) -> float:
    sigma_0_d = axial_stress(abs(N_d), beam.width_mm, beam.depth_mm, h_d)
    if N_d < 0:
        f_c_0_d = compressive_strength(case.k_mod, timber.f_c_0_k_mpa, case.gamma_M)
        return with_compression(sigma_0_d, f_c_0_d, eta_m)
    f_t_0_d = tensile_strength(case.k_mod, timber.f_t_0_k_mpa, case.gamma_M)
    if timber.family in LVL:
        k_l = k_l_lvl(beam.length_mm, size_exponent(sheet, timber))
        return with_tension_in_lvl(sigma_0_d, k_l, f_t_0_d, eta_m)
    return with_tension(sigma_0_d, f_t_0_d, eta_m)


def check_shear_peak(
    sheet: Sheet,
    beam: BeamWithLength,
    timber: Timber,
    opening: Opening,
    forces: Sequence[OpeningForces],
    counted: bool,
) -> None:
    b, h, h_v = beam.width_mm, beam.depth_mm, _effective_height(opening)
    least = 0.1 * h - TOLERANCE
    if not (least <= opening.a <= h + TOLERANCE and least <= opening.h_d <= 0.4 * h + TOLERANCE):
        sheet.warn("shear_peak_range")
    kappa_tau, k_cr = peak_factor(opening.a, h, h_v), crack_factor(sheet, timber)
    for case, V_l, V_r, _, _, _ in forces:
        tau_max_d = peak_shear_stress(kappa_tau, greater_shear(V_l, V_r), k_cr, b, h, h_v)
        f_v_d = shear_strength(case.k_mod, timber.f_v_k_mpa, case.gamma_M)
        utilisation = sheet.check(
            "hole_shear_peak", case.index, tau_max_d, f_v_d, STRESS, PEAK, counted
        )
        if utilisation > 1 and not counted:
            sheet.warn("shear_peak_exceeded")
