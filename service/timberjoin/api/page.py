"""The page at `/` and its files."""

import hashlib
from functools import partial
from pathlib import Path

from timberjoin.api.call import Call
from timberjoin.api.operation import Answer, Operation, Reply
from timberjoin.api.parameters import Parameters
from timberjoin_catalogue.fields import Language

_FOLDER = Path(__file__).parent.parent / "web"
_INDEX = _FOLDER / "index.html"
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
# The drawing is shown as an image from a blob, where nothing in it can run.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'"
)


class PageParameters(Parameters, frozen=True, kw_only=True):
    lang: Language | None = None


async def get_file(content: bytes, media_type: str, call: Call[PageParameters]) -> Reply:
    headers = {
        "ETag": f'"{hashlib.sha256(content).hexdigest()[:32]}"',
        # Always revalidated, so that a browser never mixes the modules of two releases.
        "Cache-Control": "no-cache",
        "Content-Security-Policy": _POLICY,
        "Referrer-Policy": "no-referrer",
        "X-Content-Type-Options": "nosniff",
    }
    if headers["ETag"] in call.request.headers.get("if-none-match", ""):
        return Reply(status=304, headers=headers)
    return Reply(content, media_type=media_type, headers=headers)


def _operation(file: Path) -> Operation:
    media_type = _MEDIA_TYPES[file.suffix]
    return Operation(
        id="get_page",
        method="GET",
        path="/" if file == _INDEX else f"/web/{file.relative_to(_FOLDER).as_posix()}",
        handler=partial(get_file, file.read_bytes(), media_type),
        summary="Get the page",
        tag="service",
        answers={200: Answer("The file.", media_types=[media_type])},
        parameters=PageParameters,
        access="open",
        documented=False,
    )


# One route for each file: no path from a request ever reaches the file system.
OPERATIONS = [_operation(file) for file in _FOLDER.rglob("*") if file.suffix in _MEDIA_TYPES]
