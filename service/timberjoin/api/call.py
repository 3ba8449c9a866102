"""One request, as its handler sees it."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from timberjoin.api.limits import (
    MAX_BODY_SECONDS,
    MAX_BYTES_IN_FLIGHT,
    MAX_INLINE_BYTES,
    MAX_SHORT_JOB_BYTES,
    MIB,
)
from timberjoin.api.operation import Operation
from timberjoin.api.parameters import Parameters, language_in
from timberjoin.api.problems import ProblemError, unavailable
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.refusals import Fault
from timberjoin_catalogue.snapshot import Catalogue

if TYPE_CHECKING:  # A worker that imports a route's module needs none of these.
    from litestar import Request
    from litestar.types import Scope

    from timberjoin.api.service import Service
    from timberjoin.api.workers import Pool

P = TypeVar("P", bound=Parameters)
T = TypeVar("T")

_TOO_LARGE = {
    "en": "the body is larger than the limit of {:g} MiB",
    "de": "der Inhalt ist größer als die Grenze von {:g} MiB",
}


class Call(Generic[P]):
    __slots__ = ("bytes_held", "key_name", "operation", "parameters", "request", "service")

    def __init__(
        self,
        service: "Service",
        operation: Operation,
        request: "Request[Any, Any, Any]",
        parameters: P,
        key_name: str,
    ) -> None:
        self.service = service
        self.operation = operation
        self.request = request
        self.parameters = parameters
        # Empty unless the operation needed a key.
        self.key_name = key_name
        self.bytes_held = 0

    @property
    def language(self) -> Language:
        return language_in(self.request.scope["query_string"])

    async def body(self) -> bytes:
        """The body, refused as soon as it is known to pass the operation's limit."""
        announced = int(header(self.request.scope, b"content-length") or 0)
        if 0 < announced <= MAX_INLINE_BYTES:  # It holds no memory that is worth a timer.
            return await self._read_body(announced)
        try:
            async with asyncio.timeout(MAX_BODY_SECONDS):
                return await self._read_body(announced)
        except TimeoutError:
            message = f"the body did not arrive within the limit of {MAX_BODY_SECONDS} s"
            raise ProblemError(408, Fault("", "body_too_slow", message)) from None

    async def json(self, into: type[T]) -> T:
        return decode(await self.body(), into, self.language)

    async def catalogue(
        self, revision: int | None = None, field: str = "catalogue_revision"
    ) -> Catalogue:
        """That revision, by default the newest. `field` is blamed if there is no such revision."""
        live = self.service.live
        return live.cached(revision) or await asyncio.to_thread(
            live.at, revision, field, self.language
        )

    async def at_asked_revision(self, attempt: Callable[[Catalogue], Awaitable[T | int]]) -> T:
        """Try the newest revision first, so that a large body is decoded only in a worker.

        `attempt` answers with a number if the body asks for another revision.
        """
        revision = None
        while isinstance(outcome := await attempt(await self.catalogue(revision)), int):
            revision = outcome
        return outcome

    async def short_job(self, job: Callable[..., T], *arguments: object) -> T:
        """Run `job(*arguments)` in a worker: for work of milliseconds."""
        return await self._run(self.service.short_jobs, job, arguments)

    async def long_job(self, job: Callable[..., T], *arguments: object) -> T:
        """Run `job(*arguments)` in a worker: for work that may take seconds."""
        return await self._run(self.service.long_jobs, job, arguments)

    async def job_for(self, body: bytes, job: Callable[..., T], *arguments: object) -> T:
        """Run `job(body, *arguments)` where it stalls nobody: its time grows with the body."""
        if len(body) <= MAX_INLINE_BYTES:
            return job(body, *arguments)
        run = self.short_job if len(body) <= MAX_SHORT_JOB_BYTES else self.long_job
        return await run(job, body, *arguments)

    async def _read_body(self, announced: int) -> bytes:
        assert self.operation.body is not None
        limit = self.operation.body.max_bytes
        chunks, size = [], 0
        while max(size, announced) <= limit:
            message: Any = await self.request.receive()
            if message["type"] == "http.disconnect":
                raise _client_gone()
            chunks.append(message.get("body", b""))
            size += len(chunks[-1])
            if size > MAX_SHORT_JOB_BYTES:
                self._hold(size)
            if size <= limit and not message.get("more_body"):
                return b"".join(chunks)
        text = _TOO_LARGE[self.language].format(limit / MIB)
        raise ProblemError(413, Fault("", "body_too_large", text))

    def _hold(self, size: int) -> None:
        self.service.bytes_in_flight += size - self.bytes_held
        self.bytes_held = size
        if self.service.bytes_in_flight > MAX_BYTES_IN_FLIGHT:
            limit = f"{MAX_BYTES_IN_FLIGHT / MIB:g} MiB"
            raise unavailable("too_many_uploads", f"the limit of {limit} in progress is reached")

    async def _run(self, pool: "Pool", job: Callable[..., T], arguments: tuple[object, ...]) -> T:
        if not pool.busy:
            return await pool.run(job, *arguments)
        # A page drops its request at the next keystroke. Such a job must not keep its place.
        running = asyncio.ensure_future(pool.run(job, *arguments))
        leaving = asyncio.ensure_future(self._until_client_leaves())
        try:
            await asyncio.wait((running, leaving), return_when=asyncio.FIRST_COMPLETED)
            if not running.done():
                raise _client_gone()
            return running.result()
        finally:
            running.cancel()
            leaving.cancel()

    async def _until_client_leaves(self) -> None:
        while (await self.request.receive())["type"] != "http.disconnect":
            pass


def header(scope: "Scope", name: bytes) -> bytes | None:
    """Quicker than `request.headers`, which decodes them all."""
    for key, value in scope["headers"]:
        if key == name:
            return value
    return None


def _client_gone() -> ProblemError:
    """Only the log and the metrics see it."""
    return ProblemError(499, Fault("", "client_gone", "the client closed the connection"))
