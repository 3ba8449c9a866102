"""Embedment and spacings of a screwed connection."""

from math import cos, radians, sin

from timberjoin.design import screws
from timberjoin.design.fastener.members import Connection
from timberjoin.design.requests.fastener import Anchorage, FastenerRequest
from timberjoin.design.scope import note_installation
from timberjoin.design.sheet import Sheet

AXIAL = "EN 1995-1-1 Table 8.6"
LATERAL = "EN 1995-1-1 Table 8.4"


def limit_connection(
    sheet: Sheet, request: FastenerRequest, connection: Connection, sheared: bool
) -> None:
    screw, d = connection.screw, connection.screw.diameter_mm
    anchorages = [member.anchorage for member in connection.members]
    embedment = min(anchorage.embedment_mm for anchorage in anchorages)
    least, clause = screws.least_embedment(screw)
    sheet.limit("embedment", embedment, least, None, clause)
    threaded = sum(anchorage.embedment_mm for anchorage in anchorages)
    longest = screw.max_length_mm or max(screw.stock_lengths_mm, default=threaded)
    if threaded > longest:
        screws.out_of_scope(sheet, screw, "scope_longest", most=longest)

    if connection.under_lone_rule:
        lone = screws.required(sheet, screw, "lone_embedment_d") * d
        embedded = sheet.limit("lone_fastener", embedment, lone, None, screw.approval)
        if not (sheet.condition("lone_fastener", not sheared, screw.approval) and embedded):
            sheet.advise("lone_fastener", "or_two_screws")
    elif connection.n * connection.m == 1:
        sheet.warn("single_screw")

    pulled = not sheared or any(load.tension_kn or load.compression_kn for load in request.loads)
    tables = []
    if pulled:
        screws.covers(sheet, screw, "axial")
        tables.append(((7 * d, 5 * d, 10 * d, 4 * d), AXIAL))
    if sheared:
        tables += [(_lateral_spacings(d, anchorage), LATERAL) for anchorage in anchorages]
    actuals = (
        ("a1", connection.a_1),
        ("a2", connection.a_2),
        ("end_distance", min(anchorage.end_distance_mm for anchorage in anchorages)),
        ("edge_distance", min(anchorage.edge_distance_mm for anchorage in anchorages)),
    )
    for column, (rule_id, actual) in enumerate(actuals):
        if actual:
            least, clause = max((row[column], table) for row, table in tables)
            sheet.limit(rule_id, actual, least, None, clause)

    sheet.warn("members_unchecked")
    if not sheared:
        _name_unused_lateral_inputs(sheet, connection)
    in_hardwood = any(member.timber.family == "hardwood" for member in connection.members)
    predrilled = screw.always_predrilled or sheared or in_hardwood
    note_installation(sheet, screw, predrilled, screw.drill_diameter_mm)


def _name_unused_lateral_inputs(sheet: Sheet, connection: Connection) -> None:
    for field, member in zip(("member", "side"), connection.members, strict=False):
        if member.anchorage.load_angle_deg is not None:
            sheet.warn("input_unused", field=f"{field}.load_angle_deg")
    if connection.plate and connection.plate.tight_holes:
        sheet.warn("input_unused", field="side.tight_holes")


def _lateral_spacings(d: float, anchorage: Anchorage) -> tuple[float, float, float, float]:
    """The end and the edge are taken as loaded; an unknown angle as the worst for each."""
    angle = anchorage.load_angle_deg
    along, across = (1.0, 1.0) if angle is None else (cos(radians(angle)), sin(radians(angle)))
    return (4 + along) * d, 4 * d, max(7 * d, 80.0), max(2 + 2 * across, 3) * d
