"""From a matched path to its handler, and from the handler's outcome to the answer."""

import asyncio
import logging
import re
from collections.abc import Sequence
from typing import Any

import msgspec
from litestar import Request, Response
from litestar.exceptions import HTTPException
from litestar.handlers import ASGIRouteHandler, HTTPRouteHandler
from litestar.types import ASGIApp, Receive, Scope, Send

from timberjoin.api.call import Call
from timberjoin.api.limits import MIB
from timberjoin.api.operation import Operation, Reply
from timberjoin.api.parameters import language_in, read_parameters
from timberjoin.api.problems import (
    PROBLEM_JSON,
    ProblemError,
    internal_error,
    problem_of,
    unavailable,
)
from timberjoin.api.service import Service
from timberjoin_catalogue.errors import (
    ConflictError,
    DatabaseUnavailableError,
    NotFoundError,
    StaleError,
)
from timberjoin_catalogue.refusals import Fault, InputError

_STATUSES = {NotFoundError: 404, ConflictError: 409, StaleError: 412}

_log = logging.getLogger(__name__)
_encode = msgspec.json.Encoder().encode


def route(
    service: Service, path: str, operations: Sequence[Operation]
) -> ASGIRouteHandler | HTTPRouteHandler:
    """One handler for all methods of a path, so that `Allow` can name them all.

    It is plain ASGI: a `Call` needs none of Litestar's injection, which costs a tenth of a request.
    """
    by_method: dict[Any, Operation] = {operation.method: operation for operation in operations}
    if "GET" in by_method:
        by_method["HEAD"] = by_method["GET"]
    allowed: list[Any] = sorted([*by_method, "OPTIONS"])

    async def handle(scope: Scope, receive: Receive, send: Send) -> None:
        request: Request[Any, Any, Any] = Request(scope, receive)
        if operation := by_method.get(request.method):
            outcome = await _call(service, operation, request)
        elif request.method == "OPTIONS":
            outcome = Reply(status=204, headers={"Allow": ", ".join(allowed)})
        else:
            raise _wrong_method(allowed)
        await _send(outcome if isinstance(outcome, Reply) else Reply(outcome), send)

    async def hand_over() -> ASGIApp:
        return handle

    if "{" not in path:
        return ASGIRouteHandler(path, copy_scope=False)(handle)
    # Litestar reads a path's parameters only for an HTTP handler.
    return HTTPRouteHandler(re.sub(r"{(\w+)}", r"{\1:str}", path), http_method=allowed)(hand_over)


def answer_with_problem(request: Request[Any, Any, Any], error: Exception) -> Response[bytes]:
    refusal = _refusal(error)
    problem = problem_of(refusal, language_in(request.scope["query_string"]))
    request.scope["state"]["cause"] = problem.errors[0].cause
    return Response(
        _encode(problem),
        status_code=problem.status,
        media_type=PROBLEM_JSON,
        headers=refusal.headers if isinstance(refusal, ProblemError) else None,
    )


async def _call(service: Service, operation: Operation, request: Request[Any, Any, Any]) -> object:
    scope = request.scope
    scope["state"]["operation"] = operation.id
    key_name = ""
    if operation.access == "write" or (operation.access == "read" and service.settings.require_key):
        key_name = scope["state"]["key_name"] = await service.keys.name_in(scope)
    parameters = read_parameters(operation.parameters, scope["query_string"], scope["path_params"])
    call = Call(service, operation, request, parameters, key_name)
    try:
        return await operation.handler(call)
    except asyncio.CancelledError:  # Only a stop that ran out of time cancels a request.
        raise unavailable("stopping", "the server stopped before it could answer") from None
    finally:
        service.bytes_in_flight -= call.bytes_held


async def _send(reply: Reply, send: Send) -> None:
    body = reply.content if isinstance(reply.content, bytes) else _encode(reply.content)
    headers = [(name.lower().encode(), value.encode()) for name, value in reply.headers.items()]
    if reply.status not in (204, 304):
        charset = "; charset=utf-8" if reply.media_type.startswith("text/") else ""
        headers.append((b"content-type", (reply.media_type + charset).encode()))
        headers.append((b"content-length", b"%d" % len(body)))
    await send({"type": "http.response.start", "status": reply.status, "headers": headers})
    # In pieces, so that a large answer is not copied whole into the socket's buffer.
    for start in range(0, len(body) or 1, MIB):
        piece, more = body[start : start + MIB], start + MIB < len(body)
        await send({"type": "http.response.body", "body": piece, "more_body": more})


def _wrong_method(allowed: Sequence[str]) -> ProblemError:
    methods = ", ".join(sorted(allowed))
    fault = Fault("", "method_not_allowed", f"this path takes {methods}")
    return ProblemError(405, fault, headers={"Allow": methods})


def _refusal(error: Exception) -> InputError | ProblemError:
    if isinstance(error, InputError) and type(error) in _STATUSES:
        return ProblemError(_STATUSES[type(error)], *error.faults)
    if isinstance(error, InputError | ProblemError):
        return error
    if isinstance(error, DatabaseUnavailableError):
        _log.warning("%s", error)  # Its text may name hosts, so it is not sent.
        return unavailable("database_unavailable", "the database is unavailable")
    if isinstance(error, HTTPException) and error.status_code == 404:
        return ProblemError(404, Fault("", "unknown_path", "there is no such path; see /docs"))
    if isinstance(error, HTTPException) and error.status_code == 405:
        return _wrong_method((error.headers or {}).get("allow", "").split(", "))
    if isinstance(error, HTTPException) and error.status_code < 500:
        return ProblemError(error.status_code, Fault("", "invalid", error.detail))
    return internal_error(error)
