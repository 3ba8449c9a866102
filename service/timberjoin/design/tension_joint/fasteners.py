"""The fasteners in the timber, and the bolts that hold the side members."""

from math import pi

from timberjoin.design.dowel_action import mode_f, mode_g, mode_h, mode_l
from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import Forces
from timberjoin.design.sheet import Sheet
from timberjoin.design.strengths import LVL
from timberjoin.design.tension_joint.joint import Joint
from timberjoin.design.tension_joint.timber import SIDE_MEMBERS
from timberjoin_catalogue.products import Bolt, Timber, Washer

# An LVL's f_c,90,k is for its edge. Its face is far softer, and is taken as C14, in N/mm².
LVL_FACE_STRENGTH = 2.0


@formula("F_w_Rk", "N", "EN 1995-1-1 8.5.2(2)")
def washer_capacity(f_c_90_k: float, d_w: float, d_i: float) -> float:
    return 3 * f_c_90_k * pi * (d_w**2 - d_i**2) / 4


washer_capacity_on_lvl = restate(washer_capacity, "F_w_Rk", f_c_90_k="f_c_90_flat_k")


@formula("F_t_Rk", "N", "EN 1993-1-8 Table 3.4")
def bolt_capacity(f_ub: float, A_s: float) -> float:
    return 0.9 * f_ub * A_s


@formula("F_t_d", "N", "DIN EN 1995-1-1/NA (NA.108)")
def clamping_force(F_d: float, n_s: float, t_1: float, n: float, a: float, n_c: float) -> float:
    return F_d / n_s * t_1 / (2 * n * a * n_c)


@formula("F_ax_Rd", "N")
def clamping_resistance(
    k_mod: float, F_w_Rk: float, gamma_M_c: float, F_t_Rk: float, gamma_M2: float
) -> float:
    return min(k_mod * F_w_Rk / gamma_M_c, F_t_Rk / gamma_M2)


@formula("F_ax_Rk", "N", "EN 1995-1-1 8.5.2(1)")
def axial_capacity(F_w_Rk: float, F_t_Rk: float) -> float:
    return min(F_w_Rk, F_t_Rk)


@formula("F_v_1", "N", "EN 1995-1-1 (8.11)")
def outer_plane(F_v_f: float, F_v_g: float, F_v_h: float) -> float:
    return min(F_v_f, F_v_g, F_v_h)


@formula("F_v_2", "N", "EN 1995-1-1 (8.13)")
def inner_plane(F_v_l: float, F_v_h: float) -> float:
    return min(F_v_l, F_v_h)


@formula("F_v_1", "N", "EN 1995-1-1 (8.11), 8.2.2(2)")
def outer_plane_roped(F_v_f: float, F_v_g: float, F_v_h: float, F_ax_Rk: float) -> float:
    return min(F_v_f, F_v_g + min(F_ax_Rk, F_v_g) / 4, F_v_h + min(F_ax_Rk, F_v_h) / 4)


@formula("F_v_2", "N", "EN 1995-1-1 (8.13), 8.2.2(2)")
def inner_plane_roped(F_v_l: float, F_v_h: float, F_ax_Rk: float) -> float:
    return min(F_v_l, F_v_h + min(F_ax_Rk, F_v_h) / 4)


@formula("F_v_Rk", "N", "EN 1995-1-1 8.1.3")
def two_planes(F_v_1: float) -> float:
    return 2 * F_v_1


@formula("F_v_Rk", "N", "EN 1995-1-1 8.1.3")
def all_planes(F_v_1: float, n_s: float, F_v_2: float) -> float:
    return 2 * F_v_1 + 2 * (n_s - 1) * F_v_2


@formula("F_v_Rd", "N", "EN 1995-1-1 (8.1), (2.17)")
def joint_resistance(n_ef: float, m: float, k_mod: float, F_v_Rk: float, gamma_M_c: float) -> float:
    return n_ef * m * k_mod * F_v_Rk / gamma_M_c


def _tensile_capacities(
    sheet: Sheet, timber: Timber, bolt: Bolt, washer: Washer
) -> tuple[float, float]:
    d_w, d_i = washer.outer_diameter_mm, washer.inner_diameter_mm
    if timber.family in LVL:
        sheet.warn("washers_on_lvl", limit=LVL_FACE_STRENGTH)
        F_w_Rk = washer_capacity_on_lvl(min(timber.f_c_90_k_mpa, LVL_FACE_STRENGTH), d_w, d_i)
    else:
        F_w_Rk = washer_capacity(timber.f_c_90_k_mpa, d_w, d_i)
    return F_w_Rk, bolt_capacity(bolt.tensile_strength_mpa, bolt.stress_area_mm2)


def _rope_capacity(sheet: Sheet, joint: Joint) -> float:
    """Zero but for bolts with washers; of the weaker, where clamping bolts stand among them."""
    if not (joint.washer and isinstance(joint.fastener, Bolt)):
        return 0.0
    bolts = [(joint.fastener, joint.washer)]
    if joint.clamps:
        bolts.append((joint.clamps.bolt, joint.clamps.washer))
    return min(axial_capacity(*_tensile_capacities(sheet, joint.timber, *each)) for each in bolts)


def check_clamping(sheet: Sheet, joint: Joint, forces: Forces) -> None:
    if joint.clamps is None:
        return
    bolt, washer, n_c = joint.clamps
    F_w_Rk, F_t_Rk = _tensile_capacities(sheet, joint.timber, bolt, washer)
    # With one fastener in a row there is no spacing, so the least one is taken as the lever.
    a = joint.a_1 or 5 * joint.d
    for case, F_d in forces:
        F_t_d = clamping_force(F_d, joint.n_s, joint.t_1, joint.n, a, n_c)
        F_ax_Rd = clamping_resistance(
            case.k_mod, F_w_Rk, case.gamma_M_c, F_t_Rk, sheet.code.gamma_m2
        )
        sheet.check("clamping_bolt", case.index, F_t_d, F_ax_Rd, "kN", SIDE_MEMBERS)


def check_fasteners_in_timber(
    sheet: Sheet, joint: Joint, n_ef: float, f_h_k: float, M_y_Rk: float, forces: Forces
) -> None:
    d = joint.d
    F_v_f = mode_f(f_h_k, joint.t_1, d)
    F_v_g = mode_g(f_h_k, joint.t_1, d, M_y_Rk)
    F_v_h = mode_h(M_y_Rk, f_h_k, d)
    F_ax_Rk = _rope_capacity(sheet, joint)
    if F_ax_Rk:
        F_v_1 = outer_plane_roped(F_v_f, F_v_g, F_v_h, F_ax_Rk)
    else:
        F_v_1 = outer_plane(F_v_f, F_v_g, F_v_h)

    if joint.n_s == 1:
        F_v_Rk = two_planes(F_v_1)
    else:
        F_v_l = mode_l(f_h_k, joint.t_2, d)
        F_v_2 = inner_plane_roped(F_v_l, F_v_h, F_ax_Rk) if F_ax_Rk else inner_plane(F_v_l, F_v_h)
        F_v_Rk = all_planes(F_v_1, joint.n_s, F_v_2)
        if (F_v_1 == F_v_f) != (F_v_2 == F_v_l):
            sheet.warn("mixed_failure_modes")

    for case, F_d in forces:
        F_v_Rd = joint_resistance(n_ef, joint.m, case.k_mod, F_v_Rk, case.gamma_M_c)
        sheet.check("fastener_in_timber", case.index, F_d, F_v_Rd, "kN", "EN 1995-1-1 8.2.3")
