"""A screwed connection in single shear. Index 1 is the head side and 2 the point side.

Each mode with a hinge gains a quarter of the axial capacity, up to its own value: 8.2.2(2).
"""

from math import cos, radians, sin, sqrt

from timberjoin.design import screws
from timberjoin.design.dowel_action import effective_in_row
from timberjoin.design.fastener.members import Connection, Member
from timberjoin.design.formula import formula, restate
from timberjoin.design.requests.fastener import SteelSide
from timberjoin.design.sheet import Sheet
from timberjoin.design.strengths import STRESS
from timberjoin_catalogue.products import Family, Screw

EMBEDMENT = "ETA-19/0129 3.9"
TIMBER = "EN 1995-1-1 (8.6)"
THIN = "EN 1995-1-1 (8.9)"
THICK = "EN 1995-1-1 (8.10)"
# k_90 of EN 1995-1-1 (8.33), before its term in d.
_K_90: dict[Family, float] = {
    "softwood": 1.35,
    "glulam": 1.35,
    "lvl_p": 1.3,
    "lvl_c": 1.3,
    "hardwood": 0.9,
}


@formula("k_90_2", "", "EN 1995-1-1 (8.33)")
def point_k_90(k_0_2: float, d: float) -> float:
    return k_0_2 + 0.015 * d


@formula("f_h_2_k", STRESS, EMBEDMENT)
def point_embedment(
    rho_2_k: float, d: float, alpha_2: float, k_90_2: float, epsilon_2: float
) -> float:
    return (
        0.082
        * rho_2_k
        * (1 - 0.01 * d)
        / (
            (2.5 * cos(radians(alpha_2)) ** 2 + sin(radians(alpha_2)) ** 2)
            * (k_90_2 * sin(radians(epsilon_2)) ** 2 + cos(radians(epsilon_2)) ** 2)
        )
    )


@formula("f_h_2_k", STRESS, EMBEDMENT)
def point_embedment_clt_edge(k_h_e: float, d: float) -> float:
    return k_h_e / sqrt(d)


head_k_90 = restate(point_k_90, "k_90_1", k_0_2="k_0_1")
head_embedment = restate(
    point_embedment,
    "f_h_1_k",
    rho_2_k="rho_1_k",
    alpha_2="alpha_1",
    k_90_2="k_90_1",
    epsilon_2="epsilon_1",
)
head_embedment_clt_edge = restate(point_embedment_clt_edge, "f_h_1_k")


@formula("F_r", "N", "EN 1995-1-1 8.2.2(2)")
def rope_effect(F_ax_Rk: float, f_tens_k: float) -> float:
    return min(F_ax_Rk, f_tens_k) / 4


@formula("beta", "", "EN 1995-1-1 (8.8)")
def embedment_ratio(f_h_2_k: float, f_h_1_k: float) -> float:
    return f_h_2_k / f_h_1_k


@formula("F_v_c", "N", TIMBER)
def timber_mode_c(f_h_1_k: float, t_1: float, t_2: float, d: float, beta: float) -> float:
    return (
        f_h_1_k
        * t_1
        * d
        / (1 + beta)
        * (
            sqrt(
                beta + 2 * beta**2 * (1 + t_2 / t_1 + (t_2 / t_1) ** 2) + beta**3 * (t_2 / t_1) ** 2
            )
            - beta * (1 + t_2 / t_1)
        )
    )


@formula("F_v_d", "N", TIMBER)
def timber_mode_d(f_h_1_k: float, t_1: float, d: float, beta: float, M_y_Rk: float) -> float:
    return (
        1.05
        * f_h_1_k
        * t_1
        * d
        / (2 + beta)
        * (
            sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * M_y_Rk / (f_h_1_k * d * t_1**2))
            - beta
        )
    )


@formula("F_v_e", "N", TIMBER)
def timber_mode_e(f_h_1_k: float, t_2: float, d: float, beta: float, M_y_Rk: float) -> float:
    return (
        1.05
        * f_h_1_k
        * t_2
        * d
        / (1 + 2 * beta)
        * (
            sqrt(
                2 * beta**2 * (1 + beta)
                + 4 * beta * (1 + 2 * beta) * M_y_Rk / (f_h_1_k * d * t_2**2)
            )
            - beta
        )
    )


@formula("F_v_f", "N", TIMBER)
def timber_mode_f(beta: float, M_y_Rk: float, f_h_1_k: float, d: float) -> float:
    return 1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * M_y_Rk * f_h_1_k * d)


@formula("F_v_min", "N", TIMBER)
def least_roped_mode(F_v_c: float, F_v_d: float, F_v_e: float, F_v_f: float) -> float:
    return min(F_v_c, F_v_d, F_v_e, F_v_f)


@formula("F_v_Rk", "N", TIMBER)
def timber_to_timber(
    f_h_1_k: float, t_1: float, f_h_2_k: float, t_2: float, d: float, F_v_min: float, F_r: float
) -> float:
    return min(f_h_1_k * t_1 * d, f_h_2_k * t_2 * d, F_v_min + min(F_r, F_v_min))


@formula("F_v_b", "N", THIN)
def thin_mode_b(M_y_Rk: float, f_h_2_k: float, d: float) -> float:
    return 1.15 * sqrt(2 * M_y_Rk * f_h_2_k * d)


