"""Screws, glued-in rods and glued plates against a force across the grain."""

from itertools import pairwise
from math import pi, prod

from tests.design.reference import screws
from tests.design.reference.calculation import ON_LIMIT, Refused


def fastener_row(c, row, timber, b, h, cracks, forces, at_corner=True):
    """`cracks` are depths from the entry face; `forces` has F_t,90,d for each load. Gives d."""
    n, length, recess = row["count"], row["length_mm"], row.get("recess_mm", 0)
    if 0 < recess < 1:
        raise Refused("looks_like_metres")
    if recess + length > h + ON_LIMIT:
        raise Refused("sticks_out")
    anchored = [
        c.least("l_ef", head=crack - recess, tip=recess + length - crack) for crack in cracks
    ]
    if min(anchored) <= ON_LIMIT:
        raise Refused("misses_crack")
    for crack in cracks:
        c.warn("short_fastener", recess + length - crack < 0.7 * (h - crack) - ON_LIMIT)
        c.warn("deep_recess", recess > 0.3 * crack + ON_LIMIT)

    kind = _screws if row["type"] == "screws" else _rods
    d, embedment, (spacing, end, edge) = kind(c, row, timber, anchored, forces)
    c.limit("embedment", min(anchored), embedment)
    wide = (n - 1) * c.spacing(row, "spacing_mm", n)
    if wide + d > b:
        raise Refused("row_too_wide")
    if n > 1:
        c.limit("spacing", row["spacing_mm"], spacing * d)
    near = c.greatest("near the corner", usual=4, end=end) * d
    c.limit("end_distance", row["end_distance_mm"], end * d, 2 * near if at_corner else None)
    c.warn("far_from_corner", at_corner and row["end_distance_mm"] > near + ON_LIMIT)
    c.limit("edge_distance", (b - wide) / 2, edge * d)
    c.limit("rod_diameter", d, most=20)
    return d


def _screws(c, row, timber, anchored, forces):
    screw, l_ef, n_ef = screws.find_screw(c, row["screw"]), min(anchored), row["count"] ** 0.9
    screws.check_scope(c, screw, timber, 90)
    screws.covers(c, screw, "reinforcement")
    screws.check_length(c, screw, row["length_mm"])
    screws.warn_if_lone(c, screw, row["count"], l_ef)
    for load, force in zip(c.loads, forces, strict=True):
        thread = screws.withdrawal(c, screw, timber, l_ef) * c.joint_factor(load)
        c.force("screw_withdrawal", load, force, n_ef * thread)
        c.force("screw_steel", load, force, n_ef * screws.steel(c, screw))
    predrilled = row.get("predrilled") or screw.always_predrilled
    c.install(screw, predrilled, screw.drill_diameter_mm)
    c.warn("predrill_hardwood", timber.family == "hardwood" and not predrilled)
    return screw.diameter_mm, screws.least_embedment(screw), screws.distances(c, screw, predrilled)


def _bond(c, glue, d, l_ef):
    """The length that counts, and the strength there."""
    glued = c.least(
        "glued length",
        embedded=l_ef,
        curve=glue.bond_lengths_mm[-1],
        diameters=(glue.max_counted_length_d or 1000) * d,
    )
    curve = zip(glue.bond_lengths_mm, glue.bond_strengths_mpa, strict=True)
    for (l_0, f_0), (l_1, f_1) in pairwise(curve):
        if l_0 < glued <= l_1:
            return glued, f_0 + (f_1 - f_0) * (glued - l_0) / (l_1 - l_0)
    return glued, glue.bond_strengths_mpa[0]


def _rods(c, row, timber, anchored, forces):
    glue, rod = c.product(row["adhesive"]), c.product(row["rod"])
    d, area, n_ef = rod.diameter_mm, rod.stress_area_mm2, row["count"] ** glue.group_exponent
    glued, f_k = min((_bond(c, glue, d, l_ef) for l_ef in anchored), key=prod)
    f_d = c.least(
        "rod steel",
        yielding=rod.yield_strength_mpa / 1.3,
        breaking=0.9 * rod.tensile_strength_mpa / 1.25,
    )
    for load, force in zip(c.loads, forces, strict=True):
        factor = c.joint_factor(load)
        c.stress("rod_bond", load, force / (n_ef * d * pi * glued), f_k * factor)
        c.force("rod_steel", load, force, n_ef * area * f_d)
        if glue.strain_limit:
            c.force(
                "timber_strain", load, force, n_ef * factor * 210_000 * area * glue.strain_limit
            )
    c.condition("service_class", c.service_class in glue.service_classes)
    c.condition("product_scope", timber.family in glue.timber_families)
    drills = dict(zip(glue.rod_diameters_mm, glue.drill_diameters_mm, strict=True))
    c.install(glue, True, drills.get(d))
    embedment = c.greatest(
        "least glued length",
        linear=glue.min_embedment_d * d,
        square=(glue.min_embedment_d2 or 0) * d**2,
        fixed=glue.min_embedment_mm or 0,
    )
    spacing = c.greatest("rod spacing", adhesive=glue.spacing_d, code=4 if c.onorm else 3)
    return d, embedment, (spacing, glue.end_distance_d, glue.edge_distance_d)


def name_products(c, added):
    """Of a reinforcement that nothing needs."""
    for field in ("adhesive", "rod", "material"):
        if isinstance(added.get(field), str):
            c.product(added[field])
    if "screw" in added:
        screws.find_screw(c, added["screw"])


def glued_plates(c, plates, width, height, forces):
    if isinstance(plates["material"], str):
        material = c.panel(plates["material"], plates["thickness_mm"])
        f_t, family = material.f_t_0_k_mpa, material.family
    else:
        f_t, family = plates["material"]["tensile_strength_mpa"], "plywood"
        c.warn("own_plate_material")
    for load, force in zip(c.loads, forces, strict=True):
        tension = 2.0 * force / (2 * plates["thickness_mm"] * width)
        c.stress("plate_tension", load, tension, f_t * c.timber_factor(load, family))
        bond = force / (2 * width * height)
        c.stress("plate_bond", load, bond, 0.75 * c.joint_factor(load))
