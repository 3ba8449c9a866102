"""The report routes."""

from functools import partial
from typing import Annotated
from urllib.parse import quote

from msgspec import Struct

from timberjoin.api.call import Call
from timberjoin.api.limits import MAX_SHORT_JOB_BYTES
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin.api.parameters import Worded
from timberjoin.design.designs import DESIGNS, DesignName
from timberjoin.design.examples import EXAMPLES
from timberjoin.report import ReportFormat, render_report
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.fields import Language, Line, RevisionNumber, about
from timberjoin_catalogue.snapshot import Catalogue

_MEDIA_TYPES: dict[ReportFormat, str] = {
    "pdf": "application/pdf",
    "html": "text/html",
    "svg": "image/svg+xml",
}
# A report runs no script and loads nothing.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; frame-ancestors 'self'"


class ReportParameters(Worded, frozen=True, kw_only=True):
    format: Annotated[
        ReportFormat, about("The whole report as `pdf` or `html`, or its drawing alone as `svg`.")
    ] = "pdf"


class _Cover(Struct):
    """What is needed of a request before a worker decodes the whole."""

    title: Line | None = None
    catalogue_revision: RevisionNumber | None = None


async def report(name: DesignName, call: Call[ReportParameters]) -> Reply:
    body, format = await call.body(), call.parameters.format
    cover = decode(body, _Cover, call.language)
    catalogue = await call.catalogue(cover.catalogue_revision)
    heavy = format == "pdf" or len(body) > MAX_SHORT_JOB_BYTES
    run = call.long_job if heavy else call.short_job
    content = await run(_render, name, body, catalogue, format, call.language)
    headers = {"Content-Disposition": _disposition(name, cover.title, format)}
    if format != "pdf":
        headers["Content-Security-Policy"] = _POLICY
    return Reply(content, media_type=_MEDIA_TYPES[format], headers=headers)


def _render(
    name: DesignName, body: bytes, catalogue: Catalogue, format: ReportFormat, language: Language
) -> bytes:
    request = decode(body, DESIGNS[name].request_type, language)
    return render_report(request, catalogue, format, language)


def _disposition(name: DesignName, title: str | None, format: ReportFormat) -> str:
    plain = f'inline; filename="{name}.{format}"'
    return f"{plain}; filename*=UTF-8''{quote(title, safe='')}.{format}" if title else plain


OPERATIONS = [
    Operation(
        id=f"report_{name.replace('-', '_')}",
        method="POST",
        path=f"/v1/report/{name}",
        handler=partial(report, name),
        summary=f"Write the report of a {name.replace('-', ' ')} design",
        description=(
            "The verdict, a drawing to scale, the inputs, and every check with its formulas. "
            "The request is embedded in a PDF as `request.json`, with its revision and day pinned."
        ),
        tag="report",
        parameters=ReportParameters,
        body=Body(DESIGNS[name].request_type, examples={"passing": EXAMPLES[name]}),
        answers={
            200: Answer(
                "The report, whether the design passes or fails.",
                media_types=tuple(_MEDIA_TYPES.values()),
                headers={"Content-Disposition": "A file name; `filename*` has the title."},
            )
        },
        problems={422: "Impossible geometry, or an unknown product or revision."},
    )
    for name in DESIGNS
]
