"""The design routes."""

from functools import partial
from typing import Annotated

from timberjoin.api.call import Call
from timberjoin.api.operation import Answer, Body, Operation
from timberjoin.api.parameters import Worded
from timberjoin.design.designs import DESIGNS, DesignName, run_design
from timberjoin.design.examples import EXAMPLES
from timberjoin.design.results import Detail, Result
from timberjoin_catalogue.fields import about


class DesignParameters(Worded, frozen=True, kw_only=True):
    detail: Annotated[Detail, about("How much.")] = "checks"


async def design(name: DesignName, call: Call[DesignParameters]) -> Result:
    request = await call.json(DESIGNS[name].request_type)
    catalogue = await call.catalogue(request.catalogue_revision)
    return run_design(request, catalogue, call.parameters.detail, call.language)


OPERATIONS = [
    Operation(
        id=f"design_{name.replace('-', '_')}",
        method="POST",
        path=f"/v1/design/{name}",
        handler=partial(design, name),
        summary=f"Check a {name.replace('-', ' ')}",
        tag="design",
        parameters=DesignParameters,
        body=Body(DESIGNS[name].request_type, examples={"passing": EXAMPLES[name]}),
        answers={200: Answer("The result, whether the design passes or fails.", Result)},
        problems={422: "Impossible geometry, or an unknown product or revision."},
    )
    for name in DESIGNS
]
