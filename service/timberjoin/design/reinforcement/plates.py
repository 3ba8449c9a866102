"""A plate glued to each side of the beam, its grain across the crack."""

from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import Forces, timber_factor
from timberjoin.design.requests.reinforcement import GluedPlates
from timberjoin.design.sheet import Sheet
from timberjoin.design.strengths import STRESS, check_panel_thickness, shear_strength
from timberjoin_catalogue.products import Timber

# f_k2,k of DIN EN 1995-1-1/NA Table NA.12, in N/mm².
GLUE_LINE_STRENGTH = 0.75


@formula("sigma_t_d", STRESS)
def plate_stress(F_t_90_d: float, t_r: float, l_r: float) -> float:
    """The factor 2.0 allows for the uneven stress over the plate's width."""
    return 2.0 * F_t_90_d / (2 * t_r * l_r)


@formula("tau_ef_d", STRESS)
def glue_line_stress(F_t_90_d: float, l_r: float, h_ad: float) -> float:
    return F_t_90_d / (2 * l_r * h_ad)


@formula("h_ad", "mm")
def glued_height(c: float, h: float) -> float:
    """The lesser side of the crack."""
    return min(c, h - c)


plate_strength = restate(shear_strength, "f_t_r_d", f_v_k="f_t_r_k")
glue_line_strength = restate(shear_strength, "f_k2_d", f_v_k="f_k2_k", gamma_M="gamma_M_c")


def plate_width_limits(c: float) -> tuple[float, float]:
    """At a notch or a transverse load, for the height that is glued beside the crack."""
    return 0.25 * c, 0.5 * c


def check_plates(
    sheet: Sheet, plates: GluedPlates, l_r: float, h_ad: float, forces: Forces, clause: str
) -> None:
    t_r = plates.thickness_mm
    if isinstance(plates.material, str):
        material = sheet.product(plates.material, "reinforcement.material", Timber)
        f_t_r_k, gamma_M = material.f_t_0_k_mpa, timber_factor(sheet, material.family)
        check_panel_thickness(sheet, material, t_r)
    else:
        # Plywood has the partial factor and the k_mod of LVL.
        f_t_r_k, gamma_M = plates.material.tensile_strength_mpa, timber_factor(sheet, "lvl_c")
        sheet.warn("own_plate_material")

    for case, F_t_90_d in forces:
        f_t_r_d = plate_strength(case.k_mod, f_t_r_k, 1.0 if case.accidental else gamma_M)
        sheet.check(
            "plate_tension", case.index, plate_stress(F_t_90_d, t_r, l_r), f_t_r_d, STRESS, clause
        )
        f_k2_d = glue_line_strength(case.k_mod, GLUE_LINE_STRENGTH, case.gamma_M_c)
        sheet.check(
            "plate_bond", case.index, glue_line_stress(F_t_90_d, l_r, h_ad), f_k2_d, STRESS, clause
        )
