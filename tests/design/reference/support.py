"""Compression across the grain: EN 1995-1-1 6.1.5 and ETA-19/0129 Annex B."""

from math import radians, sin

from tests.design.reference import screws
from tests.design.reference.calculation import ON_LIMIT, Refused


def support(c, request):
    beam = request["beam"]
    timber, b, h = c.panel(beam["timber"], beam["width_mm"]), beam["width_mm"], beam["depth_mm"]
    bearing(
        c, request["support"], timber, b, h, h, [load["reaction_kn"] * 1000 for load in c.loads]
    )


def bearing(c, contact, timber, b, h, depth, reactions):
    """`depth` is that of the timber over the support, which a notch makes less than `h`."""
    length, width = contact["length_mm"], contact["width_mm"]
    at_end, clear = contact.get("position", "end") == "end", contact.get("next_load_distance_mm")
    if width > b:
        raise Refused("wider_than_beam")
    c.warn("next_load_assumed", clear is None)
    inner = c.least("spread", full=30, contact=length, load=30 if clear is None else clear / 2)
    outer = inner
    c.warn("input_unused", not at_end and "overhang_mm" in contact)
    if at_end:
        outer = c.least("end spread", full=30, contact=length, end=contact.get("overhang_mm", 0))
    k_c_90 = 1
    if clear is not None and clear >= 2 * h:
        if timber.family == "glulam" and length <= 400:
            k_c_90 = 1.75
        elif timber.family == "softwood":
            k_c_90 = 1.5
    strengths = [timber.f_c_90_k_mpa * c.timber_factor(load, timber.family) for load in c.loads]
    plain = [k_c_90 * width * (length + inner + outer) * f_c for f_c in strengths]
    added = contact.get("reinforcement")
    helps = bool(added) and _fits(c, added, timber, b, depth)
    for load, reaction, resistance in zip(c.loads, reactions, plain, strict=True):
        c.force("bearing", load, reaction, resistance, counted=not helps)
        if "opposite_force_kn" in load and not (added or {}).get("through"):
            raise Refused("needs_through_screws")
    if helps:
        screw = c.product(added["screw"])
        _layout(c, contact, added, screw, b, at_end)
        _reinforced(c, contact, screw, timber, depth, zip(reactions, strengths, plain, strict=True))


def _fits(c, added, timber, b, depth):
    """Whether the screw's data cover compression."""
    screw, angle = c.product(added["screw"]), added.get("angle_deg", 90)
    deepest = max(added["length_mm"] * sin(radians(angle)), added.get("opposite_length_mm", 0))
    if deepest > depth + ON_LIMIT:
        raise Refused("sticks_out")
    c.spacing(added, "a1_mm", added["along"])
    if (added["across"] - 1) * c.spacing(added, "a2_mm", added["across"]) + screw.diameter_mm > b:
        raise Refused("row_too_wide")
    screws.check_scope(c, screw, timber, angle)
    return screws.covers(c, screw, "compression")


def _reinforced(c, contact, screw, timber, depth, plain):
    added = contact["reinforcement"]
    l_ef, angle, d = added["length_mm"], added.get("angle_deg", 90), screw.diameter_mm
    n, through = added["along"] * added["across"], added.get("through")
    opposite = added.get("opposite_length_mm")
    overlapping = opposite and l_ef + opposite >= depth + 10 * d - ON_LIMIT
    c.warn("overlap_too_short", opposite and not overlapping)
    c.warn("opposite_face", through or overlapping)
    c.warn("bearing_plate")
    c.install(screw, screw.always_predrilled, screw.drill_diameter_mm)
    screws.warn_if_lone(c, screw, n, l_ef)
    for length in (l_ef, opposite or l_ef):
        screws.check_length(c, screw, length)
    c.limit("bearing_embedment", min(l_ef, opposite or l_ef), screws.least_embedment(screw))
    # The force spreads at 45° down to the tips, which inclined screws bring nearer.
    spread = l_ef * sin(radians(angle))
    tips = spread + (added["along"] - 1) * added.get("a1_mm", 0)
    if contact.get("position", "end") == "end":
        tips += c.least("tips", spread=spread, end=added["end_distance_mm"])
    else:
        tips += spread
    buckling = screws.buckling(c, screw, timber, angle)
    for load, (reaction, f_c, timber_share) in zip(c.loads, plain, strict=True):
        if through:
            # (B.3) is written without the density, so that may only lower it.
            densest = screw.reference_density_kg_m3 or 10_000
            thread = screws.withdrawal(c, screw, timber, l_ef, 90, densest) * c.joint_factor(load)
            other = load.get("opposite_force_kn", 0) * 1000
            greater = c.greatest("through", reaction=reaction, opposite=other)
            c.force("bearing_reinforced", load, greater, n * buckling)
            c.force("bearing_transfer", load, abs(reaction - other), n * thread)
            continue
        thread = screws.withdrawal(c, screw, timber, l_ef, angle) * c.joint_factor(load)
        one = c.least("screw in compression", thread=thread, buckling=buckling)
        c.force("bearing_reinforced", load, reaction, timber_share + n * one)
        if not overlapping:
            c.force("bearing_at_tips", load, reaction, contact["width_mm"] * tips * f_c)


def _layout(c, contact, added, screw, b, at_end):
    d, along, across = screw.diameter_mm, added["along"], added["across"]
    if along > 1:
        c.limit("a1", added["a1_mm"], screw.compression_a1_d * d)
    if across > 1:
        c.limit("a2", added["a2_mm"], screw.compression_a2_d * d)
    if along > 1 and across > 1 and screw.compression_area_d2:
        c.limit("a1_a2", added["a1_mm"] * added["a2_mm"], screw.compression_area_d2 * d**2)
    if "end_distance_mm" in added:
        c.limit("a3c", added["end_distance_mm"], screw.compression_a3c_d * d)
    long, wide = (along - 1) * added.get("a1_mm", 0), (across - 1) * added.get("a2_mm", 0)
    c.limit("a4c", (b - wide) / 2, screw.compression_a4c_d * d)
    clearances = [contact["width_mm"] - wide - d, contact["length_mm"] - long - d]
    if at_end:
        first = added["end_distance_mm"] - contact.get("overhang_mm", 0)
        clearances += [first - d / 2, contact["length_mm"] - first - long - d / 2]
    c.condition("rods_in_contact", min(clearances) >= -ON_LIMIT)
