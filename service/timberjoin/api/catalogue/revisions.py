"""The catalogue's past: revisions, changes, a product's history, and undoing."""

import asyncio
from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

from msgspec import Meta

from timberjoin.api.call import Call
from timberjoin.api.catalogue import etags
from timberjoin.api.catalogue.paging import NO_SUCH_REVISION, Page, Paged, paged_catalogue
from timberjoin.api.catalogue.products import NO_SUCH_PRODUCT, IdInPath, existing
from timberjoin.api.catalogue.writing import (
    IF_REVISION,
    STALE_REVISION,
    Triable,
    write,
    write_options,
)
from timberjoin.api.operation import Answer, Operation, Reply
from timberjoin_catalogue.changes import RecordedChange, Revision, WriteResult
from timberjoin_catalogue.fields import RevisionNumber, about, within

if TYPE_CHECKING:
    from timberjoin_catalogue.history import History

T = TypeVar("T")


class ChangesSince(Paged, frozen=True, kw_only=True):
    since: Annotated[int, within(0, 2**31 - 1, "The revision that you have; 0 for none.")] = 0


class ProductToTrace(Paged, frozen=True, kw_only=True):
    id: IdInPath


class RevisionToUndo(Triable, frozen=True, kw_only=True):
    number: Annotated[RevisionNumber, about("The revision to take back."), Meta(examples=[2])]


class RevisionPage(Page, kw_only=True):
    """A page of revisions."""

    items: Annotated[list[Revision], about("The revisions, newest first.")]


class ChangePage(Page, kw_only=True):
    """A page of changes."""

    items: Annotated[list[RecordedChange], about("The changes, oldest first.")]


async def list_revisions(call: Call[Paged]) -> Reply:
    wanted, newest = call.parameters, (await paged_catalogue(call)).revision
    found = await _read(call, lambda past: past.revisions(newest - wanted.offset, wanted.limit + 1))
    return etags.unless_held(call, RevisionPage(**wanted.from_offset(found, newest)), newest)


async def list_changes(call: Call[ChangesSince]) -> Reply:
    wanted, until = call.parameters, (await paged_catalogue(call)).revision
    if wanted.since > until:
        # Another replica may have shown that revision a moment before this one has seen it.
        await call.catalogue(wanted.since, "since")
        until = until if wanted.revision or wanted.cursor else wanted.since
    return await _changes(call, wanted.since, until, None)


async def get_product_history(call: Call[ProductToTrace]) -> Reply:
    catalogue = await paged_catalogue(call)
    return await _changes(call, 0, catalogue.revision, existing(catalogue, call.parameters.id).id)


async def undo_revision(call: Call[RevisionToUndo]) -> WriteResult:
    options = write_options(call, etags.expected_revision(call))
    return await write(call, lambda store: store.undo(call.parameters.number, options))


async def _changes(call: Call[Any], since: int, until: int, product_id: str | None) -> Reply:
    wanted: Paged = call.parameters
    found = await _read(
        call, lambda past: past.changes(since, until, wanted.offset, wanted.limit + 1, product_id)
    )
    return etags.unless_held(call, ChangePage(**wanted.from_offset(found, until)), until)


async def _read(call: Call[Any], query: Callable[["History"], T]) -> T:
    call.service.live.require_database()
    return await asyncio.to_thread(query, call.service.live.store.history)


_CHANGES = {200: Answer("A page.", ChangePage, headers=etags.ETAG), 304: etags.NOT_MODIFIED}

OPERATIONS = [
    Operation(
        id="get_product_history",
        method="GET",
        path="/v1/products/{id}/history",
        handler=get_product_history,
        summary="Read every change of a product",
        tag="catalogue",
        parameters=ProductToTrace,
        headers=etags.IF_NONE_MATCH,
        answers=_CHANGES,
        problems=NO_SUCH_PRODUCT | NO_SUCH_REVISION,
    ),
    Operation(
        id="list_revisions",
        method="GET",
        path="/v1/catalogue/revisions",
        handler=list_revisions,
        summary="List revisions, with author, time and reason",
        tag="catalogue",
        parameters=Paged,
        headers=etags.IF_NONE_MATCH,
        answers={200: Answer("A page.", RevisionPage, headers=etags.ETAG), 304: etags.NOT_MODIFIED},
        problems=NO_SUCH_REVISION,
    ),
    Operation(
        id="list_changes",
        method="GET",
        path="/v1/catalogue/changes",
        handler=list_changes,
        summary="List the changes since a revision, field by field",
        description=(
            "To keep a copy current, store each item's `product` or `approval` in order, follow "
            "`next` to the end, and ask later with `since` set to the page's `revision`."
        ),
        tag="catalogue",
        parameters=ChangesSince,
        headers=etags.IF_NONE_MATCH,
        answers=_CHANGES,
        problems=NO_SUCH_REVISION,
    ),
    Operation(
        id="undo_revision",
        method="POST",
        path="/v1/catalogue/revisions/{number}/undo",
        handler=undo_revision,
        summary="Take back a revision, in a new one",
        description=(
            "The fields that it changed get their earlier values, and later changes to other "
            "fields stay. A product that it created is withdrawn; an edition that it created stays."
        ),
        tag="catalogue",
        access="write",
        parameters=RevisionToUndo,
        headers=IF_REVISION,
        answers={200: Answer("What changed.", WriteResult)},
        problems={
            404: "There is no such revision.",
            409: "It is the first revision, or a later one changed the same field again.",
            **STALE_REVISION,
            422: "The earlier values do not fit those changed since.",
        },
    ),
]
