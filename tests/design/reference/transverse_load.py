"""A load hung from a beam: EN 1995-1-1 8.1.4 and ETA-19/0129 Annex C."""

from math import sqrt

from tests.design.reference.reinforcement import fastener_row, glued_plates


def transverse_load(c, request):
    beam, a, added = request["beam"], request["connection_depth_mm"], request.get("reinforcement")
    timber, b, h = c.panel(beam["timber"], beam["width_mm"]), beam["width_mm"], beam["depth_mm"]
    alpha = a / h
    if not added:
        for load in c.loads:
            resistance = 14 * b * sqrt(a / (1 - alpha)) * c.joint_factor(load)
            c.force("splitting", load, load["force_kn"] * 1000, resistance)
        c.condition("timber_family", timber.family in ("softwood", "glulam"))
        c.limit("connection_depth", a, 0.2 * h)
        return
    forces = [(1 - 3 * alpha**2 + 2 * alpha**3) * load["force_kn"] * 1000 for load in c.loads]
    c.warn("method_borrowed", not c.din)
    if added["type"] == "plates":
        height = c.least("plate at a connection", below=a, above=h - a)
        glued_plates(c, added, added["width_mm"], height, forces)
        c.limit("plate_width", added["width_mm"], 0.25 * height, 0.5 * height)
    else:
        fastener_row(c, added, timber, b, h, [a], forces, at_corner=False)
