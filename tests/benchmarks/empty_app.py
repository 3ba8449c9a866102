"""An empty Litestar route under the service's own HTTP server: `python -m ... --port N`."""

import sys

import uvicorn
from litestar import Litestar, get

from timberjoin.api.protocol import Protocol


@get(["/", "/ready"])
async def empty() -> None:
    return None


if __name__ == "__main__":
    app = Litestar([empty], openapi_config=None)
    uvicorn.run(app, port=int(sys.argv[-1]), http=Protocol, ws="none", log_level="warning")
