"""One view of a drawing. It takes millimetres, with x to the right and y downwards."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import hypot, inf
from typing import NamedTuple

from timberjoin.report.drawing import styles
from timberjoin.report.drawing.dimensions import Dimension, Side, is_level, place
from timberjoin.report.drawing.labels import LINE_HEIGHT, Box, Label, around
from timberjoin.report.notation import plain
from timberjoin_catalogue.fields import Language

Point = tuple[float, float]
Stretch = tuple[float, float]

UP, DOWN, RIGHT = (0.0, -1.0), (0.0, 1.0), (1.0, 0.0)
_ARROW = 30.0
_BREAK = 8.0
_WORTH_A_BREAK = 50.0


class Scale(NamedTuple):
    per_mm: float
    language: Language


class Drawn(NamedTuple):
    title: str
    svg: str
    box: Box
    body_width: float


class View:
    """With `shown`, long stretches of x between those named are broken out."""

    def __init__(self, title: str, scale: Scale, shown: Iterable[Stretch] = ()) -> None:
        self.title = title
        self.per_mm, self.language = scale
        self._gaps = _gaps(shown, _WORTH_A_BREAK / self.per_mm)
        self._shapes: list[str] = []
        self._boxes: list[Box] = []
        self._timber: list[Box] = []
        self._labels: list[tuple[Label, Box]] = []
        self._dimensions: list[tuple[Side, float, float, Label, Sequence[float]]] = []

    def mm(self, units: float) -> float:
        """The length that is drawn this long, for symbols that have no true size."""
        return units / self.per_mm

    def timber(self, points: Sequence[Point], style: str = styles.TIMBER) -> None:
        self.outline(points, style)
        self._timber.append(self._boxes[-1])

    def outline(self, points: Sequence[Point], style: str) -> None:
        self.line([*points, points[0]], style, "Z")

    def line(self, points: Sequence[Point], style: str, close: str = "") -> None:
        # A slope keeps its angle on both sides of a break.
        bent = [points[0]]
        for (x_0, y_0), (x_1, y_1) in pairwise(points):
            edges = [x for gap in self._gaps for x in gap if min(x_0, x_1) < x < max(x_0, x_1)]
            for x in sorted(edges, reverse=x_1 < x_0):
                bent.append((x, y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)))
            bent.append((x_1, y_1))
        self._path([self._at(point) for point in bent], style, close)

    def rectangle(self, corner: Point, opposite: Point, style: str, radius: float = 0) -> None:
        (left, right), (top, bottom) = map(
            sorted, zip(self._at(corner), self._at(opposite), strict=True)
        )
        self._shapes.append(
            f'<rect x="{left:.1f}" y="{top:.1f}" width="{max(right - left, 0.5):.1f}" '
            f'height="{max(bottom - top, 0.5):.1f}" rx="{radius * self.per_mm:.1f}" {style}/>'
        )
        self._boxes.append(Box(left, top, right, bottom))

    def circle(self, centre: Point, diameter: float, style: str) -> None:
        (x, y), r = self._at(centre), max(diameter * self.per_mm / 2, 0.8)
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{r:.1f}" {style}/>')
        self._boxes.append(Box(x - r, y - r, x + r, y + r))

    def bar(self, start: Point, end: Point, diameter: float, style: str = styles.FASTENER) -> None:
        (x_0, y_0), (x_1, y_1) = start, end
        half = max(diameter, self.mm(1.5)) / 2 / hypot(x_1 - x_0, y_1 - y_0)
        dx, dy = (y_1 - y_0) * half, (x_0 - x_1) * half
        self.outline(
            [
                (x_0 + dx, y_0 + dy),
                (x_1 + dx, y_1 + dy),
                (x_1 - dx, y_1 - dy),
                (x_0 - dx, y_0 - dy),
            ],
            style,
        )

    def continues(self, start: Point, end: Point) -> None:
        """Turn this edge of the timber into a break line."""
        ends = [self._at(start), self._at(end)]
        self._path(ends, 'stroke="#fff" stroke-width="2"')
        self._break_line(*ends)

    def arrow(self, at: Point, away: Point, pulls: bool = False) -> Point:
        """A force that lies in the direction `away` from its point. Gives its far end."""
        (x, y), (dx, dy) = self._at(at), away
        near, far = (x + 3 * dx, y + 3 * dy), (x + _ARROW * dx, y + _ARROW * dy)
        (x, y), tail, back = (far, near, -8) if pulls else (near, far, 8)
        neck = (x + back * dx, y + back * dy)
        barbs = [(neck[0] + side * dy, neck[1] - side * dx) for side in (-2.5, 2.5)]
        self._path([tail, neck], styles.FORCE)
        self._path([(x, y), *barbs], styles.FORCE, "Z")
        return at[0] + self.mm(_ARROW) * dx, at[1] + self.mm(_ARROW) * dy

    def force(
        self, at: Point, away: Point, label: Label, pulls: bool = False, left_of: float = inf
    ) -> None:
        """Its label stands at the far end, or under the timber if the arrow is level."""
        x, y = self.arrow(at, away, pulls)
        if not away[1]:
            left_of, y = x, self.mm(around(self._timber).bottom + 3)
        shift = min(self._x(left_of) - label.width / 2 - 2 - self._x(x), 0)
        self._place((self._x(x) + shift, self._y(y)), label, UP if away[1] < 0 else DOWN, False)

    def kn(self, symbol: str, value: float) -> Label:
        return Label(f"{plain(value, self.language, 2)} kN", symbol)

    def label(self, at: Point, label: Label, away: Point, optional: bool = False) -> None:
        """Beside a point; moved further `away` until it is free, or left out if it is optional."""
        self._place(self._at(at), label, away, optional)

    def _place(self, at: Point, label: Label, away: Point, optional: bool) -> None:
        (x, y), (dx, dy), half = at, away, label.width / 2
        x, y = x + dx * (half + 3), y + dy * (LINE_HEIGHT / 2 + 2)
        while True:
            box = Box(x - half, y - LINE_HEIGHT / 2, x + half, y + LINE_HEIGHT / 2)
            if not any(box.meets(other) for _, other in self._labels):
                self._labels.append((label, box))
                self._boxes.append(box)
                return
            if optional:
                return
            x, y = x + 4 * dx, y + 4 * dy

    def dimension(
        self,
        side: Side,
        start: float,
        end: float,
        symbol: str = "",
        *origins: float,
        times: int = 1,
    ) -> None:
        """`origins` are where the extension lines begin; by default at the timber's edge."""
        if abs(end - start) < 0.05:
            return
        text = plain(abs(end - start) / times, self.language, 1)
        label = Label(text if times == 1 else f"{text} ({times}×)", symbol)
        self._dimensions.append((side, start, end, label, origins))

    def spacings(
        self, side: Side, positions: Sequence[float], symbol: str, *origins: float
    ) -> None:
        self.dimension(
            side, positions[0], positions[-1], symbol, *origins, times=len(positions) - 1
        )

    def finish(self) -> Drawn:
        timber = around(self._timber)
        for start, _ in self._gaps:
            x = self._x(start)
            self._shapes.append(
                f'<path d="M{x:.1f} {timber.top - 2:.1f}h{_BREAK}V{timber.bottom + 2:.1f}'
                f'h-{_BREAK}Z" {styles.BLANK}/>'
            )
            for edge in (x, x + _BREAK):
                self._break_line((edge, timber.top), (edge, timber.bottom))
        body = around(self._boxes)
        placed = place([self._dimension(timber, *each) for each in self._dimensions], body)
        paths = [each.paths() for each in placed]
        svg = [
            *self._shapes,
            f'<path d="{"".join(extensions for extensions, _ in paths)}" {styles.EXTENSION}/>',
            f'<path d="{"".join(lines for _, lines in paths)}" {styles.THIN}/>',
            *(label.svg(box) for label, box in self._labels),
            *(p.dimension.label.svg(p.label_box, is_level(p.dimension.side)) for p in placed),
        ]
        box = around([body, *(each.box for each in placed)])
        return Drawn(self.title, "".join(svg), box, timber.right - timber.left)

    def _dimension(
        self,
        timber: Box,
        side: Side,
        start: float,
        end: float,
        label: Label,
        origins: Sequence[float],
    ) -> Dimension:
        along, across = (self._x, self._y) if is_level(side) else (self._y, self._x)
        begins = [across(origin) for origin in origins] or [getattr(timber, side)]
        low, high = sorted([(along(start), begins[0]), (along(end), begins[-1])])
        return Dimension(side, low[0], high[0], (low[1], high[1]), label)

    def _break_line(self, start: Point, end: Point) -> None:
        (x_0, y_0), (x_1, y_1) = start, end
        length = max(hypot(x_1 - x_0, y_1 - y_0), 0.01)
        dx, dy, middle = (x_1 - x_0) / length, (y_1 - y_0) / length, length / 2
        kink = min(6, middle)
        steps = (
            (-4, 0),
            (middle - kink, 0),
            (middle - kink / 2, 4),
            (middle + kink / 2, -4),
            (middle + kink, 0),
            (length + 4, 0),
        )
        self._path([(x_0 + s * dx + t * dy, y_0 + s * dy - t * dx) for s, t in steps], styles.THIN)

    def _path(self, points: Sequence[Point], style: str, close: str = "") -> None:
        data = "L".join([f"{x:.1f} {y:.1f}" for x, y in points])
        self._shapes.append(f'<path d="M{data}{close}" {style}/>')
        xs, ys = zip(*points, strict=True)
        self._boxes.append(Box(min(xs), min(ys), max(xs), max(ys)))

    def _at(self, point: Point) -> Point:
        return self._x(point[0]), self._y(point[1])

    def _x(self, x: float) -> float:
        drawn = x * self.per_mm
        for start, end in self._gaps:
            if x > start:
                drawn -= ((end - start) * self.per_mm - _BREAK) * min(
                    (x - start) / (end - start), 1
                )
        return drawn

    def _y(self, y: float) -> float:
        return y * self.per_mm


def corners(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def centred(middle: float, count: int, spacing: float | None) -> list[float]:
    return [middle + (index - (count - 1) / 2) * (spacing or 0) for index in range(count)]


def _gaps(shown: Iterable[Stretch], least: float) -> list[Stretch]:
    gaps: list[Stretch] = []
    reached = None
    for start, end in sorted(shown):
        if reached is not None and start - reached > least:
            gaps.append((reached, start))
        reached = end if reached is None else max(reached, end)
    return gaps
