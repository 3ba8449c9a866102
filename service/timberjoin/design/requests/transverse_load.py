"""A connection that pulls across the grain of a beam."""

from typing import Annotated

from timberjoin.design.requests.common import LOADS, Beam, DesignRequest, Force, Load
from timberjoin.design.requests.reinforcement import GluedRods, Plates, Screws
from timberjoin_catalogue.fields import about, within


class TransverseLoad(Load, frozen=True, kw_only=True):
    """A design force across the grain."""

    force_kn: Annotated[Force, about("Design force F_90,d, as a magnitude.")]


class TransverseLoadRequest(DesignRequest, frozen=True, kw_only=True):
    """Splitting of a beam under a load that is hung from it."""

    beam: Annotated[Beam, about("The beam.")]
    connection_depth_mm: Annotated[
        float, within(10, 5000, "a: from the loaded edge to the connection's farthest fastener.")
    ]
    reinforcement: Annotated[
        Screws | GluedRods | Plates | None,
        about("Reinforcement at the connection. Fasteners enter from the loaded edge."),
    ] = None
    loads: Annotated[tuple[TransverseLoad, ...], LOADS]
