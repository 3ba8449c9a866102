"""The I/O under the two clients: each runs the same flows."""

import asyncio
import time
from collections.abc import AsyncIterator, Iterator
from typing import Any, Generic, Self, TypeVar

import httpx

from timberjoin_client import flows
from timberjoin_client.calls import Call
from timberjoin_client.flows import Flow, Settings

T = TypeVar("T")
H = TypeVar("H", httpx.Client, httpx.AsyncClient)

# A large import or batch may wait for a worker, and then run for minutes.
DEFAULT_TIMEOUT = httpx.Timeout(330, connect=5)


class _Connected(Generic[H]):
    _http_type: type[H]

    def __init__(
        self,
        url: str,
        *,
        key: str | None = None,
        timeout: float | httpx.Timeout | None = DEFAULT_TIMEOUT,
        retries: int = 3,
        batch_size: int = 1000,
        **httpx_options: Any,
    ) -> None:
        """`url` includes the path prefix, if there is one. Other keywords go to httpx."""
        if not url.lower().startswith(("http://", "https://")):
            raise ValueError(f"url must begin with http:// or https://, not {url!r}")
        if retries < 0 or batch_size < 1:
            raise ValueError("retries must be at least 0, and batch_size at least 1")
        key = (key or "").strip()
        if not (key.isascii() and key.isprintable()):
            raise ValueError("key has a character that no key has")
        self._settings = Settings(retries, batch_size)
        self._http: H = self._http_type(base_url=url, timeout=timeout, **httpx_options)
        if key:
            self._http.headers["Authorization"] = f"Bearer {key}"


class Session(_Connected[httpx.Client]):
    _http_type = httpx.Client

    def close(self) -> None:
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    def _run(self, flow: Flow[T]) -> T:
        outcome = None
        try:
            while True:
                outcome = self._do(flow.send(outcome))
        except StopIteration as end:
            result: T = end.value
            return result

    def _do(self, step: Call[Any] | float) -> httpx.Response | httpx.RequestError | None:
        if not isinstance(step, Call):
            time.sleep(step)
            return None
        try:
            return self._http.send(step.build(self._http))
        except httpx.RequestError as error:
            return error

    def _items(self, call: Call[Any]) -> Iterator[Any]:
        while True:
            page = self._run(flows.once(self._settings, call))
            yield from page.items
            if page.next is None:
                return
            call = call.continued(page.next)


class AsyncSession(_Connected[httpx.AsyncClient]):
    _http_type = httpx.AsyncClient

    async def aclose(self) -> None:
        await self._http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_error: object) -> None:
        await self.aclose()

    async def _run(self, flow: Flow[T]) -> T:
        outcome = None
        try:
            while True:
                outcome = await self._do(flow.send(outcome))
        except StopIteration as end:
            result: T = end.value
            return result

    async def _do(self, step: Call[Any] | float) -> httpx.Response | httpx.RequestError | None:
        if not isinstance(step, Call):
            await asyncio.sleep(step)
            return None
        try:
            return await self._http.send(step.build(self._http))
        except httpx.RequestError as error:
            return error

    async def _items(self, call: Call[Any]) -> AsyncIterator[Any]:
        while True:
            page = await self._run(flows.once(self._settings, call))
            for item in page.items:
                yield item
            if page.next is None:
                return
            call = call.continued(page.next)
