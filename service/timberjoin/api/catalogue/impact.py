"""The impact of a change of the catalogue on saved designs."""

from typing import Annotated

import msgspec
from msgspec import Struct

from timberjoin.api.batch import BatchItem
from timberjoin.api.call import Call
from timberjoin.api.limits import MAX_BATCH_BYTES, MAX_BATCH_ITEMS
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin.api.parameters import Worded
from timberjoin.design.examples import EXAMPLES
from timberjoin.impact import Impact, assess_impact
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.fields import Language, RevisionNumber, about, items
from timberjoin_catalogue.snapshot import Catalogue


class _Revisions(Struct, kw_only=True):
    from_revision: Annotated[RevisionNumber, about("The revision before.")]
    to_revision: Annotated[
        RevisionNumber | None, about("The revision after; by default the newest.")
    ] = None


class ImpactRequest(_Revisions, kw_only=True, forbid_unknown_fields=True):
    """Saved designs, and two revisions to run them against."""

    items: Annotated[
        list[BatchItem],
        items(1, MAX_BATCH_ITEMS, "As in a batch. The two revisions replace `catalogue_revision`."),
    ]


async def impact(call: Call[Worded]) -> Reply:
    body = await call.body()
    wanted = await call.long_job(decode, body, _Revisions, call.language)
    before = await call.catalogue(wanted.from_revision, "from_revision")
    after = await call.catalogue(wanted.to_revision, "to_revision")
    return Reply(await call.long_job(_assess, body, before, after, call.language))


def _assess(body: bytes, before: Catalogue, after: Catalogue, language: Language) -> bytes:
    requests = [item.request for item in decode(body, ImpactRequest, language).items]
    return msgspec.json.encode(assess_impact(requests, before, after, language))


OPERATIONS = [
    Operation(
        id="assess_impact",
        method="POST",
        path="/v1/catalogue/impact",
        handler=impact,
        summary="Find the saved designs that a change affects",
        description=(
            "Lists each design whose verdict, utilisation or failed rules differ between two "
            "revisions, or that comes to rest on a lapsed approval or a withdrawn product, with "
            "the values that cause it."
        ),
        tag="catalogue",
        parameters=Worded,
        body=Body(
            ImpactRequest,
            examples={
                "notch": {
                    "from_revision": 1,
                    "items": [{"design": "notch", "request": EXAMPLES["notch"]}],
                }
            },
            max_bytes=MAX_BATCH_BYTES,
        ),
        answers={200: Answer("The designs affected.", Impact)},
        problems={422: "There is no such revision."},
    )
]
