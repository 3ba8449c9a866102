"""What several designs draw alike: a beam's section, its reinforcement, the legend of parts."""

from timberjoin.design.requests.common import DesignRequest
from timberjoin.design.requests.reinforcement import FastenerRow
from timberjoin.report.calculation import Calculation
from timberjoin.report.drawing import styles
from timberjoin.report.drawing.layout import Key
from timberjoin.report.drawing.view import Scale, Stretch, View, centred, corners

_PART_STYLES = {
    "screw": styles.FASTENER,
    "rod": styles.FASTENER,
    "dowel": styles.FASTENER,
    "bolt": styles.OTHER_FASTENER,
    "glued_plate": styles.GLUED_PLATE,
    "steel_plate": styles.STEEL,
}


def material_keys(calculation: Calculation[DesignRequest], timber: str) -> list[Key]:
    keys = [Key(styles.TIMBER, calculation.product_name(timber))]
    for part in calculation.parts:
        if style := _PART_STYLES.get(part.kind):
            keys.append(
                Key(
                    style,
                    f"{part.count} × {part.name}, {calculation.size_of(part)}",
                )
            )
    return keys


def diameter(calculation: Calculation[DesignRequest], position: int = 0) -> float:
    """Of the fasteners at this position in the parts list."""
    return (calculation.parts and calculation.parts[position].diameter_mm) or 0.0


def beam_section(title: str, scale: Scale, b: float, h: float) -> View:
    view = View(title, scale)
    view.timber(corners(0, 0, b, h), styles.CUT_TIMBER)
    view.dimension("top", 0, b, "b")
    return view


def row_ends(row: FastenerRow, face: float, inwards: int) -> Stretch:
    """Head and tip of fasteners that enter this face, downwards (1) or upwards (-1)."""
    head = face + inwards * row.recess_mm
    return head, head + inwards * row.length_mm


def draw_fastener(view: View, x: float, face: float, ends: Stretch, d: float) -> None:
    """With the empty hole that a recess leaves."""
    if ends[0] != face:
        view.bar((x, face), (x, ends[0]), d, styles.ASSUMED)
    view.bar((x, ends[0]), (x, ends[1]), d)


def draw_row_in_section(
    view: View, row: FastenerRow, b: float, face: float, ends: Stretch, d: float
) -> None:
    positions = centred(b / 2, row.count, row.spacing_mm)
    for x in positions:
        draw_fastener(view, x, face, ends, d)
    view.dimension("bottom", 0, positions[0])
    view.spacings("bottom", positions, "a_2")
    view.dimension("right", face, ends[0], "v")
    view.dimension("right", *ends, "L", positions[-1])


def draw_plates_in_section(view: View, b: float, t_r: float, top: float, bottom: float) -> None:
    for left in (-t_r, b):
        view.rectangle((left, top), (left + t_r, bottom), styles.GLUED_PLATE)
    view.dimension("bottom", b, b + t_r, "t_r", bottom)
