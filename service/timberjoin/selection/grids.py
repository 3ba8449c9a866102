"""The dimensions that are tried: whole millimetres, and round ones where there is a choice."""

from collections.abc import Sequence
from math import ceil, floor

from timberjoin.design.sheet import TOLERANCE
from timberjoin_catalogue.products import Screw

CUT_STEP = 10
SPACING_STEP = 5
# The bounds of a request's fields.
SHORTEST_FASTENER = 20
SHORTEST_DISTANCE = 5
LONGEST_DISTANCE = 100_000
MOST_IN_LINE = 20


def up(length: float, step: int = 1) -> int:
    return ceil((length - TOLERANCE / 2) / step) * step


def down(length: float, step: int = 1) -> int:
    return floor((length + TOLERANCE / 2) / step) * step


def multiples(least: float, most: float, step: int) -> range:
    return range(up(least, step), down(most, step) + 1, step)


def from_least(least: float, most: float, step: int) -> list[int]:
    """The least whole millimetre, then the multiples of the step."""
    first = up(max(least, SHORTEST_DISTANCE))
    return [first, *multiples(first + 1, most, step)] if first <= down(most) else []


def with_both_ends(least: float, most: float, step: int) -> list[int]:
    lengths = from_least(least, most, step)
    return [*lengths, down(most)] if lengths and lengths[-1] < down(most) else lengths


def cut_lengths(longest: float, shortest: float | None = None) -> range:
    return multiples(shortest or SHORTEST_FASTENER, longest, CUT_STEP)


def screw_lengths(screw: Screw, longest: float) -> Sequence[float]:
    """Rising."""
    stock = sorted([length for length in screw.stock_lengths_mm if length <= longest + TOLERANCE])
    if screw.max_length_mm is None:
        return stock
    shortest = screw.min_length_mm or min(screw.stock_lengths_mm, default=None)
    cut = cut_lengths(min(longest, screw.max_length_mm), shortest)
    return sorted({*stock, *cut}) if stock else cut


def even_spacing(extent: float, count: int, least: float, widest: float) -> int:
    """As near as the limits allow to giving each fastener an equal share of the extent."""
    return min(max(down(extent / count, SPACING_STEP), up(least), SHORTEST_DISTANCE), down(widest))
