"""A fully threaded screw along its axis: withdrawal, tension and buckling."""

from math import cos, pi, radians, sin, sqrt

from timberjoin.design.formula import formula
from timberjoin.design.requests.reinforcement import OwnScrew
from timberjoin.design.scope import check_surroundings
from timberjoin.design.sheet import TOLERANCE, Sheet
from timberjoin.design.strengths import LVL, STRESS
from timberjoin.design.texts import phrase
from timberjoin_catalogue.products import Screw, ScrewUse, Timber

EN_SCREWS = "EN 1995-1-1 8.7.2"
BUCKLING = "ETA-19/0129 3.9"
_DIN_1052_CLASSES = {1: 60e-6, 2: 70e-6, 3: 80e-6}
# What a use needs of a product beyond withdrawal and tension.
_DATA_NEEDED: dict[ScrewUse, tuple[str, ...]] = {
    "compression": ("core_diameter_mm", "yield_strength_mpa"),
    "shear": ("core_diameter_mm", "bond_stiffness_n_mm3"),
    "lateral": ("yield_moment_nm",),
}


@formula("n_ef", "", "EN 1995-1-1 (8.41)")
def effective_number(n: float) -> float:
    return n**0.9


@formula("k_ax", "")
def k_ax_linear(alpha_s: float) -> float:
    return min(0.3 + 0.7 * alpha_s / 45, 1)


@formula("k_ax", "", "EN 1995-1-1 (8.38)")
def k_ax_en1995(alpha_s: float) -> float:
    return 1 / (1.2 * cos(radians(alpha_s)) ** 2 + sin(radians(alpha_s)) ** 2)


@formula("F_ax_Rk", "N")
def withdrawal_declared(
    k_ax: float, f_ax_k: float, d: float, l_ef: float, rho_k: float, rho_a: float
) -> float:
    return k_ax * f_ax_k * d * l_ef * (rho_k / rho_a) ** 0.8


@formula("F_ax_Rk", "N")
def withdrawal_density_squared(
    k_ax: float, k_1: float, c_ax: float, rho_k: float, d: float, l_ef: float
) -> float:
    return k_ax * k_1 * c_ax * rho_k**2 * d * l_ef


@formula("f_ax_k", STRESS, "EN 1995-1-1 (8.39)")
def withdrawal_strength_en1995(d: float, l_ef: float, rho_k: float) -> float:
    return 0.52 * d**-0.5 * l_ef**-0.1 * rho_k**0.8


@formula("F_ax_Rk", "N", "EN 1995-1-1 (8.38), (8.40)")
def withdrawal_en1995(k_ax: float, f_ax_k: float, d: float, l_ef: float) -> float:
    return k_ax * f_ax_k * d * l_ef * min(d / 8, 1)


@formula("F_ax_Rd", "N", "EN 1995-1-1 (2.17)")
def withdrawal_resistance(n_ef: float, k_mod: float, F_ax_Rk: float, gamma_M_c: float) -> float:
    return n_ef * k_mod * F_ax_Rk / gamma_M_c


@formula("f_tens_k", "N")
def core_capacity(f_y_k: float, d_1: float) -> float:
    return f_y_k * pi * d_1**2 / 4


@formula("F_t_Rd", "N", "EN 1995-1-1 (8.40c)")
def steel_resistance(n_ef: float, f_tens_k: float, gamma_M_s: float) -> float:
    return n_ef * f_tens_k / gamma_M_s


@formula("N_pl_k", "N", BUCKLING)
def squash_load(d_1: float, f_y_k: float) -> float:
    return pi * d_1**2 / 4 * f_y_k


@formula("c_h", STRESS, BUCKLING)
def bedding(d: float, rho_k: float, alpha_s: float) -> float:
    return (0.19 + 0.012 * d) * rho_k * (alpha_s / 180 + 0.5)


