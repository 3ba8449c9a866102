"""The ASGI application."""

from collections import defaultdict

from litestar import Litestar
from litestar.config.cors import CORSConfig
from litestar.types import ASGIApp

from timberjoin.api import documentation
from timberjoin.api.dispatch import answer_with_problem, route
from timberjoin.api.edge import Edge
from timberjoin.api.operation import Operation
from timberjoin.api.routes import OPERATIONS
from timberjoin.api.service import Service
from timberjoin.api.settings import Settings


def create_app(settings: Settings) -> ASGIApp:
    """Open the database and build the app."""
    service = Service(settings)
    by_path: dict[str, list[Operation]] = defaultdict(list)
    for operation in [*OPERATIONS, *documentation.operations(OPERATIONS, settings.path_prefix)]:
        by_path[operation.path].append(operation)
    app = Litestar(
        [route(service, path, operations) for path, operations in by_path.items()],
        exception_handlers={Exception: answer_with_problem},
        on_startup=[service.start],
        on_shutdown=[service.stop],
        openapi_config=None,
        logging_config=None,
        cors_config=_cors(service.settings.cors_origins),
    )
    return Edge(app, service)


def _cors(origins: tuple[str, ...]) -> CORSConfig | None:
    # Keys travel in a header and never in a cookie, so browsers need send no credentials.
    return CORSConfig(allow_origins=list(origins), expose_headers=["*"]) if origins else None
