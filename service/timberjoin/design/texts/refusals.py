"""Why a request makes no sense, by cause."""

REFUSALS = {
    "unknown_product": (
        'The catalogue has no {kind} "{id}".',
        'Der Katalog enthält kein Produkt "{id}" der Art "{kind}".',
    ),
    "wrong_kind": (
        '"{id}" is not of the kind "{kind}".',
        '"{id}" ist nicht von der Art "{kind}".',
    ),
    "nearest": ("Nearest: {ids}.", "Am ähnlichsten: {ids}."),
    "wrong_size": (
        "{product} is for a diameter of {size} mm, not {needed} mm.",
        "{product} gehört zum Durchmesser {size} mm, nicht zu {needed} mm.",
    ),
    "product_data_missing": (
        "The catalogue has no {value} for {product}.",
        "Im Katalog fehlt {value} für {product}.",
    ),
    "other_revision": (
        "Only revision {revision} is at hand.",
        "Nur Revision {revision} liegt vor.",
    ),
    "no_resistance": (
        "The geometry leaves no resistance in {check}.",
        "Die Geometrie lässt in {check} keine Tragfähigkeit übrig.",
    ),
    "looks_like_metres": (
        "{value} looks like metres; lengths are in millimetres.",
        "{value} sieht nach Metern aus; Längen sind in Millimetern anzugeben.",
    ),
    "duration_not_in_code": (
        "{code} does not have this load duration.",
        "{code} kennt diese Lasteinwirkungsdauer nicht.",
    ),
    "spacing_needed": (
        "{count} fasteners need their spacing.",
        "Für {count} Verbindungsmittel ist der Abstand anzugeben.",
    ),
    "core_too_thick": (
        "The core must be thinner than the thread.",
        "Der Kern muss dünner sein als das Gewinde.",
    ),
    "sticks_out": (
        "The fastener sticks out of the timber, which is {depth} mm deep here.",
        "Das Verbindungsmittel ragt aus dem hier {depth} mm hohen Holz heraus.",
    ),
    "misses_crack": (
        "The fastener does not cross the crack, {depth} mm from its entry face.",
        "Das Verbindungsmittel kreuzt den Riss nicht, der {depth} mm unter der Eintrittsfläche "
        "liegt.",
    ),
    "row_too_wide": (
        "The fasteners do not fit in the width of {width} mm.",
        "Die Verbindungsmittel passen nicht in die Breite von {width} mm.",
    ),
    "not_within_depth": (
        "It must be less than the beam's depth of {depth} mm.",
        "Der Wert muss kleiner sein als die Trägerhöhe von {depth} mm.",
    ),
    "opposite_notch_reinforced": (
        "A notch opposite the support does not split, so there is no method to reinforce it.",
        "Eine Ausklinkung gegenüber dem Auflager reißt nicht auf; für ihre Verstärkung gibt es "
        "kein Verfahren.",
    ),
    "notch_not_at_end": (
        "A notch lies on an end support.",
        "Eine Ausklinkung liegt auf einem Endauflager.",
    ),
    "support_past_corner": (
        "The support reaches past the notch corner; centred on the reaction it can be {limit} "
        "mm long.",
        "Das Auflager reicht über die Ausklinkungsecke hinaus; mittig unter der Auflagerkraft "
        "kann es {limit} mm lang sein.",
    ),
    "wider_than_beam": (
        "The contact cannot be wider than the beam's {width} mm.",
        "Die Auflagerfläche kann nicht breiter sein als der Träger mit {width} mm.",
    ),
    "end_distance_needed": (
        "At an end support the screws need their distance from the beam's end.",
        "Am Endauflager ist der Abstand der Schrauben vom Trägerende anzugeben.",
    ),
    "variants_exclusive": (
        "Give only one of through, opposite_length_mm and angle_deg.",
        "Von through, opposite_length_mm und angle_deg ist nur eines möglich.",
    ),
    "not_through": (
        "Screws that run through are as long as the timber is deep, {depth} mm.",
        "Durchgehende Schrauben sind so lang, wie das Holz hoch ist: {depth} mm.",
    ),
    "needs_through_screws": (
        "Only screws that run through take a force on the opposite face. Without them, check "
        "that face as a support of its own.",
        "Eine Kraft auf der Gegenseite nehmen nur durchgehende Schrauben auf. Ohne sie ist diese "
        "Seite als eigenes Auflager nachzuweisen.",
    ),
    "beyond_beam": (
        "It does not lie within the beam's length of {length} mm.",
        "Das liegt nicht innerhalb der Trägerlänge von {length} mm.",
    ),
    "supports_too_close": (
        "Two supports are less than 100 mm apart; positions are in millimetres.",
        "Zwei Auflager liegen weniger als 100 mm auseinander; die Lage ist in Millimetern "
        "anzugeben.",
    ),
    "forces_for_each_hole": (
        "Give one set of forces for each of the {count} holes.",
        "Für jeden der {count} Durchbrüche sind einmal Schnittgrößen anzugeben.",
    ),
    "holes_overlap": (
        "The hole shares a section of the beam with holes[{other}].",
        "Der Durchbruch liegt mit holes[{other}] im selben Querschnitt.",
    ),
    "no_chord": (
        "The hole leaves no timber above or below it.",
        "Über oder unter dem Durchbruch bleibt kein Holz.",
    ),
    "radius_too_large": (
        "The radius is more than half the hole's shorter side.",
        "Der Radius ist größer als die halbe kürzere Seite des Durchbruchs.",
    ),
    "plate_too_thick": (
        "The steel's strengths are known up to {limit} mm.",
        "Die Festigkeiten des Stahls sind bis {limit} mm bekannt.",
    ),
    "plate_too_wide": (
        "The plate is {width} mm wide, more than the member's depth of {depth} mm.",
        "Das Blech ist mit {width} mm breiter, als der Stab mit {depth} mm hoch ist.",
    ),
    "washer_on_dowel": (
        "Dowels have no washers; those of clamping bolts go under clamping.",
        "Stabdübel haben keine Scheiben; die der Passbolzen stehen unter clamping.",
    ),
    "side_timber_needed": (
        "Two or more plates need the thickness of the side members.",
        "Ab zwei Blechen ist die Seitenholzdicke anzugeben.",
    ),
    "plate_off_centre": (
        "A single plate lies in the middle, which leaves {thickness} mm on each side.",
        "Ein einzelnes Blech liegt in der Mitte; das ergibt {thickness} mm Seitenholz.",
    ),
    "no_timber_left": (
        "The plates and their slots leave no timber in a side or middle member.",
        "Bleche und Schlitze lassen in einem Seiten- oder Mittelholz kein Holz übrig.",
    ),
    "more_than_positions": (
        "The joint has only {count} positions.",
        "Der Anschluss hat nur {count} Verbindungsmittel.",
    ),
    "nothing_left_at_hole": (
        "At {limit} mm or less the holes leave no resistance.",
        "Bei {limit} mm oder weniger lassen die Löcher keine Tragfähigkeit übrig.",
    ),
    "joint_too_long": (
        "The joint is longer than the member.",
        "Der Anschluss ist länger als der Stab.",
    ),
    "length_needed": (
        "The tensile strength of LVL depends on the member's length.",
        "Die Zugfestigkeit von Furnierschichtholz hängt von der Stablänge ab.",
    ),
    "clt_layers": (
        "The layers of cross-laminated timber are of solid softwood, as C24.",
        "Die Lagen von Brettsperrholz bestehen aus Nadelvollholz, etwa C24.",
    ),
    "tension_and_compression": (
        "One load cannot both pull and push; give two loads.",
        "Eine Last kann nicht zugleich ziehen und drücken; es sind zwei Lasten anzugeben.",
    ),
}