@formula("N_ki_k", "N", BUCKLING)
def elastic_buckling_load(c_h: float, d_1: float) -> float:
    return sqrt(c_h * 210000 * pi * d_1**4 / 64)


@formula("lambda_k", "", BUCKLING)
def slenderness(N_pl_k: float, N_ki_k: float) -> float:
    return sqrt(N_pl_k / N_ki_k)


@formula("k", "", BUCKLING)
def instability(lambda_k: float) -> float:
    return 0.5 * (1 + 0.49 * (lambda_k - 0.2) + lambda_k**2)


@formula("kappa_c", "", BUCKLING)
def buckling_factor(k: float, lambda_k: float) -> float:
    return min(1 / (k + sqrt(k**2 - lambda_k**2)), 1)


@formula("F_ki_Rd", "N", BUCKLING)
def buckling_resistance(kappa_c: float, N_pl_k: float, gamma_M1: float) -> float:
    return kappa_c * N_pl_k / gamma_M1


def find_screw(sheet: Sheet, choice: str | OwnScrew, field: str) -> Screw:
    """The caller's own screw becomes a product without an id."""
    if isinstance(choice, str):
        return sheet.product(choice, field, Screw)
    if choice.core_diameter_mm >= choice.diameter_mm:
        sheet.refuse(f"{field}.core_diameter_mm", "core_too_thick")
    sheet.warn("own_screw")
    by_class = choice.withdrawal_class
    return Screw(
        id="",
        name=phrase("own_screw_name", sheet.language),
        approval="DIN 1052:2008 Table 15" if by_class else EN_SCREWS,
        source="",
        evidence="single_source",
        diameter_mm=choice.diameter_mm,
        core_diameter_mm=choice.core_diameter_mm,
        yield_strength_mpa=choice.yield_strength_mpa,
        tensile_capacity_kn=core_capacity(choice.yield_strength_mpa, choice.core_diameter_mm)
        / 1000,
        withdrawal_model="density_squared" if by_class else "en1995",
        withdrawal_coefficient=_DIN_1052_CLASSES[by_class] if by_class else None,
        withdrawal_coefficient_lvl=_DIN_1052_CLASSES[by_class] if by_class else None,
        max_density_kg_m3=500.0 if by_class else None,
        min_angle_deg=90.0 if by_class else 30.0,
        timber_families=("softwood", "hardwood", "glulam", "lvl_p", "lvl_c"),
        service_classes=(1, 2, 3),
        uses=("reinforcement", "axial"),
    )


def check_screw_scope(sheet: Sheet, screw: Screw, timber: Timber, angle: float) -> None:
    check_surroundings(sheet, screw, timber)
    if angle < screw.min_angle_deg - TOLERANCE:
        out_of_scope(sheet, screw, "scope_angle", limit=screw.min_angle_deg)
    d, core = screw.diameter_mm, screw.core_diameter_mm or 0.0
    if screw.withdrawal_model == "en1995":
        if not (6 <= d <= 12 and 0.6 * d - TOLERANCE <= core <= 0.75 * d + TOLERANCE):
            out_of_scope(sheet, screw, "scope_thread")
    elif not screw.id and core > 0.8 * d + TOLERANCE:
        out_of_scope(sheet, screw, "scope_core")


def covers(sheet: Sheet, screw: Screw, use: ScrewUse, *further_data: str) -> bool:
    """Whether the screw's data allow this use and hold what it needs."""
    needed = _DATA_NEEDED.get(use, ()) + further_data
    if use in screw.uses and all(getattr(screw, name) for name in needed):
        return True
    out_of_scope(sheet, screw, "scope_use", use=phrase(f"use_{use}", sheet.language))
    return False


def check_screw_length(sheet: Sheet, screw: Screw, length: float) -> None:
    stock = screw.stock_lengths_mm
    if length in stock or not screw.id:
        return
    shortest = screw.min_length_mm or min(stock, default=0.0)
    longest = screw.max_length_mm or max(stock, default=0.0)
    if not shortest - TOLERANCE <= length <= longest + TOLERANCE:
        out_of_scope(sheet, screw, "scope_length", least=shortest, most=longest)
    elif screw.max_length_mm is None:
        sheet.warn("length_not_stocked", product=screw.id, length=length)


