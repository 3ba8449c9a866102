"""A member in tension, joined by slotted-in steel plates."""

from typing import Annotated

from timberjoin.design.requests.common import (
    LOADS,
    Beam,
    DesignRequest,
    Distance,
    Force,
    Input,
    Load,
    MemberLength,
)
from timberjoin_catalogue.fields import Name, about, within

PlateCount = Annotated[int, within(1, 10)]
PlateThickness = Annotated[float, within(2, 80)]
SlotClearance = Annotated[float, within(0, 5)]
PatternCount = Annotated[int, within(1, 30)]


class Member(Beam, frozen=True, kw_only=True):
    """The member. Plates divide its width, and rows of fasteners its depth."""

    length_mm: Annotated[MemberLength | None, about("Length; LVL needs it.")] = None


class SlottedPlates(Input, frozen=True, kw_only=True):
    """Steel plates, placed symmetrically and evenly between the side members."""

    steel: Annotated[Name, about("Id of a steel in the catalogue.")]
    count: Annotated[PlateCount, about("Number of plates n_s.")]
    thickness_mm: Annotated[PlateThickness, about("Thickness t_s.")]
    side_timber_mm: Annotated[
        Distance | None, about("Thickness t_1 of each side member. Two or more plates need it.")
    ] = None
    slot_clearance_mm: Annotated[SlotClearance, about("Play at each cut face of a slot.")] = 1.0
    e1_mm: Annotated[Distance, about("From the last fastener to the plate's end.")]
    e2_mm: Annotated[Distance, about("From an outer row to the plate's edge.")]


class JointFasteners(Input, frozen=True, kw_only=True):
    """Dowels or bolts in rows along the grain, centred in the depth."""

    product: Annotated[Name, about("Id of a dowel or bolt in the catalogue.")]
    washer: Annotated[Name | None, about("For bolts: their washers, for the rope effect.")] = None
    per_row: Annotated[PatternCount, about("n: fasteners one behind another, along the grain.")]
    rows: Annotated[PatternCount, about("m: rows side by side, over the depth.")]
    a1_mm: Annotated[Distance | None, about("Spacing within a row, for two or more.")] = None
    a2_mm: Annotated[Distance | None, about("Spacing of the rows, for two or more.")] = None
    a3t_mm: Annotated[Distance, about("From the first fastener to the member's end.")]


class Clamping(Input, frozen=True, kw_only=True):
    """Fitted bolts in place of some fasteners, which hold the side members against curling."""

    bolt: Annotated[Name, about("Id of a bolt of the fasteners' diameter.")]
    washer: Annotated[Name, about("Id of a washer that fits it.")]
    count: Annotated[int, within(1, 900, "How many. One in each row is counted, at the most.")]


class TensionLoad(Load, frozen=True, kw_only=True):
    """A design tensile force."""

    tension_kn: Annotated[Force, about("Design tensile force.")]


class MemberInTension(DesignRequest, frozen=True, kw_only=True):
    member: Annotated[Member, about("The member.")]
    loads: Annotated[tuple[TensionLoad, ...], LOADS]


class TensionJointRequest(MemberInTension, frozen=True, kw_only=True):
    """One member end with slotted-in plates. A splice is two of these."""

    plates: Annotated[SlottedPlates, about("The plates.")]
    fasteners: Annotated[JointFasteners, about("The fasteners.")]
    clamping: Annotated[Clamping | None, about("Clamping bolts.")] = None
