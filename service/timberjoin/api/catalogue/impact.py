"""The impact of a change of the catalogue on saved designs."""

from typing import Annotated

import msgspec
from msgspec import Raw, Struct

from timberjoin.api.batch import BatchItem, read_item
from timberjoin.api.call import Call
from timberjoin.api.limits import MAX_BATCH_BYTES, MAX_BATCH_ITEMS
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin.api.parameters import Worded
from timberjoin.design.examples import EXAMPLES
from timberjoin.design.requests.common import DesignRequest, Input
from timberjoin.impact import Impact, assess_impact
from timberjoin_catalogue.decoding import convert, decode_envelope
from timberjoin_catalogue.fields import Language, RevisionNumber, about, items
from timberjoin_catalogue.refusals import SchemaError
from timberjoin_catalogue.snapshot import Catalogue

_ITEMS = items(1, MAX_BATCH_ITEMS, "As in a batch. The two revisions replace `catalogue_revision`.")


class _Revisions(Struct, kw_only=True):
    from_revision: Annotated[RevisionNumber, about("The revision before.")]
    to_revision: Annotated[
        RevisionNumber | None, about("The revision after; by default the newest.")
    ] = None


class ImpactRequest(_Revisions, kw_only=True, forbid_unknown_fields=True):
    """Saved designs, and two revisions to run them against."""

    items: Annotated[list[BatchItem], _ITEMS]


# How an `ImpactRequest` is read: in parts, so that a fault in one item spoils no other.
class _Envelope(Input, frozen=True, kw_only=True):
    from_revision: float  # JSON Schema counts 2.0 as an integer.
    to_revision: float | None = None
    items: Annotated[list[Raw], _ITEMS]


async def impact(call: Call[Worded]) -> Reply:
    body = await call.body()
    wanted = await call.long_job(_revisions, body, call.language)
    before = await call.catalogue(wanted.from_revision, "from_revision")
    after = await call.catalogue(wanted.to_revision, "to_revision")
    return Reply(await call.long_job(_assess, body, before, after, call.language))


def _revisions(body: bytes, language: Language) -> _Revisions:
    read = decode_envelope(body, _Envelope, language)
    given = {"from_revision": read.from_revision, "to_revision": read.to_revision}
    return convert(given, _Revisions, language)


def _assess(body: bytes, before: Catalogue, after: Catalogue, language: Language) -> bytes:
    saved = [_request(item, language) for item in decode_envelope(body, _Envelope, language).items]
    return msgspec.json.encode(assess_impact(saved, before, after, language))


def _request(item: Raw, language: Language) -> DesignRequest | SchemaError:
    try:
        return read_item(item, language)
    except SchemaError as error:
        return error.with_traceback(None)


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
            "the values that cause it. An item that does not fit its schema is listed in "
            "`refused`, and the status is still 200."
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
