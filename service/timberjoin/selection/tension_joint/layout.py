"""A joint that the search settled on, and its design request."""

from typing import NamedTuple

from timberjoin.design.requests.tension_joint import (
    Clamping,
    JointFasteners,
    SlottedPlates,
    TensionJointRequest,
)
from timberjoin.selection.findings import restated
from timberjoin.selection.requests import TensionJointSelectionRequest
from timberjoin.selection.tension_joint.hardware import Hardware


class Layout(NamedTuple):
    hardware: Hardware
    n_s: int
    t_s: float
    t_1: float
    n: int
    m: int
    clamps: int
    spacings: tuple[float, ...]  # as in `space.Spacings`; zero where there is none


def design_request(request: TensionJointSelectionRequest, layout: Layout) -> TensionJointRequest:
    """What the caller fixed stays, even where the design will warn that it has no use for it."""
    steel, fastener, washer, clamping_bolt, clamping_washer = layout.hardware
    a_1, a_2, a_3_t, e_1, e_2 = layout.spacings
    clamping = None
    if clamping_bolt and clamping_washer:
        clamping = Clamping(bolt=clamping_bolt.id, washer=clamping_washer.id, count=layout.clamps)
    plates = SlottedPlates(
        steel=steel.id,
        count=layout.n_s,
        thickness_mm=layout.t_s,
        side_timber_mm=request.plates.side_timber_mm or (layout.t_1 if layout.n_s > 1 else None),
        slot_clearance_mm=request.plates.slot_clearance_mm,
        e1_mm=e_1,
        e2_mm=e_2,
    )
    fasteners = JointFasteners(
        product=fastener.id,
        washer=washer.id if washer else None,
        per_row=layout.n,
        rows=layout.m,
        a1_mm=a_1 or request.fasteners.a1_mm,
        a2_mm=a_2 or request.fasteners.a2_mm,
        a3t_mm=a_3_t,
    )
    return restated(
        request, TensionJointRequest, plates=plates, fasteners=fasteners, clamping=clamping
    )
