"""Screws in a connection: EN 1995-1-1 8.7, with the methods of ETA-19/0129 3.9 and 3.11."""

from timberjoin.design import screws
from timberjoin.design.fastener.axial import (
    buckling_of_group,
    effective_in_group,
    slip_of_screw,
    withdrawal_of_connection,
)
from timberjoin.design.fastener.lateral import lateral_capacity
from timberjoin.design.fastener.limits import limit_connection
from timberjoin.design.fastener.members import connection_of
from timberjoin.design.formula import formula, restate
from timberjoin.design.load_cases import load_cases
from timberjoin.design.requests.fastener import FastenerRequest
from timberjoin.design.sheet import Reported, Sheet
from timberjoin.design.strengths import connection_resistance

lateral_resistance = restate(connection_resistance, "F_la_Rd", F_Rk="F_la_Rk")


@formula("eta_c", "", "EN 1995-1-1 (8.28)")
def combined_in_tension(
    F_ax_d: float, F_ax_Rd: float, F_t_Rd: float, F_la_d: float, F_la_Rd: float
) -> float:
    return (F_ax_d / min(F_ax_Rd, F_t_Rd)) ** 2 + (F_la_d / F_la_Rd) ** 2


combined_in_compression = restate(combined_in_tension, "eta_c", F_t_Rd="F_c_Rd")


def design_fastener(sheet: Sheet, request: FastenerRequest) -> None:
    connection = connection_of(sheet, request)
    screw, point = connection.screw, connection.members[0]
    cases = load_cases(sheet, request.loads, point.timber.family)
    for case, load in cases:
        if load.tension_kn and load.compression_kn:
            sheet.refuse(f"loads[{case.index}].compression_kn", "tension_and_compression")
    sheared = any(load.lateral_kn for load in request.loads)
    limit_connection(sheet, request, connection, sheared)

    n_ef = effective_in_group(connection)
    F_ax_Rk = withdrawal_of_connection(sheet, connection)
    f_tens_k = screws.tensile_capacity(screw)
    F_t_Rd = screws.steel_resistance(n_ef, f_tens_k, sheet.code.gamma_screw_steel)
    for case, load in cases:
        tension, compression = load.tension_kn * 1000, load.compression_kn * 1000
        F_ax_d, F_la_d = tension + compression, load.lateral_kn * 1000
        F_ax_Rd = screws.withdrawal_resistance(n_ef, case.k_mod, F_ax_Rk, case.gamma_M_c)
        sheet.check("screw_withdrawal", case.index, F_ax_d, F_ax_Rd, "kN", screw.approval)
        sheet.check("screw_steel", case.index, tension, F_t_Rd, "kN", screws.steel_clause(screw))
        combined, steel_resistance = combined_in_tension, F_t_Rd
        if compression and screws.covers(sheet, screw, "compression"):
            F_c_Rd = buckling_of_group(sheet, connection, n_ef)
            sheet.check("screw_buckling", case.index, compression, F_c_Rd, "kN", screws.BUCKLING)
            combined, steel_resistance = combined_in_compression, F_c_Rd
        if F_la_d and screws.covers(sheet, screw, "lateral"):
            # A screw that is pushed in has no rope effect.
            F_la_Rk = lateral_capacity(
                sheet, connection, None if compression else (F_ax_Rk, f_tens_k)
            )
            F_la_Rd = lateral_resistance(case.k_mod, F_la_Rk, case.gamma_M_c)
            sheet.check("screw_lateral", case.index, F_la_d, F_la_Rd, "kN", "EN 1995-1-1 8.7.1")
            both = combined(F_ax_d, F_ax_Rd, steel_resistance, F_la_d, F_la_Rd)
            sheet.check("screw_combined", case.index, both, 1.0, "", "EN 1995-1-1 8.7.3")

    if screw.slip_factor_n_mm3:
        K_ser = slip_of_screw(connection, screw.slip_factor_n_mm3)
        sheet.figures.append(Reported("slip_modulus", K_ser, "N/mm", screw.approval))
