"""Who is calling: bearer keys, checked in memory."""

import asyncio
from time import monotonic

from litestar.types import Scope

from timberjoin.api.call import header
from timberjoin.api.problems import ProblemError
from timberjoin_catalogue.keys import name_of_key
from timberjoin_catalogue.live import LiveCatalogue
from timberjoin_catalogue.refusals import Fault


class KeyCheck:
    def __init__(self, live: LiveCatalogue) -> None:
        self._live = live
        self._refreshing = asyncio.Lock()
        self._refreshed_at = 0.0

    async def name_in(self, scope: Scope) -> str:
        """The name of the request's key. Raise the 401 if it has none that holds."""
        scheme, _, key = (header(scope, b"authorization") or b"").decode("latin-1").partition(" ")
        if scheme.lower() != "bearer" or not (key := key.strip()):
            raise _unauthorised("missing_key", "send a key, as `Bearer KEY`")
        name = name_of_key(key, self._live.keys)
        if name is None and self._live.database_reachable:
            await self._refresh()  # The key may be a moment old.
            name = name_of_key(key, self._live.keys)
        if name is None:
            raise _unauthorised("unknown_key", "the key is unknown or revoked")
        return name

    async def _refresh(self) -> None:
        """All who wait share one query, so that wrong keys cannot flood the database."""
        asked_at = monotonic()
        async with self._refreshing:
            if self._refreshed_at <= asked_at:
                self._refreshed_at = monotonic()
                await asyncio.to_thread(self._live.refresh)


def _unauthorised(cause: str, message: str) -> ProblemError:
    fault = Fault("Authorization", cause, message)
    return ProblemError(401, fault, headers={"WWW-Authenticate": "Bearer"})
