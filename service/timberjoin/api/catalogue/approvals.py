"""Reading and writing the editions of approvals."""

from datetime import date
from typing import Annotated

from timberjoin.api.call import Call
from timberjoin.api.catalogue import etags
from timberjoin.api.catalogue.paging import NO_SUCH_REVISION, Page, Searched, paged_catalogue
from timberjoin.api.catalogue.writing import (
    IF_REVISION,
    MAX_ENTRY_BYTES,
    STALE_REVISION,
    Triable,
    write,
    write_options,
)
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin_catalogue.approvals import Approval
from timberjoin_catalogue.changes import WriteResult
from timberjoin_catalogue.fields import about, within
from timberjoin_catalogue.search import find_approvals


class ApprovalFilters(Searched, frozen=True, kw_only=True):
    as_of: Annotated[
        date | None, about("The day for `lapsed` and `lapses_within_days`; by default today.")
    ] = None
    lapsed: Annotated[
        bool | None, about("Only those that do not hold on that day, or only those that do.")
    ] = None
    lapses_within_days: (
        Annotated[int, within(1, 36500, "Only those that hold on that day, and not so much later.")]
        | None
    ) = None

    def admits(self, approval: Approval) -> bool:
        day = self.as_of or date.today()
        holds = approval.lapse(day) is None
        if self.lapses_within_days:
            later = min(day.toordinal() + self.lapses_within_days, date.max.toordinal())
            if not (holds and approval.lapse(date.fromordinal(later))):
                return False
        return self.lapsed in (None, not holds)


class ApprovalPage(Page, kw_only=True):
    """A page of editions of approvals and standards."""

    items: Annotated[list[Approval], about("The editions, by number and edition.")]


async def list_approvals(call: Call[ApprovalFilters]) -> Reply:
    wanted, catalogue = call.parameters, await paged_catalogue(call)
    searched = find_approvals(catalogue, wanted.kind, wanted.manufacturer, wanted.q)
    found = list(filter(wanted.admits, searched))
    page = ApprovalPage(**wanted.from_offset(found[wanted.offset :], catalogue.revision))
    return etags.unless_held(call, page, catalogue.revision)


async def put_approval(call: Call[Triable]) -> WriteResult:
    approval = await call.json(Approval)
    options = write_options(call, etags.expected_revision(call))
    return await write(call, lambda store: store.write(lambda _: [approval], "put", options))


OPERATIONS = [
    Operation(
        id="list_approvals",
        method="GET",
        path="/v1/approvals",
        handler=list_approvals,
        summary="List approvals, or those about to lapse",
        tag="catalogue",
        parameters=ApprovalFilters,
        headers=etags.IF_NONE_MATCH,
        answers={200: Answer("A page.", ApprovalPage, headers=etags.ETAG), 304: etags.NOT_MODIFIED},
        problems=NO_SUCH_REVISION,
    ),
    Operation(
        id="put_approval",
        method="PUT",
        path="/v1/approvals",
        handler=put_approval,
        summary="Create or replace an edition of an approval",
        description="`number` and `edition` in the body say which. It takes back a listed item.",
        tag="catalogue",
        access="write",
        parameters=Triable,
        headers=IF_REVISION,
        body=Body(
            Approval,
            examples={
                "edition": {
                    "number": "ETA-19/0129",
                    "edition": "2019-04-12",
                    "issued_on": "2019-04-12",
                }
            },
            max_bytes=MAX_ENTRY_BYTES,
        ),
        answers={200: Answer("What changed.", WriteResult)},
        problems=STALE_REVISION | {422: "The dates do not fit each other."},
    ),
]
