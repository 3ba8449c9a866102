"""A design as a report: PDF, HTML, or the drawing alone as SVG."""

from typing import Literal

from timberjoin.design.requests.common import DesignRequest
from timberjoin.report.calculation import Calculation
from timberjoin.report.drawing import drawing_svg
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.snapshot import Catalogue

ReportFormat = Literal["pdf", "html", "svg"]


def render_report(
    request: DesignRequest,
    catalogue: Catalogue,
    format: ReportFormat = "pdf",
    language: Language = "en",
) -> bytes:
    """Run a decoded request and write its report, or raise `UnprocessableError`."""
    if format == "svg":
        return drawing_svg(Calculation(request, catalogue, "checks", language)).encode()
    raise NotImplementedError(format)
