"""The ASGI application."""

from collections import defaultdict

from litestar import Litestar
from litestar.types import ASGIApp

from timberjoin.api.dispatch import answer_with_problem, route
from timberjoin.api.operation import Operation
from timberjoin.api.routes import OPERATIONS
from timberjoin.api.service import Service
from timberjoin.api.settings import Settings, read_settings


def create_app(settings: Settings | None = None) -> ASGIApp:
    """Open the database and build the app. Without `settings` they come from the environment."""
    service = Service(settings or read_settings())
    by_path: dict[str, list[Operation]] = defaultdict(list)
    for operation in OPERATIONS:
        by_path[operation.path].append(operation)
    return Litestar(
        [route(service, path, operations) for path, operations in by_path.items()],
        exception_handlers={Exception: answer_with_problem},
        on_startup=[service.start],
        on_shutdown=[service.stop],
        openapi_config=None,
        logging_config=None,
    )
