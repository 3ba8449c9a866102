"""Views and their legend, fitted into one SVG."""

from collections.abc import Callable, Sequence
from html import escape
from typing import NamedTuple

from timberjoin.report.drawing import styles
from timberjoin.report.drawing.labels import FONT_SIZE, LINE_HEIGHT, Box, Label, wrapped
from timberjoin.report.drawing.view import Drawn, Scale, View
from timberjoin_catalogue.fields import Language

# At 400 px, the text of a drawing this wide is still over 9 px.
WIDTH = 600
_MARGIN = 6
_ROOM = WIDTH - 2 * _MARGIN
_TIMBER_HEIGHT = 200
_BETWEEN = 16
_SWATCH = 28
# Typst has only the last of these.
_FONTS = "Helvetica, Arial, 'Liberation Sans', 'Libertinus Serif', sans-serif"


class Key(NamedTuple):
    """One entry of the legend."""

    style: str
    text: str


class Drawing(NamedTuple):
    depth: float  # of the timber, in mm
    views: Callable[[Scale], Sequence[View]]  # side by side, at one scale
    legend: Sequence[Key]
    overview: View | None = None


def as_svg(drawing: Drawing, title: str, caption: str, language: Language) -> str:
    rows = _rows(_fitted(drawing, language))
    if drawing.overview:
        rows.insert(0, [drawing.overview.finish()])
    width = max(_ROOM, *map(_width, rows))
    elements, y = [], float(_MARGIN)
    for row in rows:
        top, bottom = min(view.box.top for view in row), max(view.box.bottom for view in row)
        spare = (width - _width(row)) / (len(row) + 1)
        x = _MARGIN + spare
        for view in row:
            room, heading = _width([view]), Label(view.title)
            left = x + (room - heading.width) / 2
            box = Box(left, y, left + heading.width, y + LINE_HEIGHT)
            shift = x + (room - view.box.left - view.box.right) / 2, y + LINE_HEIGHT + 6 - top
            elements += [
                f'<g fill="#59626b">{heading.svg(box)}</g>',
                f'<g transform="translate({shift[0]:.1f} {shift[1]:.1f})">{view.svg}</g>',
            ]
            x += room + _BETWEEN + spare
        y += LINE_HEIGHT + 6 + bottom - top + 10
    legend, y = _legend([*dict.fromkeys(drawing.legend), Key("", caption)], y)
    size = f'width="{width + 2 * _MARGIN:.0f}" height="{y + _MARGIN:.0f}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} '
        f'viewBox="0 0 {width + 2 * _MARGIN:.0f} {y + _MARGIN:.0f}" role="img" lang="{language}" '
        f'font-family="{_FONTS}" font-size="{FONT_SIZE}" fill="{styles.INK}">'
        f'<title>{escape(title)}</title><rect {size} fill="#fff"/>{"".join(elements)}{legend}</svg>'
    )


def _fitted(drawing: Drawing, language: Language) -> list[Drawn]:
    """As large as fits. Labels keep their size, so the scale is found by trying."""
    per_mm = _TIMBER_HEIGHT / drawing.depth
    for _ in range(8):
        views = [view.finish() for view in drawing.views(Scale(per_mm, language))]
        excess, timber = _width(views) - _ROOM, sum(view.body_width for view in views)
        if excess <= 0 or (timber < 240 and all(_width([view]) <= _ROOM for view in views)):
            break
        per_mm *= max(0.97 - excess / timber, min(230 / timber, 0.8))
    return views


def _rows(views: Sequence[Drawn]) -> list[list[Drawn]]:
    rows = [[views[0]]]
    for view in views[1:]:
        if _width([*rows[-1], view]) > _ROOM:
            rows.append([])
        rows[-1].append(view)
    return rows


def _width(row: Sequence[Drawn]) -> float:
    widths = (max(view.box.right - view.box.left, Label(view.title).width) for view in row)
    return sum(widths) + _BETWEEN * (len(row) - 1)


def _legend(keys: Sequence[Key], y: float) -> tuple[str, float]:
    """The entries run on like words. Gives the SVG and its lower edge."""
    elements, x = [], float(_MARGIN)
    for style, text in keys:
        indent = _SWATCH if style else 0
        lines = [Label(line) for line in wrapped(text, _ROOM - indent - 2)]
        if x > _MARGIN and (len(lines) > 1 or x + indent + lines[0].width > _MARGIN + _ROOM):
            x, y = _MARGIN, y + LINE_HEIGHT + 2
        if style:
            shape = f"{y + 8:.1f}h22" if 'fill="none"' in style else f"{y + 3:.1f}h22v9h-22Z"
            elements.append(f'<path d="M{x:.1f} {shape}" {style}/>')
        for line in lines:
            box = Box(x + indent, y, x + indent + line.width, y + LINE_HEIGHT)
            elements.append(line.svg(box, anchor="start"))
            y += LINE_HEIGHT
        x, y = box.right + 14, box.top
    return "".join(elements), y + LINE_HEIGHT
