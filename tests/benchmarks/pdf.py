"""A whole PDF report against Typst alone. Run it with `python -m tests.benchmarks.pdf`."""

from itertools import count
from statistics import median
from time import process_time

from timberjoin.design.designs import DESIGNS
from timberjoin.design.examples import EXAMPLES
from timberjoin.report import render_report
from timberjoin.report.document import compose
from timberjoin.report.pdf import run_typst, typst_input
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.shipped import shipped_catalogue


def pdf_against_typst(design="notch", rounds=7):
    """Median processor seconds of a report from its request, and of Typst on a finished input."""
    catalogue, serial = shipped_catalogue(), count()

    def request():
        # Typst remembers what it has set, so no two documents are the same.
        factors = {"gamma_m_connection": 1.3 + next(serial) / 1000}
        return convert({**EXAMPLES[design], "factors": factors}, DESIGNS[design].request_type)

    def timed(function, *arguments):
        start = process_time()
        function(*arguments)
        return process_time() - start

    render_report(request(), catalogue)
    whole, alone = [], []
    for _ in range(rounds):
        whole.append(timed(render_report, request(), catalogue))
        alone.append(timed(run_typst, typst_input(compose(request(), catalogue, "en"))))
    return median(whole), median(alone)


if __name__ == "__main__":
    for name in DESIGNS:
        report, typst = pdf_against_typst(name)
        print(
            f"{name:20} {report * 1e3:4.0f} ms, Typst {typst * 1e3:4.0f} ms: {report / typst:.2f}"
        )
