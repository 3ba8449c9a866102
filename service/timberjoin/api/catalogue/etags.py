"""ETags. A product's names its content; any other begins with the catalogue's revision."""

import hashlib
import re
from typing import Any

import msgspec

from timberjoin.api.call import Call
from timberjoin.api.operation import Answer, Reply
from timberjoin_catalogue.errors import StaleError
from timberjoin_catalogue.messages import Message

IF_NONE_MATCH = {"If-None-Match": "An ETag that you hold. If it is still right, the answer is 304."}
ETAG = {"ETag": "Names this state, for `If-None-Match` and `If-Match`."}
NOT_MODIFIED = Answer("What you hold is still right.", headers=ETAG)


def etag_of(content: object, revision: int | None = None) -> str:
    digest = hashlib.sha256(msgspec.json.encode(content)).hexdigest()[:20]
    return f'"{digest}"' if revision is None else f'"{revision}-{digest}"'


def matches(header: str | None, etag: str) -> bool:
    """A weak tag counts too, since a proxy that compresses makes every tag weak."""
    tags = {tag.strip().removeprefix("W/").strip('"') for tag in (header or "").split(",")}
    return bool(tags & {"*", etag.removeprefix("W/").strip('"')})


def cache_headers(etag: str) -> dict[str, str]:
    return {"ETag": etag, "Cache-Control": "no-cache"}


def unless_held(call: Call[Any], content: object, revision: int | None = None) -> Reply:
    """The content as JSON with its ETag, or a 304."""
    body = msgspec.json.encode(content)
    etag = etag_of(msgspec.Raw(body), revision)
    if matches(call.request.headers.get("if-none-match"), etag):
        return Reply(status=304, headers=cache_headers(etag))
    return Reply(body, headers=cache_headers(etag))


def expected_revision(call: Call[Any]) -> int | None:
    """The revision that `If-Match` names."""
    header = call.request.headers.get("if-match", "*").strip()
    if header == "*":
        return None
    if match := re.fullmatch(r'(?:W/)?"?([0-9]{1,10})(?:-[0-9a-f]+)?"?', header):
        return int(match[1])
    raise StaleError(Message("stale_revision.header").fault("If-Match", call.language))
