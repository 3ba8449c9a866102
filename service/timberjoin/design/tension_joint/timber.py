"""Tension in the net sections of the side and middle members."""

from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import Forces
from timberjoin.design.sheet import Sheet
from timberjoin.design.strengths import (
    LVL,
    STRESS,
    depth_factor,
    k_l_lvl,
    size_exponent,
    tensile_strength,
)
from timberjoin.design.tension_joint.joint import Joint
from timberjoin_catalogue.products import Bolt

SIDE_MEMBERS = "DIN EN 1995-1-1/NA NA.8.1.6"
TENSION = "EN 1995-1-1 6.1.2"


@formula("A_1_net", "mm²")
def side_area(t_1: float, t_L: float, h: float, m: float, d_t: float) -> float:
    return (t_1 - t_L) * (h - m * d_t)


@formula("A_2_net", "mm²")
def middle_area(t_2: float, t_L: float, h: float, m: float, d_t: float) -> float:
    return (t_2 - 2 * t_L) * (h - m * d_t)


@formula("sigma_t_0_d", STRESS)
def side_stress(F_d: float, n_s: float, A_1_net: float) -> float:
    return F_d / (2 * n_s * A_1_net)


@formula("sigma_t_0_d", STRESS)
def middle_stress(F_d: float, n_s: float, A_2_net: float) -> float:
    return F_d / (n_s * A_2_net)


@formula("k_t_e", "", SIDE_MEMBERS)
def k_t_e_clamped() -> float:
    return 2 / 3


@formula("k_t_e", "", SIDE_MEMBERS)
def k_t_e_free() -> float:
    return 0.4


@formula("sigma_t_Rd", STRESS)
def side_strength(k_t_e: float, k_h: float, f_t_0_d: float) -> float:
    return k_t_e * k_h * f_t_0_d


@formula("sigma_t_Rd", STRESS)
def middle_strength(k_h: float, f_t_0_d: float) -> float:
    return k_h * f_t_0_d


side_strength_lvl = restate(side_strength, "sigma_t_Rd", k_h="k_l")
middle_strength_lvl = restate(middle_strength, "sigma_t_Rd", k_h="k_l")


def check_net_timber(sheet: Sheet, joint: Joint, length: float | None, forces: Forces) -> None:
    timber = joint.timber
    if timber.family not in LVL:
        size_factor = depth_factor(sheet, timber, max(joint.b, joint.h))
        side, middle = side_strength, middle_strength
    elif length is None:
        sheet.refuse("member.length_mm", "length_needed")
    else:
        size_factor = k_l_lvl(length, size_exponent(sheet, timber))
        side, middle = side_strength_lvl, middle_strength_lvl
    held = joint.clamps is not None or isinstance(joint.fastener, Bolt)
    k_t_e = k_t_e_clamped() if held else k_t_e_free()
    A_1_net = side_area(joint.t_1, joint.t_L, joint.h, joint.m, joint.d_t)

    for case, F_d in forces:
        f_t_0_d = tensile_strength(case.k_mod, timber.f_t_0_k_mpa, case.gamma_M)
        stress, strength = side_stress(F_d, joint.n_s, A_1_net), side(k_t_e, size_factor, f_t_0_d)
        sheet.check("side_timber_tension", case.index, stress, strength, STRESS, SIDE_MEMBERS)
        if joint.n_s > 1:
            A_2_net = middle_area(joint.t_2, joint.t_L, joint.h, joint.m, joint.d_t)
            stress, strength = middle_stress(F_d, joint.n_s, A_2_net), middle(size_factor, f_t_0_d)
            sheet.check("middle_timber_tension", case.index, stress, strength, STRESS, TENSION)
