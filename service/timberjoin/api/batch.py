"""Many designs in one request."""

import asyncio
from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated, Any

import msgspec
from msgspec import Raw, Struct

from timberjoin.api.call import Call
from timberjoin.api.design import DesignParameters
from timberjoin.api.limits import MAX_BATCH_ANSWER_BYTES, MAX_BATCH_BYTES, MAX_BATCH_ITEMS, MIB
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin.api.problems import Problem, ProblemError, internal_error, problem_of
from timberjoin.design.designs import DESIGNS, DesignName, run_design
from timberjoin.design.examples import EXAMPLES
from timberjoin.design.requests.common import DesignRequest, Input
from timberjoin.design.results import Detail, Result
from timberjoin_catalogue.decoding import convert, decode, decode_envelope
from timberjoin_catalogue.fields import Language, RevisionNumber, about, items
from timberjoin_catalogue.refusals import Fault, InputError
from timberjoin_catalogue.snapshot import Catalogue

_ITEMS = items(1, MAX_BATCH_ITEMS, "The designs. A bad one gets its own problem.")
_ANSWER_TOO_LARGE = {
    "en": "the answer passes the limit of {:g} MiB: send fewer, or ask for less detail",
    "de": "die Antwort überschreitet die Grenze von {:g} MiB",
}
# About 500 designs. Below that, starting a second worker costs more than it saves.
_SHARED_FROM_BYTES = 256 * 1024

_encode = msgspec.json.Encoder().encode


def _item_type(name: DesignName) -> type[Struct]:
    request_type = DESIGNS[name].request_type
    return msgspec.defstruct(
        request_type.__name__.removesuffix("Request") + "Item",
        [("request", Annotated[request_type, about(f"As for `/v1/design/{name}`.")])],
        bases=(Input,),
        module=__name__,
        namespace={"__doc__": f"A `{name}` design in a batch."},
        tag_field="design",
        tag=name,
    )


if TYPE_CHECKING:
    BatchItem = Any
else:
    BatchItem = reduce(or_, map(_item_type, DESIGNS))


class BatchRequest(Input, frozen=True, kw_only=True):
    """Designs of any kinds, all against one revision of the catalogue."""

    items: Annotated[tuple[BatchItem, ...], _ITEMS]
    catalogue_revision: Annotated[
        RevisionNumber | None,
        about(
            "The revision for all items; by default the latest. An item that names another one "
            "gets a problem with the cause `other_revision`."
        ),
    ] = None


class BatchOutcome(Struct, frozen=True, omit_defaults=True, gc=False):
    """What the item's own route would have answered: a result or a problem, never both."""

    result: Annotated[Result | msgspec.UnsetType, about("If it could be checked.")] = msgspec.UNSET
    problem: Annotated[Problem | msgspec.UnsetType, about("If it was refused.")] = msgspec.UNSET


class BatchResult(Struct, frozen=True):
    """The outcomes of a batch."""

    catalogue_revision: Annotated[int, about("The revision that all items were checked against.")]
    results: Annotated[Sequence[BatchOutcome], about("One for each item, in their order.")]


# How a `BatchRequest` is read: in parts, so that a fault in one item spoils no other.
class _Envelope(Input, frozen=True, kw_only=True):
    items: Annotated[list[Raw], _ITEMS]
    catalogue_revision: float | None = None


class _Revision(Struct):
    catalogue_revision: RevisionNumber | None


class _Item(Input, frozen=True, kw_only=True):
    design: DesignName
    request: Raw


def read_item(item: bytes | Raw, language: Language) -> DesignRequest:
    """One `{"design", "request"}` as JSON text."""
    read = decode_envelope(item, _Item, language)
    return decode(read.request, DESIGNS[read.design].request_type, language)


def check_item(
    item: bytes | Raw, catalogue: Catalogue, detail: Detail, language: Language
) -> BatchOutcome:
    """Whatever is wrong with the item is in the outcome."""
    try:
        return BatchOutcome(run_design(read_item(item, language), catalogue, detail, language))
    except InputError as error:
        return BatchOutcome(problem=problem_of(error, language))
    except Exception as error:
        return BatchOutcome(problem=problem_of(internal_error(error), language))


async def check_batch(call: Call[DesignParameters]) -> Reply:
    """A large batch is shared among the workers that are idle."""
    body, detail, language = await call.body(), call.parameters.detail, call.parameters.lang
    shares = max(call.service.long_jobs.idle, 1) if len(body) > _SHARED_FROM_BYTES else 1

    async def attempt(catalogue: Catalogue) -> BatchResult | int:
        answers = await asyncio.gather(
            *(
                call.job_for(body, check_share, share, shares, catalogue, detail, language)
                for share in range(shares)
            )
        )
        if isinstance(answers[0], int):
            return answers[0]
        outcomes: list[Any] = [Raw(each) for each in answers if isinstance(each, bytes) and each]
        _limit_answer(sum(map(len, outcomes)), language)
        return BatchResult(catalogue.revision, outcomes)

    return Reply(await call.at_asked_revision(attempt))


def check_share(
    body: bytes, share: int, shares: int, catalogue: Catalogue, detail: Detail, language: Language
) -> bytes | int:
    """The outcomes of one run of the items, as JSON between commas.

    If the body asks for another revision than this, its number instead.
    """
    batch = decode_envelope(body, _Envelope, language)
    # Read as a float first, since JSON Schema counts 2.0 as an integer.
    asked = convert({"catalogue_revision": batch.catalogue_revision}, _Revision, language)
    if asked.catalogue_revision and asked.catalogue_revision != catalogue.revision:
        return asked.catalogue_revision
    count = len(batch.items)
    outcomes, size = [], 0
    for item in batch.items[count * share // shares : count * (share + 1) // shares]:
        outcomes.append(_encode(check_item(item, catalogue, detail, language)))
        size += len(outcomes[-1])
        _limit_answer(size, language)
    return b",".join(outcomes)


def _limit_answer(size: int, language: Language) -> None:
    if size > MAX_BATCH_ANSWER_BYTES:
        message = _ANSWER_TOO_LARGE[language].format(MAX_BATCH_ANSWER_BYTES / MIB)
        raise ProblemError(413, Fault("items", "answer_too_large", message))


_EXAMPLE = {"items": [{"design": name, "request": EXAMPLES[name]} for name in list(DESIGNS)[:2]]}

OPERATIONS = [
    Operation(
        id="design_batch",
        method="POST",
        path="/v1/design/batch",
        handler=check_batch,
        summary="Check many designs",
        description=(
            "An item that does not fit its schema, or makes no sense, gets a problem in its place "
            "among the results, and the status is still 200."
        ),
        tag="design",
        parameters=DesignParameters,
        body=Body(BatchRequest, examples={"two designs": _EXAMPLE}, max_bytes=MAX_BATCH_BYTES),
        answers={200: Answer("A result or a problem for each item.", BatchResult)},
        problems={
            413: (
                f"The body is larger than {MAX_BATCH_BYTES / MIB:g} MiB, or the answer would be "
                f"larger than {MAX_BATCH_ANSWER_BYTES / MIB:g} MiB."
            ),
            422: "There is no such revision.",
        },
    )
]
