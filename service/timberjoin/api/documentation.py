"""`/openapi.json`, and `/docs`, which shows it with nothing from the network."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from importlib.resources import files

from timberjoin.api.call import Call
from timberjoin.api.openapi import as_text, document
from timberjoin.api.operation import JSON, Operation, Reply
from timberjoin.api.parameters import Parameters

_PAGE = """\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>timberjoin API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="{prefix}/docs/swagger-ui.css">
<div id="docs"></div>
<script src="{prefix}/docs/swagger-ui-bundle.js"></script>
<script src="{prefix}/docs/start.js"></script>
</html>
"""
_START = """\
SwaggerUIBundle({{
  url: "{prefix}/openapi.json",
  dom_id: "#docs",
  deepLinking: true,
  tryItOutEnabled: true,
  validatorUrl: null,
}});
"""


def operations(described: Sequence[Operation], prefix: str) -> list[Operation]:
    def openapi() -> bytes:
        servers = {"servers": [{"url": prefix}]} if prefix else {}
        return as_text(document(described) | servers)

    vendored = files("timberjoin.api") / "swagger-ui"
    return [
        _file("/openapi.json", JSON, cache(openapi)),
        _file("/docs", "text/html", _PAGE.format(prefix=prefix).encode),
        _file("/docs/start.js", "text/javascript", _START.format(prefix=prefix).encode),
        _file("/docs/swagger-ui.css", "text/css", (vendored / "swagger-ui.css").read_bytes),
        _file(
            "/docs/swagger-ui-bundle.js",
            "text/javascript",
            (vendored / "swagger-ui-bundle.js").read_bytes,
        ),
    ]


def _file(path: str, media_type: str, read: Callable[[], bytes]) -> Operation:
    return Operation(
        id="get_documentation",
        method="GET",
        path=path,
        handler=partial(_reply, media_type, read),
        summary="Read the documentation",
        tag="service",
        answers={},
        access="open",
        documented=False,
    )


async def _reply(media_type: str, read: Callable[[], bytes], call: Call[Parameters]) -> Reply:
    return Reply(read(), media_type=media_type)
