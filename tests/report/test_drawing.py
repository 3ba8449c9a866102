import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from tests.design.samples import samples
from tests.report.samples import CATALOGUE, SAMPLES, decoded, many_holes, odd_requests, varied
from timberjoin.design.designs import DESIGNS
from timberjoin.report import render_report
from timberjoin.report.drawing import styles
from timberjoin.report.drawing.layout import WIDTH
from timberjoin_catalogue.refusals import InputError

SVG = "{http://www.w3.org/2000/svg}"


def drawing(sample, language="en"):
    return ElementTree.fromstring(render_report(decoded(*sample), CATALOGUE, "svg", language))


def texts(root):
    return ["".join(text.itertext()) for text in root.iter(f"{SVG}text")]


def label_boxes(element, x=0.0, y=0.0):
    """Each label stands on a white rectangle."""
    if shift := re.fullmatch(r"translate\((\S+) (\S+)\)", element.get("transform", "")):
        x, y = x + float(shift[1]), y + float(shift[2])
    for index, child in enumerate(element):
        if child.tag == f"{SVG}text":
            left, top, width, height = (
                float(element[index - 1].get(name)) for name in ("x", "y", "width", "height")
            )
            yield x + left, y + top, x + left + width, y + top + height
        else:
            yield from label_boxes(child, x, y)


def assert_labels_are_free(request, language):
    root = ElementTree.fromstring(render_report(request, CATALOGUE, "svg", language))
    width, height, boxes = int(root.get("width")), int(root.get("height")), list(label_boxes(root))
    assert width == WIDTH, request
    assert len(boxes) >= 6
    for left, top, right, bottom in boxes:
        assert min(left, top, width - right, height - bottom) >= 0, request
    for a, b in combinations(boxes, 2):
        shared = min(min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1]))
        assert shared < 0.3, request  # coordinates are written to a tenth


def shapes(sample, style, view=0):
    """Left, top, right and bottom of each path of this style in one view."""
    wanted = ElementTree.fromstring(f"<path {style}/>").attrib
    group = drawing(sample).findall(f"{SVG}g[@transform]")[view]
    found = []
    for path in group.findall(f"{SVG}path"):
        if {key: value for key, value in path.items() if key != "d"} == wanted:
            numbers = [float(each) for each in re.findall(r"-?[\d.]+", path.get("d"))]
            xs, ys = numbers[::2], numbers[1::2]
            found.append((min(xs), min(ys), max(xs), max(ys)))
    return found


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_label_of_a_sample_is_covered_or_clipped(language):
    for sample in [*SAMPLES.values(), many_holes(50, 1)]:
        assert_labels_are_free(decoded(*sample), language)


def test_no_label_is_covered_or_clipped_at_odd_proportions():
    for request in odd_requests(250, seed=1):
        assert_labels_are_free(request, "de")


@pytest.mark.parametrize("design", DESIGNS)
def test_every_branch_of_a_design_is_drawn(design):
    drawn = 0
    for data in samples(design, 40):
        try:
            assert_labels_are_free(decoded(design, data), "en")
        except InputError:
            continue
        drawn += 1
    assert drawn >= 10


def test_a_notch_is_to_scale():
    sample = SAMPLES["example-notch"]
    (timber,), (screw,), (crack,) = (
        shapes(sample, style) for style in (styles.TIMBER, styles.FASTENER, styles.CRACK)
    )
    per_mm = timber[3] / 600
    corner = 20 + 140 / 2 + 100
    assert [each / per_mm for each in crack[:2]] == pytest.approx([corner, 400], abs=0.5)
    assert [each / per_mm for each in screw] == pytest.approx(
        [corner + 36, 100, corner + 44, 600], abs=0.5
    )
    (section,) = shapes(sample, styles.CUT_TIMBER, view=1)
    assert [each / per_mm for each in section] == pytest.approx([0, 0, 200, 600], abs=0.5)


@pytest.mark.parametrize(("left", "upper_is_right"), [(1500, True), (10_000, False)])
def test_the_upper_row_at_a_hole_lies_away_from_the_support(left, upper_is_right):
    sample = varied("hole", holes=[{"shape": "round", "diameter_mm": 280, "left_mm": left}])
    per_mm = shapes(sample, styles.TIMBER, view=1)[0][3] / 1000
    upper, lower = shapes(sample, styles.FASTENER, view=1)
    assert (upper[0] > lower[0]) == upper_is_right
    assert [upper[1], lower[3]] == pytest.approx([0, 1000 * per_mm], abs=0.2)
    levels = [crack[1] / per_mm for crack in shapes(sample, styles.CRACK, view=1)]
    assert levels == pytest.approx([360 + 42, 640 - 42], abs=1)


def test_both_rows_at_a_low_hole_enter_from_below():
    hole = {"shape": "round", "diameter_mm": 200, "left_mm": 1500, "top_mm": 540}
    sample = varied("hole", holes=[hole])
    bottom = shapes(sample, styles.TIMBER, view=1)[0][3]
    assert [row[3] for row in shapes(sample, styles.FASTENER, view=1)] == [bottom, bottom]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("example-notch", ["hef = 400", "x = 100", "a2 = 80", "L = 500", "Vd = 55 kN"]),
        ("notch-taper-screws", ["ls = 100", "c = 80", "v = 15"]),
        ("notch-several-loads", ["Vd = 70 kN", "Dimensions in mm, forces of load 3"]),
        ("hole-twin-envelope", ["a = 337.5", "Envelope", "Section at 1 + 2"]),
        ("joint-bolts", ["a1 = 70 (5×)", "t2 = 86.7", "a4,c = 60"]),
        ("support-through", ["Fo,d = 110 kN", "l1 = 2000"]),
        ("example-support", ["lef,2 = 720", "a3,c = 120"]),
    ],
)
def test_dimensions_and_forces_are_those_of_the_request(name, expected):
    assert set(expected) <= set(texts(drawing(SAMPLES[name])))


def test_german_has_decimal_commas_and_its_own_names_of_parts():
    labels = texts(drawing(SAMPLES["joint-bolts"], "de"))
    assert {"Ansicht", "t2 = 86,7", "30 × Bolzen M12 4.8, Ø12 × 400"} <= set(labels)
