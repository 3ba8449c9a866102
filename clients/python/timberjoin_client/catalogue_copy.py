"""A local copy of the catalogue, kept current from the change feed."""

import os
import uuid
from collections.abc import Iterable
from pathlib import Path

import msgspec

from timberjoin_client import codec, flows
from timberjoin_client.calls import Call
from timberjoin_client.errors import ProblemError
from timberjoin_client.flows import Flow, Settings
from timberjoin_client.models import (
    Approval,
    ChangePage,
    Product,
    RecordedChange,
    Revision,
    RevisionPage,
)

_PAGE = 1000


class _State(msgspec.Struct, kw_only=True):
    revision: Revision | None
    products: list[Product]
    approvals: list[Approval]


class CatalogueCopy:
    """One whole revision. `client.update_copy(copy)` brings it to the newest, or leaves it as is.

    With a `path`, it is read from that file if it exists, and written to it at each change.
    """

    products: dict[str, Product]
    """By id. Withdrawn ones stay, with that `status`."""
    approvals: dict[tuple[str, str | None], Approval]
    """By number and edition."""

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self.path = None if path is None else Path(path)
        state = _State(revision=None, products=[], approvals=[])
        if self.path and self.path.exists():
            try:
                state = codec.decode(self.path.read_bytes(), _State)
            except (msgspec.DecodeError, UnicodeError) as error:
                raise ValueError(f"{self.path} is not a copy of the catalogue: {error}") from None
        self._hold(state)

    @property
    def revision(self) -> int:
        """0 before the first update."""
        return self._revision.number if self._revision else 0

    def _hold(self, state: _State) -> None:
        self.products = {product.id: product for product in state.products}
        self.approvals = _by_edition(state.approvals)
        self._revision = state.revision

    def _apply(self, changes: list[RecordedChange], afresh: bool) -> None:
        products, approvals = ({}, {}) if afresh else (self.products, self.approvals)
        products = products | {c.product.id: c.product for c in changes if c.product}
        approvals = approvals | _by_edition(c.approval for c in changes if c.approval)
        state = _State(
            revision=changes[-1].revision,
            products=list(products.values()),
            approvals=list(approvals.values()),
        )
        if self.path:
            _replace(self.path, codec.encode(state))
        self._hold(state)


def updating(settings: Settings, copy: CatalogueCopy) -> Flow[list[RecordedChange]]:
    held = copy._revision
    afresh = held is None or not (yield from _is_still_there(settings, held))
    query = {"since": 0 if afresh else copy.revision, "limit": _PAGE}
    call: Call[ChangePage] = Call("GET", "/v1/catalogue/changes", ChangePage, query=query)
    page = yield from flows.once(settings, call)
    changes = page.items
    while page.next is not None:
        page = yield from flows.once(settings, call.continued(page.next))
        changes += page.items
    if changes:
        copy._apply(changes, afresh)
    return changes


def _is_still_there(settings: Settings, held: Revision) -> Flow[bool]:
    """After a restore from a backup, or on another service, its number means another revision."""
    query = {"revision": held.number, "limit": 1}
    call: Call[RevisionPage] = Call("GET", "/v1/catalogue/revisions", RevisionPage, query=query)
    try:
        page = yield from flows.once(settings, call)
    except ProblemError as error:
        if error.cause != "unknown_revision":
            raise
        return False
    return page.items[0].created_at == held.created_at


def _by_edition(approvals: Iterable[Approval]) -> dict[tuple[str, str | None], Approval]:
    return {(approval.number, approval.edition): approval for approval in approvals}


def _replace(path: Path, content: bytes) -> None:
    """A reader, or a crash, meets the old file or the new one."""
    draft = path.with_name(f"{path.name}.{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
