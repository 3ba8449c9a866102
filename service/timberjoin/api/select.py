"""The selection routes."""

from functools import partial
from inspect import getdoc

import msgspec

from timberjoin.api.call import Call
from timberjoin.api.limits import MAX_SHORT_JOB_BYTES
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin.api.parameters import Worded
from timberjoin.selection.examples import SELECTION_EXAMPLES
from timberjoin.selection.selections import SELECTIONS, SelectionName, run_selection
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.snapshot import Catalogue

_SUMMARIES: dict[SelectionName, str] = {
    "notch": "Select the reinforcement of a notch",
    "hole": "Select the reinforcement of holes",
    "tension-joint": "Size a tension joint",
    "support": "Select the screws of a support",
}


async def select(name: SelectionName, call: Call[Worded]) -> Reply:
    body = await call.body()
    job = call.short_job if len(body) <= MAX_SHORT_JOB_BYTES else call.long_job
    selection = await call.at_asked_revision(
        lambda catalogue: job(_select, name, body, catalogue, call.language)
    )
    return Reply(selection)


def _select(
    name: SelectionName, body: bytes, catalogue: Catalogue, language: Language
) -> bytes | int:
    """The encoded answer; or, if the body asks for another revision, its number."""
    request = decode(body, SELECTIONS[name].request_type, language)
    if request.catalogue_revision and request.catalogue_revision != catalogue.revision:
        return request.catalogue_revision
    return msgspec.json.encode(run_selection(request, catalogue, language))


OPERATIONS = [
    Operation(
        id=f"select_{name.replace('-', '_')}",
        method="POST",
        path=f"/v1/select/{name}",
        handler=partial(select, name),
        summary=_SUMMARIES[name],
        description=getdoc(selector.request_type) or "",
        tag="select",
        parameters=Worded,
        body=Body(selector.request_type, examples={"with candidates": SELECTION_EXAMPLES[name]}),
        answers={200: Answer("The designs that hold, if any.", selector.result_type)},
        problems={
            422: "Impossible geometry; unknown product, manufacturer or revision; too much effort."
        },
    )
    for name, selector in SELECTIONS.items()
]
