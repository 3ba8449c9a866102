"""How a route is declared. The server enforces this declaration, and the document prints it."""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from timberjoin.api.limits import MAX_BODY_BYTES
from timberjoin.api.parameters import Parameters

JSON = "application/json"

# `read` needs a key only where the settings ask for one; `write` always; `open` never.
Access = Literal["open", "read", "write"]
Handler = Callable[[Any], Awaitable[object]]


@dataclass(frozen=True)
class Body:
    """What a request carries: JSON of a `type`, or a file of one of the `media_types`."""

    type: Any = None
    media_types: Sequence[str] = ()
    description: str = ""
    examples: Mapping[str, object] = field(default_factory=dict)
    max_bytes: int = MAX_BODY_BYTES


@dataclass(frozen=True)
class Answer:
    """What a status carries: JSON of a `type`, a file of one of the `media_types`, or nothing."""

    description: str
    type: Any = None
    media_types: Sequence[str] = ()
    headers: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Operation:
    id: str
    method: Literal["GET", "POST", "PUT", "PATCH", "DELETE"]
    path: str
    handler: Handler
    summary: str
    tag: str
    answers: Mapping[int, Answer]
    description: str = ""
    parameters: type[Parameters] = Parameters
    headers: Mapping[str, str] = field(default_factory=dict)
    body: Body | None = None
    # By status, when it is given. 400, 401, 413, 415 and 503 follow from the rest.
    problems: Mapping[int, str] = field(default_factory=dict)
    access: Access = "read"
    documented: bool = True


@dataclass(frozen=True, slots=True)
class Reply:
    """What a handler returns for anything but plain JSON with status 200.

    `content` is sent as it is if it is bytes, and otherwise encoded as JSON.
    """

    content: object = b""
    status: int = 200
    media_type: str = JSON
    headers: Mapping[str, str] = field(default_factory=dict)
