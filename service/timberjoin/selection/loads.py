"""The few loads that can govern."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from timberjoin.design.load_cases import Forces, LoadCase
from timberjoin.design.requests.common import Load

L = TypeVar("L", bound=Load)


def governing_loads(loads: Sequence[L], *forces: Callable[[L], float]) -> tuple[L, ...]:
    """For each duration and situation, the loads with the greatest of each of these forces."""
    alike: dict[tuple[str, str], list[L]] = {}
    for load in loads:
        alike.setdefault((load.duration, load.situation), []).append(load)
    greatest = (max(group, key=force) for group in alike.values() for force in forces)
    return tuple(dict.fromkeys(greatest))


def leading_forces(forces: Forces) -> list[tuple[LoadCase, float]]:
    """Those that can govern a resistance which is either fixed or in proportion to k_mod."""
    leading = [max(forces, key=lambda each: each[1])]
    for accidental in (False, True):
        if alike := [each for each in forces if each[0].accidental == accidental]:
            leading.append(max(alike, key=lambda each: each[1] / each[0].k_mod))
    return list(dict.fromkeys(leading))


def worst_in_connection(forces: Forces) -> tuple[LoadCase, float]:
    """For withdrawal and glue lines, whose resistance goes with k_mod/γ_M."""
    return max(forces, key=lambda each: each[1] * each[0].gamma_M_c / each[0].k_mod)
