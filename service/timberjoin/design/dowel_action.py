"""A dowel-type fastener under lateral load: EN 1995-1-1 8.2 and 8.5. Modes carry its letters."""

from math import sqrt

from timberjoin.design.formula import formula
from timberjoin.design.strengths import STRESS


@formula("f_h_k", STRESS, "EN 1995-1-1 (8.32)")
def embedment_strength(d: float, rho_k: float) -> float:
    return 0.082 * (1 - 0.01 * d) * rho_k


@formula("M_y_Rk", "Nmm", "EN 1995-1-1 (8.30)")
def yield_moment(f_u_k: float, d: float) -> float:
    return 0.3 * f_u_k * d**2.6


@formula("n_ef", "", "EN 1995-1-1 (8.34)")
def effective_in_row(n: float, a_1: float, d: float) -> float:
    return min(n, n**0.9 * (a_1 / (13 * d)) ** 0.25)


@formula("F_v_f", "N", "EN 1995-1-1 (8.11)")
def mode_f(f_h_k: float, t_1: float, d: float) -> float:
    return f_h_k * t_1 * d


@formula("F_v_g", "N", "EN 1995-1-1 (8.11)")
def mode_g(f_h_k: float, t_1: float, d: float, M_y_Rk: float) -> float:
    return f_h_k * t_1 * d * (sqrt(2 + 4 * M_y_Rk / (f_h_k * d * t_1**2)) - 1)


@formula("F_v_h", "N", "EN 1995-1-1 (8.11), (8.13)")
def mode_h(M_y_Rk: float, f_h_k: float, d: float) -> float:
    """Mode (m) of a member between two plates has the same value."""
    return 2.3 * sqrt(M_y_Rk * f_h_k * d)


@formula("F_v_l", "N", "EN 1995-1-1 (8.13)")
def mode_l(f_h_k: float, t_2: float, d: float) -> float:
    return 0.5 * f_h_k * t_2 * d
