"""Says which of the caller's own factors a design has used, and which it has not."""

from collections.abc import Sequence

from timberjoin.design.requests.common import Factors, Load
from timberjoin.design.sheet import Sheet

# Enough to tell: where any check uses the factor, one of these is on the sheet.
_WITH_K_CR = {"shear", "shear_reinforced", "notch_shear", "hole_shear_net"}
_WITH_GAMMA_M = _WITH_K_CR | {"bearing", "plate_tension", "side_timber_tension"}
_WITH_GAMMA_M_CONNECTION = {
    "screw_withdrawal",
    "rod_bond",
    "plate_bond",
    "bearing_reinforced",
    "fastener_in_timber",
    "splitting",
}


def declare_factors(sheet: Sheet, factors: Factors, loads: Sequence[Load]) -> None:
    persistent = any(load.situation == "persistent" for load in loads)
    written = {check_id for check_id, _ in sheet.checks}
    for name, symbol, used in (
        ("gamma_m", "γ_M", persistent and written & _WITH_GAMMA_M),
        ("gamma_m_connection", "γ_M,c", persistent and written & _WITH_GAMMA_M_CONNECTION),
        ("k_cr", "k_cr", written & _WITH_K_CR),
    ):
        value = getattr(factors, name)
        if value is not None and used:
            sheet.warn("own_factors", factor=symbol, value=value)
        elif value is not None:
            sheet.warn("input_unused", field=f"factors.{name}")
