"""Routes for whoever runs the service."""

from typing import Annotated, Literal

from msgspec import Struct

from timberjoin.api.call import Call
from timberjoin.api.operation import Answer, Operation, Reply
from timberjoin.api.parameters import Parameters
from timberjoin.version import ENGINE_VERSION
from timberjoin_catalogue.fields import about


class Health(Struct, frozen=True):
    """The process answers."""

    status: Annotated[Literal["ok"], about("Always `ok`.")]
    engine_version: Annotated[str, about("The version of timberjoin.")]


class Readiness(Struct, frozen=True):
    """What this replica can serve."""

    status: Annotated[
        Literal["ready", "degraded"],
        about(
            "`degraded`: the database is down. Designs are served from the revision in memory, "
            "and whatever needs the database gets 503."
        ),
    ]
    database_reachable: Annotated[bool, about("Whether the last look at the database succeeded.")]
    catalogue_revision: Annotated[int, about("The newest revision that this replica holds.")]


async def get_health(call: Call[Parameters]) -> Health:
    return Health("ok", ENGINE_VERSION)


async def get_readiness(call: Call[Parameters]) -> Readiness:
    live = call.service.live
    reachable = live.database_reachable
    return Readiness("ready" if reachable else "degraded", reachable, live.current.revision)


async def get_metrics(call: Call[Parameters]) -> Reply:
    return Reply(call.service.metrics.as_text(), media_type="text/plain; version=0.0.4")


OPERATIONS = [
    Operation(
        id="get_health",
        method="GET",
        path="/health",
        handler=get_health,
        summary="See that the process is alive",
        tag="service",
        answers={200: Answer("It is.", Health)},
        access="open",
    ),
    Operation(
        id="get_readiness",
        method="GET",
        path="/ready",
        handler=get_readiness,
        summary="See that this replica can serve designs",
        description=(
            "The status is 200 even while the database is down: all replicas share it, and a "
            "load balancer that took them all out would stop designs that need no database."
        ),
        tag="service",
        answers={200: Answer("It can.", Readiness)},
        access="open",
    ),
    Operation(
        id="get_metrics",
        method="GET",
        path="/metrics",
        handler=get_metrics,
        summary="Read the metrics",
        tag="service",
        answers={200: Answer("Prometheus text, over all workers.", media_types=("text/plain",))},
    ),
]
