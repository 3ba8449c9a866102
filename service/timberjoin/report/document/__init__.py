"""The content of a report, in the order of its pages."""

from datetime import date

import msgspec

from timberjoin.design.requests.common import DesignRequest
from timberjoin.report.calculation import Calculation
from timberjoin.report.document import closing, summary
from timberjoin.report.document.blocks import Block, Document, Mark, Picture
from timberjoin.report.document.checks import Checks
from timberjoin.report.document.given import values_used
from timberjoin.report.document.inputs import Inputs
from timberjoin.report.drawing import drawing_svg
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.snapshot import Catalogue

_RUNNING_TITLE = 60


def compose(request: DesignRequest, catalogue: Catalogue, language: Language) -> Document:
    # Pinned, so that the embedded request gives the same result on any later day.
    request = msgspec.structs.replace(
        request,
        catalogue_revision=request.catalogue_revision or catalogue.revision,
        as_of=request.as_of or date.today(),
    )
    calculation = Calculation(request, catalogue, "steps", language)
    result, say = calculation.result, calculation.say
    design, inputs = say(calculation.design), Inputs(calculation)
    blocks: list[Block] = [
        Picture(drawing_svg(calculation), design),
        *summary.utilisations(calculation),
        *inputs.blocks(),
        *values_used(calculation, inputs.explained),
        *Checks(calculation).blocks(),
        *summary.rules(calculation),
        *closing.warnings(calculation),
        *closing.parts(calculation),
        *closing.installation(calculation),
        *closing.sources(calculation),
    ]
    title = request.title or design
    standard = say("according_to", standard=calculation.sheet.code.standards[-1])
    day = calculation.day(calculation.sheet.day)
    return Document(
        language=language,
        day=calculation.sheet.day,
        title=title,
        subtitle=f"{design if request.title else say('calculation')} {standard}",
        running_title=title if len(title) <= _RUNNING_TITLE else f"{title[:_RUNNING_TITLE]}…",
        verdict=Mark(result.verdict, say(f"verdict={result.verdict}")),
        findings=list(summary.findings(calculation)),
        footer=say(
            "footer", version=result.engine_version, revision=result.catalogue_revision, day=day
        ),
        page=(say("page"), say("of")),
        blocks=blocks,
        request=msgspec.json.encode(request).decode(),
        request_caption=say("request"),
    )