@formula("F_v_thin", "N", THIN)
def thin_plate(f_h_2_k: float, t_2: float, d: float, F_v_b: float, F_r: float) -> float:
    return min(0.4 * f_h_2_k * t_2 * d, F_v_b + min(F_r, F_v_b))


@formula("F_v_min", "N", THICK)
def thick_hinge_modes(f_h_2_k: float, t_2: float, d: float, M_y_Rk: float) -> float:
    return min(
        f_h_2_k * t_2 * d * (sqrt(2 + 4 * M_y_Rk / (f_h_2_k * d * t_2**2)) - 1),
        2.3 * sqrt(M_y_Rk * f_h_2_k * d),
    )


@formula("F_v_thick", "N", THICK)
def thick_plate(f_h_2_k: float, t_2: float, d: float, F_v_min: float, F_r: float) -> float:
    return min(f_h_2_k * t_2 * d, F_v_min + min(F_r, F_v_min))


@formula("F_v_Rk", "N", "EN 1995-1-1 8.2.3(1)")
def between_thin_and_thick(F_v_thin: float, F_v_thick: float, t_s: float, d: float) -> float:
    return F_v_thin + (F_v_thick - F_v_thin) * min(max(2 * t_s / d - 1, 0), 1)


thin_plate_alone = restate(thin_plate, "F_v_Rk")
effective_along_grain = restate(effective_in_row, "n_ef_0")


@formula("n_ef_v", "", "EN 1995-1-1 8.5.1.1(4)")
def effective_at_angle(n_ef_0: float, n: float, epsilon: float) -> float:
    return n_ef_0 + (n - n_ef_0) * epsilon / 90


@formula("F_la_Rk", "N", "EN 1995-1-1 (8.1)")
def group_capacity(n_ef_v: float, m: float, F_v_Rk: float) -> float:
    return n_ef_v * m * F_v_Rk


def lateral_capacity(
    sheet: Sheet, connection: Connection, axial_capacities: tuple[float, float] | None
) -> float:
    """Characteristic capacity of the whole group."""
    screw, point, d = connection.screw, connection.members[0], connection.screw.diameter_mm
    M_y_Rk = screws.required(sheet, screw, "yield_moment_nm") * 1000
    F_r = rope_effect(*axial_capacities) if axial_capacities else 0.0
    f_h_2_k, t_2 = _embedment(sheet, screw, point, head=False), point.anchorage.embedment_mm
    if connection.plate:
        F_v_Rk = _steel_to_timber(connection.plate, f_h_2_k, t_2, d, M_y_Rk, F_r)
    else:
        head = connection.members[1]
        f_h_1_k, t_1 = _embedment(sheet, screw, head, head=True), head.anchorage.embedment_mm
        beta = embedment_ratio(f_h_2_k, f_h_1_k)
        F_v_min = least_roped_mode(
            timber_mode_c(f_h_1_k, t_1, t_2, d, beta),
            timber_mode_d(f_h_1_k, t_1, d, beta, M_y_Rk),
            timber_mode_e(f_h_1_k, t_2, d, beta, M_y_Rk),
            timber_mode_f(beta, M_y_Rk, f_h_1_k, d),
        )
        F_v_Rk = timber_to_timber(f_h_1_k, t_1, f_h_2_k, t_2, d, F_v_min, F_r)
    return group_capacity(_effective_number(connection), connection.m, F_v_Rk)


def _steel_to_timber(
    plate: SteelSide, f_h_2_k: float, t_2: float, d: float, M_y_Rk: float, F_r: float
) -> float:
    """A plate with loose holes does not clamp the screw, however thick it is."""
    F_v_b = thin_mode_b(M_y_Rk, f_h_2_k, d)
    if not plate.tight_holes:
        return thin_plate_alone(f_h_2_k, t_2, d, F_v_b, F_r)
    F_v_thick = thick_plate(f_h_2_k, t_2, d, thick_hinge_modes(f_h_2_k, t_2, d, M_y_Rk), F_r)
    return between_thin_and_thick(
        thin_plate(f_h_2_k, t_2, d, F_v_b, F_r), F_v_thick, plate.thickness_mm, d
    )


def _embedment(sheet: Sheet, screw: Screw, member: Member, head: bool) -> float:
    d, anchorage = screw.diameter_mm, member.anchorage
    if member.in_clt_edge:
        k_h_e = screws.required(sheet, screw, "clt_edge_embedment_factor")
        return (head_embedment_clt_edge if head else point_embedment_clt_edge)(k_h_e, d)
    strength = head_embedment if head else point_embedment
    angles = (0.0, 90.0) if anchorage.load_angle_deg is None else (anchorage.load_angle_deg,)
    k_90 = (head_k_90 if head else point_k_90)(_K_90[member.timber.family], d)
    return min(strength(member.rho_k, d, anchorage.angle_deg, k_90, epsilon) for epsilon in angles)


def _effective_number(connection: Connection) -> float:
    if connection.n == 1:
        return 1.0
    n_ef_0 = effective_along_grain(connection.n, connection.a_1, connection.screw.diameter_mm)
    epsilon = min(member.anchorage.load_angle_deg or 0.0 for member in connection.members)
    return effective_at_angle(n_ef_0, connection.n, epsilon)