def out_of_scope(sheet: Sheet, screw: Screw, remedy: str, **values: object) -> None:
    sheet.condition("product_scope", False, screw.approval)
    sheet.advise("product_scope", remedy, product=screw.id or f'"{screw.name}"', **values)


def least_embedment(screw: Screw) -> tuple[float, str]:
    """The length, and the clause that asks for it."""
    if screw.min_embedment_d:
        return screw.min_embedment_d * screw.diameter_mm, screw.approval
    return 6 * screw.diameter_mm, EN_SCREWS


def warn_if_lone(sheet: Sheet, screw: Screw, count: int, embedment: float) -> None:
    least = (screw.lone_embedment_d or 0) * screw.diameter_mm
    if count == 1 and embedment < least - TOLERANCE:
        sheet.warn("lone_fastener", product=screw.id, limit=least)


def counted_density(sheet: Sheet, screw: Screw, timber: Timber) -> float:
    if screw.max_density_kg_m3 and timber.rho_k_kg_m3 > screw.max_density_kg_m3:
        sheet.warn(
            "density_capped", product=screw.id or f'"{screw.name}"', limit=screw.max_density_kg_m3
        )
        return screw.max_density_kg_m3
    return timber.rho_k_kg_m3


def withdrawal(
    sheet: Sheet, screw: Screw, timber: Timber, rho_k: float, l_ef: float, angle: float = 90.0
) -> float:
    """Characteristic withdrawal capacity of one screw, by the model that its data name."""
    d = screw.diameter_mm
    k_ax = k_ax_en1995(angle) if screw.angle_model == "en1995" else k_ax_linear(angle)
    if screw.withdrawal_model == "en1995":
        return withdrawal_en1995(k_ax, withdrawal_strength_en1995(d, l_ef, rho_k), d, l_ef)
    if screw.withdrawal_model == "reference_density":
        f_ax_k = required(sheet, screw, "withdrawal_strength_mpa")
        rho_a = required(sheet, screw, "reference_density_kg_m3")
        return withdrawal_declared(k_ax, f_ax_k, d, l_ef, rho_k, rho_a)
    name = "withdrawal_coefficient_lvl" if timber.family in LVL else "withdrawal_coefficient"
    factor = screw.withdrawal_factor or 1.0
    return withdrawal_density_squared(k_ax, factor, required(sheet, screw, name), rho_k, d, l_ef)


def tensile_capacity(screw: Screw) -> float:
    if not screw.id and screw.yield_strength_mpa and screw.core_diameter_mm:
        # Computed again so that it stands in the steps.
        return core_capacity(screw.yield_strength_mpa, screw.core_diameter_mm)
    return screw.tensile_capacity_kn * 1000


def steel_clause(screw: Screw) -> str:
    return screw.approval if screw.id else EN_SCREWS


def buckling(sheet: Sheet, screw: Screw, rho_k: float, angle: float) -> float:
    """Design resistance of one screw that is bedded in timber."""
    d_1 = required(sheet, screw, "core_diameter_mm")
    N_pl_k = squash_load(d_1, required(sheet, screw, "yield_strength_mpa"))
    N_ki_k = elastic_buckling_load(bedding(screw.diameter_mm, rho_k, angle), d_1)
    lambda_k = slenderness(N_pl_k, N_ki_k)
    kappa_c = buckling_factor(instability(lambda_k), lambda_k)
    return buckling_resistance(kappa_c, N_pl_k, sheet.code.gamma_m1)


def required(sheet: Sheet, screw: Screw, name: str) -> float:
    value: float | None = getattr(screw, name)
    if value is None:
        sheet.refuse("", "product_data_missing", product=screw.id, value=name)
    return value
