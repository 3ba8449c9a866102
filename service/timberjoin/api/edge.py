"""What every request passes: the path prefix, its id, security headers, the log, the metrics."""

import logging
import re
from random import getrandbits
from time import perf_counter
from typing import Any

from litestar import Litestar
from litestar.enums import ScopeType
from litestar.types import Receive, Scope, Send

from timberjoin.api.call import header
from timberjoin.api.logs import REQUEST_ID, RequestLog
from timberjoin.api.service import Service

_SAFE_ID = re.compile(rb"[\w.:=-]{1,100}")
_NO_SNIFFING = (b"x-content-type-options", b"nosniff")
# For what a browser renders. An answer's own header of the same name wins.
_DOCUMENT_HEADERS = {
    b"content-security-policy": (
        b"default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; "
        b"frame-src 'self' blob:; object-src 'none'; base-uri 'none'; form-action 'self'; "
        b"frame-ancestors 'self'"
    ),
    b"referrer-policy": b"no-referrer",
}
_DOCUMENT_TYPES = (b"text/html", b"image/svg+xml")
_PROBES = ("get_health", "get_readiness", "get_metrics")


class Edge:
    def __init__(self, app: Litestar, service: Service) -> None:
        self._app = app
        self._metrics = service.metrics
        self._log = RequestLog()
        self._prefix = service.settings.path_prefix

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != ScopeType.HTTP:
            await self._app(scope, receive, send)
            return
        began, path, status = perf_counter(), scope["path"], 500
        request_id = header(scope, b"x-request-id")
        if not request_id or not _SAFE_ID.fullmatch(request_id):
            request_id = b"%016x" % getrandbits(64)
        REQUEST_ID.set(request_id.decode())

        async def send_with_headers(message: Any) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = _with_headers(message["headers"], request_id)
            await send(message)

        try:
            if path == self._prefix:
                await _redirect(path, scope["query_string"], send_with_headers)
                return
            # A proxy may pass the prefix on or strip it, and a probe comes past the proxy.
            if self._prefix and path.startswith(f"{self._prefix}/"):
                scope["path"] = path.removeprefix(self._prefix)
            await self._app(scope, receive, send_with_headers)
        finally:
            self._record(scope, path, status, perf_counter() - began)

    def _record(self, scope: Any, path: str, status: int, seconds: float) -> None:
        state = scope.get("state", {})
        operation = state.get("operation", "none")
        self._metrics.count(operation, status, seconds)
        routine = status == 200 and operation in _PROBES
        if not self._log.logger.isEnabledFor(logging.DEBUG if routine else logging.INFO):
            return
        fields = {
            "request_id": REQUEST_ID.get(),
            "method": scope["method"],
            "path": path[:200],
            "status": status,
            "duration_ms": round(seconds * 1000, 2),
            "client": scope["client"] and scope["client"][0],
        }
        for name in ("operation", "key_name", "cause"):
            if name in state:
                fields[name] = state[name]
        self._log.add("debug" if routine else "info", fields)


def _with_headers(own: list[tuple[bytes, bytes]], request_id: bytes) -> list[tuple[bytes, bytes]]:
    by_name = dict(own)
    headers = [*own, (b"x-request-id", request_id)]
    if _NO_SNIFFING[0] not in by_name:
        headers.append(_NO_SNIFFING)
    if by_name.get(b"content-type", b"").startswith(_DOCUMENT_TYPES):
        headers += [each for each in _DOCUMENT_HEADERS.items() if each[0] not in by_name]
    return headers


async def _redirect(prefix: str, query: bytes, send: Send) -> None:
    """The page's relative links need the slash after the prefix."""
    location = prefix.encode() + (b"/?" + query if query else b"/")
    headers = [(b"location", location), (b"content-length", b"0")]
    await send({"type": "http.response.start", "status": 308, "headers": headers})
    await send({"type": "http.response.body", "body": b"", "more_body": False})
