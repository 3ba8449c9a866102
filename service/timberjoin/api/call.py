"""One request, as its handler sees it."""

import asyncio
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from timberjoin.api.limits import MIB
from timberjoin.api.operation import Operation
from timberjoin.api.parameters import Parameters, language_in
from timberjoin.api.problems import ProblemError
from timberjoin_catalogue.decoding import decode
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.refusals import Fault
from timberjoin_catalogue.snapshot import Catalogue

if TYPE_CHECKING:  # A worker that imports a route's module needs neither.
    from litestar import Request

    from timberjoin.api.service import Service

P = TypeVar("P", bound=Parameters)
T = TypeVar("T")

_TOO_LARGE = {
    "en": "the body is larger than the limit of {:g} MiB",
    "de": "der Inhalt ist größer als die Grenze von {:g} MiB",
}


class Call(Generic[P]):
    __slots__ = ("key_name", "operation", "parameters", "request", "service")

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

    @property
    def language(self) -> Language:
        return language_in(self.request.scope["query_string"])

    async def body(self) -> bytes:
        """The body, refused as soon as it is known to pass the operation's limit."""
        assert self.operation.body is not None
        limit = self.operation.body.max_bytes
        announced = next(
            (
                int(value)
                for name, value in self.request.scope["headers"]
                if name == b"content-length"
            ),
            0,
        )
        chunks, size = [], 0
        while max(size, announced) <= limit:
            message: Any = await self.request.receive()
            if message["type"] == "http.disconnect":
                raise ProblemError(400, Fault("", "incomplete_body", "the body broke off"))
            chunks.append(message.get("body", b""))
            size += len(chunks[-1])
            if size <= limit and not message.get("more_body"):
                return b"".join(chunks)
        text = _TOO_LARGE[self.language].format(limit / MIB)
        raise ProblemError(413, Fault("", "body_too_large", text))

    async def json(self, into: type[T]) -> T:
        return decode(await self.body(), into, self.language)

    async def catalogue(
        self, revision: int | None = None, field: str = "catalogue_revision"
    ) -> Catalogue:
        """That revision, by default the newest. `field` is blamed if there is no such revision."""
        live = self.service.live
        return live.cached(revision) or await asyncio.to_thread(live.at, revision, field)

    async def short_job(self, job: Callable[..., T], *arguments: object) -> T:
        """Run `job(*arguments)` in a worker: for work of milliseconds."""
        return await self.service.short_jobs.run(job, *arguments)

    async def long_job(self, job: Callable[..., T], *arguments: object) -> T:
        """Run `job(*arguments)` in a worker: for work that may take seconds."""
        return await self.service.long_jobs.run(job, *arguments)
