"""The design routes."""

from functools import partial
from inspect import getdoc
from typing import Annotated

import msgspec

from timberjoin.api.call import Call
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin.api.parameters import Worded
from timberjoin.design.designs import DESIGNS, DesignName, run_design
from timberjoin.design.examples import EXAMPLES
from timberjoin.design.results import Detail, Result
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.fields import Language, about
from timberjoin_catalogue.snapshot import Catalogue

_SUMMARIES: dict[DesignName, str] = {
    "shear-reinforcement": "Check a beam reinforced in shear",
    "fastener": "Check a group of screws",
}


class DesignParameters(Worded, frozen=True, kw_only=True):
    detail: Annotated[
        Detail,
        about(
            "`summary`: the verdict and ids. `checks`: each check and rule. `steps`: each "
            "check's calculation too."
        ),
    ] = "checks"


async def check_design(name: DesignName, call: Call[DesignParameters]) -> Reply:
    body, detail, language = await call.body(), call.parameters.detail, call.parameters.lang
    result = await call.at_asked_revision(
        lambda catalogue: call.job_for(body, _design, name, catalogue, detail, language)
    )
    return Reply(result)


def _design(
    body: bytes, name: DesignName, catalogue: Catalogue, detail: Detail, language: Language
) -> bytes | int:
    """The encoded result; or, if the body asks for another revision, its number."""
    request = decode(body, DESIGNS[name].request_type, language)
    if request.catalogue_revision and request.catalogue_revision != catalogue.revision:
        return request.catalogue_revision
    return msgspec.json.encode(run_design(request, catalogue, detail, language))


OPERATIONS = [
    Operation(
        id=f"design_{name.replace('-', '_')}",
        method="POST",
        path=f"/v1/design/{name}",
        handler=partial(check_design, name),
        summary=_SUMMARIES.get(name, f"Check a {name.replace('-', ' ')}"),
        description=getdoc(design.request_type) or "",
        tag="design",
        parameters=DesignParameters,
        body=Body(design.request_type, examples={"passing": EXAMPLES[name]}),
        answers={200: Answer("The result, whether the design passes or fails.", Result)},
        problems={422: "Impossible geometry, or an unknown product or revision."},
    )
    for name, design in DESIGNS.items()
]
