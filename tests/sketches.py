"""Draws the sketches of docs/designs/ from the examples: `python -m tests.sketches`."""

from pathlib import Path

from timberjoin.design.designs import DESIGNS
from timberjoin.design.examples import EXAMPLES
from timberjoin.report import render_report
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.shipped import shipped_catalogue

FOLDER = Path(__file__).parents[1] / "docs" / "designs" / "sketches"


def sketch(design):
    request = convert(EXAMPLES[design], DESIGNS[design].request_type)
    return render_report(request, shipped_catalogue(), "svg")


if __name__ == "__main__":
    for design in DESIGNS:
        (FOLDER / f"{design}.svg").write_bytes(sketch(design))
