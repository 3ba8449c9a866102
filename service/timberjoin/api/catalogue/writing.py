"""What all writes share."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING, Annotated, Any

from timberjoin.api.call import Call
from timberjoin.api.parameters import Worded
from timberjoin_catalogue.changes import WriteOptions, WriteResult
from timberjoin_catalogue.fields import Paragraph, about

if TYPE_CHECKING:
    from timberjoin_catalogue.store import Store

MAX_ENTRY_BYTES = 128 * 1024

IF_REVISION = {
    "If-Match": 'Write only if the catalogue is still at this revision, given as `"7"` or as the '
    "ETag of a list or an export."
}
STALE_REVISION = {412: "The catalogue is no longer at the revision in `If-Match`."}

# Writers wait for each other. In threads of their own they leave those of the readers free.
_WRITERS = ThreadPoolExecutor(2, "catalogue-write")


class Reasoned(Worded, frozen=True, kw_only=True):
    reason: Annotated[Paragraph | None, about("Why. It is kept with the revision.")] = None


class Triable(Reasoned, frozen=True, kw_only=True):
    dry_run: Annotated[bool, about("Only tell what would change.")] = False


def write_options(call: Call[Any], if_revision: int | None = None) -> WriteOptions:
    parameters: Reasoned = call.parameters
    dry_run = isinstance(parameters, Triable) and parameters.dry_run
    return WriteOptions(
        call.key_name, parameters.reason or None, dry_run, if_revision, parameters.lang
    )


async def write(call: Call[Any], work: Callable[["Store"], WriteResult]) -> WriteResult:
    """Once it returns, this replica serves what was written."""
    live = call.service.live

    def write_and_refresh() -> WriteResult:
        live.require_database()
        result = work(live.store)
        live.refresh()
        return result

    return await asyncio.get_running_loop().run_in_executor(_WRITERS, write_and_refresh)
