"""The geometry of one row of fasteners across a crack."""

from typing import NamedTuple

from timberjoin.design.formula import formula
from timberjoin.design.plausibility import require_millimetres, spacing_of
from timberjoin.design.requests.reinforcement import FastenerRow
from timberjoin.design.sheet import OWN_LIMIT, TOLERANCE, Sheet, round_down, round_up

MAX_DIAMETER = 20.0


class Cracks(NamedTuple):
    """Where a row has to hold the beam together."""

    width: float
    depth: float  # of the timber at the row
    positions: tuple[float, ...]  # each crack's depth from the face where its fasteners enter
    at_corner: bool  # whether they start at a corner, to which the row must stay close
    clause: str
    on_taper: bool = False


class Spacings(NamedTuple):
    """Least values, in mm."""

    spacing: float
    end: float
    edge: float
    clause: str


@formula("l_ef", "mm")
def anchored_length(c: float, v: float, L: float) -> float:
    return min(c - v, v + L - c)


def full_reach(c: float, depth: float) -> float:
    """The depth beyond which the timber no longer splits at a fastener's tip."""
    return c + 0.7 * (depth - c)


def end_distance_limits(d: float, least: float) -> tuple[float, float]:
    """From a corner: how far a row counts as close, and how far it still does any good."""
    close = max(4 * d, least)
    return close, 2 * close


def anchored_lengths(
    sheet: Sheet, row: FastenerRow, cracks: Cracks, least: float, clause: str
) -> list[float]:
    """The length that anchors at each crack, held against the least one."""
    v, L = row.recess_mm, row.length_mm
    require_millimetres(sheet, "reinforcement.recess_mm", v)
    if v + L > cracks.depth + TOLERANCE:
        sheet.refuse("reinforcement.length_mm", "sticks_out", depth=cracks.depth)
    lengths = []
    for c in cracks.positions:
        l_ef = anchored_length(c, v, L)
        if l_ef <= TOLERANCE:
            field = "recess_mm" if v >= c - TOLERANCE else "length_mm"
            sheet.refuse(f"reinforcement.{field}", "misses_crack", depth=c)
        if v > 0.3 * c + TOLERANCE:
            sheet.warn("deep_recess")
        lengths.append(l_ef)
    reach = full_reach(max(cracks.positions), cracks.depth)
    if v + L < reach - TOLERANCE:
        sheet.warn("short_fastener", length=round_up(reach - v))
    if not sheet.limit("embedment", min(lengths), least, None, clause):
        _advise_embedment(sheet, row, cracks, least)
    return lengths


def _advise_embedment(sheet: Sheet, row: FastenerRow, cracks: Cracks, least: float) -> None:
    room_before, deepest = min(cracks.positions) - least, max(cracks.positions)
    if min(room_before, cracks.depth - deepest - least) < -TOLERANCE:
        sheet.advise("embedment", "steeper_taper" if cracks.on_taper else "thinner_fastener")
        return
    recess = min(row.recess_mm, round_down(room_before))
    if recess < row.recess_mm:
        sheet.advise("embedment", "less_recess", limit=recess)
    if recess + row.length_mm < deepest + least - TOLERANCE:
        sheet.advise("embedment", "longer_fastener", limit=round_up(deepest + least - recess))


def check_layout(sheet: Sheet, row: FastenerRow, cracks: Cracks, d: float, least: Spacings) -> None:
    spacing = spacing_of(sheet, "reinforcement.spacing_mm", row.count, row.spacing_mm)
    edge = (cracks.width - (row.count - 1) * spacing) / 2
    if edge < d / 2:
        field = "reinforcement.spacing_mm" if row.count > 1 else "beam.width_mm"
        sheet.refuse(field, "row_too_wide", width=cracks.width)
    if row.count > 1:
        sheet.limit("spacing", spacing, least.spacing, None, least.clause)

    if cracks.at_corner:
        close, farthest = end_distance_limits(d, least.end)
        too_far = row.end_distance_mm > farthest + TOLERANCE
        clause = OWN_LIMIT if too_far else f"{sheet.cite(least.clause)}; max: {OWN_LIMIT}"
        sheet.limit("end_distance", row.end_distance_mm, least.end, farthest, clause)
        if row.end_distance_mm > close + TOLERANCE:
            sheet.warn("far_from_corner", limit=close)
    else:
        sheet.limit("end_distance", row.end_distance_mm, least.end, None, least.clause)

    if not sheet.limit("edge_distance", edge, least.edge, None, least.clause):
        widest = (cracks.width - 2 * least.edge) / max(row.count - 1, 1)
        if widest >= least.spacing:
            sheet.advise("edge_distance", "closer_spacing", limit=round_down(widest))
        else:
            needed = 2 * least.edge + (row.count - 1) * max(spacing, least.spacing)
            sheet.advise("edge_distance", "wider_beam", limit=round_up(needed))
    sheet.limit("rod_diameter", d, None, MAX_DIAMETER, cracks.clause)
