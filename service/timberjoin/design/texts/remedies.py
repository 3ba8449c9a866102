"""What would mend a failed rule."""

REMEDIES = {
    "at_least": (
        "It is {actual} {unit} and must be at least {limit} {unit}.",
        "Vorhanden sind {actual} {unit}, erforderlich mindestens {limit} {unit}.",
    ),
    "at_most": (
        "It is {actual} {unit} and may be at most {limit} {unit}.",
        "Vorhanden sind {actual} {unit}, zulässig höchstens {limit} {unit}.",
    ),
    "or_reinforce": ("Or reinforce it.", "Andernfalls ist zu verstärken."),
    "or_plates": ("Or reinforce it with plates.", "Andernfalls ist mit Platten zu verstärken."),
    "or_envelope": (
        'Or check two close holes as one, with close_holes: "envelope".',
        'Zwei nahe Durchbrüche lassen sich mit close_holes: "envelope" als einer nachweisen.',
    ),
    "envelope_takes_two": (
        'The option close_holes: "envelope" joins two holes, never three.',
        'Die Option close_holes: "envelope" fasst zwei Durchbrüche zusammen, nie drei.',
    ),
    "or_two_screws": (
        "A lone screw may carry axial load only; two or more are free of this rule.",
        "Eine einzelne Schraube darf nur axial beansprucht werden; ab zwei entfällt diese Regel.",
    ),
    "reinforce_in_class_3": (
        "In service class 3 it must be reinforced.",
        "In Nutzungsklasse 3 ist eine Verstärkung erforderlich.",
    ),
    "glulam_or_lvl": (
        "The method is for glulam and LVL; use one of them.",
        "Das Verfahren gilt nur für Brettschichtholz und Furnierschichtholz.",
    ),
    "softwood_only": (
        "The method is for solid softwood and glulam; use one of them, or reinforce.",
        "Das Verfahren gilt nur für Nadelvollholz und Brettschichtholz; andernfalls ist zu "
        "verstärken.",
    ),
    "longer_fastener": (
        "The shortest length that holds is {limit} mm.",
        "Die kürzeste ausreichende Länge ist {limit} mm.",
    ),
    "less_recess": (
        "Recess the fasteners by {limit} mm at the most.",
        "Die Verstärkung darf höchstens {limit} mm versenkt werden.",
    ),
    "thinner_fastener": (
        "The timber beside the crack is too shallow for that; take a thinner fastener, or plates.",
        "Das Holz neben dem Riss reicht dafür nicht; nötig sind dünnere Verbindungsmittel oder "
        "Platten.",
    ),
    "steeper_taper": (
        "The taper leaves too little timber below the crack; make it steeper, or move the row "
        "from the corner as far as is allowed.",
        "Die Voute lässt unter dem Riss zu wenig Holz; sie ist steiler auszuführen, oder die "
        "Reihe ist so weit wie zulässig von der Ecke abzurücken.",
    ),
    "closer_spacing": (
        "A spacing of {limit} mm at the most leaves that.",
        "Das ergibt sich mit einem Achsabstand von höchstens {limit} mm.",
    ),
    "wider_beam": (
        "This row needs a beam {limit} mm wide; or take fewer or thinner fasteners.",
        "Diese Reihe braucht {limit} mm Trägerbreite; andernfalls sind weniger oder dünnere "
        "Verbindungsmittel zu wählen.",
    ),
    "deeper_member": (
        "These rows need a member {limit} mm deep; or take fewer or closer rows.",
        "Diese Reihen brauchen {limit} mm Stabhöhe oder eine engere Anordnung.",
    ),
    "larger_contact": (
        "The screws need a contact area {length} mm long and {width} mm wide.",
        "Die Schrauben brauchen eine Auflagerfläche von {length} mm Länge und {width} mm Breite.",
    ),
    "move_into_contact": (
        "Their end distance must be from {least} to {most} mm, or the support must move.",
        "Ihr Endabstand muss zwischen {least} und {most} mm liegen, oder das Auflager ist zu "
        "verschieben.",
    ),
    "longer_contact": (
        "The screws need an end distance of {least} mm, and for that a contact length of "
        "{length} mm or more overhang.",
        "Die Schrauben brauchen {least} mm Endabstand und dafür {length} mm Auflagerlänge oder "
        "mehr Überstand.",
    ),
    "product_service_class": (
        "{product} is for service classes {allowed}; take another product.",
        "{product} gilt für die Nutzungsklassen {allowed}; ein anderes Produkt ist zu wählen.",
    ),
    "scope_family": (
        "The data of {product} do not cover {timber}; take another product.",
        "Die Daten von {product} decken {timber} nicht ab; ein anderes Produkt ist zu wählen.",
    ),
    "scope_use": (
        "The data of {product} do not cover {use}; take another product.",
        "Die Daten von {product} decken {use} nicht ab; ein anderes Produkt ist zu wählen.",
    ),
    "scope_angle": (
        "{product} needs at least {limit}° to the grain.",
        "{product} braucht mindestens {limit}° zur Faser.",
    ),
    "scope_length": (
        "{product} comes in lengths from {least} to {most} mm.",
        "{product} gibt es in Längen von {least} bis {most} mm.",
    ),
    "scope_longest": (
        "{product} comes in lengths up to {most} mm.",
        "{product} gibt es in Längen bis {most} mm.",
    ),
    "scope_thickness": (
        "The data of {product} hold from a thickness of {limit} mm.",
        "Die Daten von {product} gelten ab {limit} mm Dicke.",
    ),
    "scope_thread": (
        "{product}: EN 1995-1-1 (8.38) needs a diameter of 6 to 12 mm and a core of 0.6 to 0.75"
        " of it.",
        "{product}: EN 1995-1-1 (8.38) verlangt 6 bis 12 mm Durchmesser und einen Kern vom 0,6-"
        " bis 0,75-Fachen.",
    ),
    "scope_core": (
        "{product}: timberjoin takes a withdrawal class only for a core up to 0.8 of the diameter.",
        "{product}: timberjoin setzt eine Tragfähigkeitsklasse nur bis zu einem Kern vom "
        "0,8-Fachen des Durchmessers an.",
    ),
}
