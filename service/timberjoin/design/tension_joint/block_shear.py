"""Block and plug shear of the timber: EN 1995-1-1 Annex A."""

from math import sqrt

from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import Forces
from timberjoin.design.sheet import Sheet
from timberjoin.design.strengths import connection_resistance
from timberjoin.design.tension_joint.joint import Joint


@formula("L_net_v", "mm", "EN 1995-1-1 (A.4)")
def shear_length(a_3_t: float, d_t: float, n: float, a_1: float) -> float:
    return 2 * (a_3_t - d_t / 2) + 2 * (n - 1) * (a_1 - d_t)


@formula("L_net_t", "mm", "EN 1995-1-1 (A.5)")
def tension_length(m: float, a_2: float, d_t: float) -> float:
    return (m - 1) * (a_2 - d_t)


@formula("A_net_t", "mm²", "EN 1995-1-1 (A.2)")
def tension_area(L_net_t: float, b: float, n_s: float, t_s: float, t_L: float) -> float:
    return L_net_t * (b - n_s * (t_s + 2 * t_L))


@formula("t_ef_g", "mm", "EN 1995-1-1 (A.7)")
def depth_mode_g(t_1: float, M_y_Rk: float, f_h_k: float, d: float) -> float:
    return t_1 * (sqrt(2 + 4 * M_y_Rk / (f_h_k * d * t_1**2)) - 1)


@formula("t_ef_h", "mm", "EN 1995-1-1 (A.7)")
def depth_mode_h(M_y_Rk: float, f_h_k: float, d: float) -> float:
    return 2 * sqrt(M_y_Rk / (f_h_k * d))


@formula("A_v_g", "mm²", "EN 1995-1-1 (A.3)")
def plug_area_g(L_net_v: float, L_net_t: float, t_ef_g: float) -> float:
    return L_net_v / 2 * (L_net_t + 2 * t_ef_g)


plug_area_h = restate(plug_area_g, "A_v_h", t_ef_g="t_ef_h")


@formula("A_v_1", "mm²", "EN 1995-1-1 (A.3)")
def side_area(L_net_v: float, t_1: float, t_L: float, A_v_g: float, A_v_h: float) -> float:
    return min(L_net_v * (t_1 - t_L), A_v_g, A_v_h)


@formula("A_v_2", "mm²", "EN 1995-1-1 (A.3)")
def middle_area(L_net_v: float, t_2: float, t_L: float, A_v_h: float) -> float:
    """The full thickness shears once; a plug can come out of each face."""
    return min(L_net_v * (t_2 - 2 * t_L), 2 * A_v_h)


@formula("A_net_v", "mm²")
def shear_area_one_plate(A_v_1: float) -> float:
    return 2 * A_v_1


@formula("A_net_v", "mm²")
def shear_area(A_v_1: float, n_s: float, A_v_2: float) -> float:
    return 2 * A_v_1 + (n_s - 1) * A_v_2


@formula("F_bs_Rk", "N", "EN 1995-1-1 (A.1)")
def block_capacity(A_net_t: float, f_t_0_k: float, A_net_v: float, f_v_k: float) -> float:
    return max(1.5 * A_net_t * f_t_0_k, 0.7 * A_net_v * f_v_k)


block_resistance = restate(connection_resistance, "F_bs_Rd", F_Rk="F_bs_Rk")


def check_block_shear(
    sheet: Sheet, joint: Joint, f_h_k: float, M_y_Rk: float, forces: Forces
) -> None:
    L_net_v = shear_length(joint.a_3_t, joint.d_t, joint.n, joint.a_1)
    L_net_t = tension_length(joint.m, joint.a_2, joint.d_t) if joint.m > 1 else 0.0
    A_v_g = plug_area_g(L_net_v, L_net_t, depth_mode_g(joint.t_1, M_y_Rk, f_h_k, joint.d))
    A_v_h = plug_area_h(L_net_v, L_net_t, depth_mode_h(M_y_Rk, f_h_k, joint.d))
    A_v_1 = side_area(L_net_v, joint.t_1, joint.t_L, A_v_g, A_v_h)
    if joint.n_s == 1:
        A_net_v = shear_area_one_plate(A_v_1)
    else:
        A_net_v = shear_area(A_v_1, joint.n_s, middle_area(L_net_v, joint.t_2, joint.t_L, A_v_h))
    A_net_t = tension_area(L_net_t, joint.b, joint.n_s, joint.t_s, joint.t_L)
    F_bs_Rk = block_capacity(A_net_t, joint.timber.f_t_0_k_mpa, A_net_v, joint.timber.f_v_k_mpa)
    for case, F_d in forces:
        F_bs_Rd = block_resistance(case.k_mod, F_bs_Rk, case.gamma_M_c)
        sheet.check("block_shear", case.index, F_d, F_bs_Rd, "kN", "EN 1995-1-1 Annex A")
