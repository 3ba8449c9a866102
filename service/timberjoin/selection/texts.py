"""Everything that a selection says in words, in English and German."""

from timberjoin.design.texts import fill
from timberjoin_catalogue.fields import Language

_OUTCOMES = {
    "needed": ("Reinforcement is needed.", "Eine Verstärkung ist erforderlich."),
    "holds_unreinforced": ("No reinforcement is needed.", "Eine Verstärkung ist nicht nötig."),
    "found": ("Designs that hold: {count}.", "Tragfähige Lösungen: {count}."),
    "blocked": (
        "No product can mend this: {titles}.",
        "Das kann kein Produkt beheben: {titles}.",
    ),
    "none_found": (
        "No product on offer holds; each has its reason.",
        "Keines der Produkte reicht aus; der Grund steht bei jedem Produkt.",
    ),
}
_REASONS = {
    "withdrawn": ("The product is withdrawn.", "Das Produkt ist zurückgezogen."),
    "approval_lapsed": (
        "Its approval {approval} does not hold on {day}.",
        "Seine Zulassung {approval} gilt am {day} nicht.",
    ),
    "filtered_out": ("Left out by options.{option}.", "Durch options.{option} ausgeschlossen."),
    "fixed_otherwise": ("Ruled out by {field}.", "Durch {field} ausgeschlossen."),
    "no_price": (
        "It has no price that applies, so it cannot be ranked by cost.",
        "Ohne passenden Preis lässt es sich nicht nach Kosten reihen.",
    ),
    "out_of_scope": ("{advice}", "{advice}"),
    "too_thick": (
        "Reinforcement may be {limit} mm thick at the most.",
        "Eine Verstärkung darf höchstens {limit} mm dick sein.",
    ),
    "small_washer": (
        "A larger washer is on offer for this bolt.",
        "Für diesen Bolzen steht eine größere Scheibe zur Wahl.",
    ),
    "does_not_fit": (
        "No layout of it keeps this rule: {title}.",
        "Keine Anordnung hält diese Regel ein: {title}.",
    ),
    "no_length": (
        "None of its lengths anchors on both sides of the crack and stays within the beam.",
        "Keine seiner Längen verankert beiderseits des Risses und bleibt im Träger.",
    ),
    "no_full_reach": (
        "None of its lengths reaches 0.7 of the depth past the crack and stays within the beam.",
        "Keine seiner Längen reicht 0,7 der Resthöhe über den Riss hinaus und bleibt im Träger.",
    ),
    "no_room": (
        "The member has no room for the plates and fasteners with the values that are fixed.",
        "Mit den festgelegten Werten finden Bleche und Verbindungsmittel im Stab keinen Platz.",
    ),
    "too_long": (
        "The plates would be longer or wider than the member.",
        "Die Bleche würden länger oder breiter als der Stab.",
    ),
    "washers_overlap": (
        "Its washers would overlap each other or the member's edge.",
        "Die Scheiben würden einander oder den Rand des Stabes überdecken.",
    ),
    "too_weak": (
        "Every layout that fits fails a check, among them: {title}.",
        "Jede passende Anordnung verfehlt einen Nachweis, darunter: {title}.",
    ),
    "obstacle": (
        "With it the timber would still fail: {title}.",
        "Auch damit wäre für das Holz nicht erfüllt: {title}.",
    ),
    "small_holes": (
        "Holes this small take no reinforcement.",
        "So kleine Durchbrüche werden nicht verstärkt.",
    ),
    "opposite_side": (
        "A notch opposite the support takes no reinforcement.",
        "Eine Ausklinkung gegenüber dem Auflager wird nicht verstärkt.",
    ),
    "no_partner": (
        "No product that it could go with is on offer.",
        "Es steht kein Produkt zur Wahl, mit dem es sich verwenden ließe.",
    ),
    "other_grade": (
        "Another grade of its diameter does as well or better; options.all_grades lists each.",
        "Eine andere Güte desselben Durchmessers ist ebenso gut oder besser; options.all_grades "
        "zeigt alle.",
    ),
    "past_limit": (
        "It holds, but ranks below the first {limit}.",
        "Es ist tragfähig, liegt aber hinter den ersten {limit}.",
    ),
    "outranked": (
        "No listed design is better for using it.",
        "Keine der aufgeführten Lösungen wird damit besser.",
    ),
}
_REMEDIES = {
    "stronger_timber": (
        "Take a larger section or a stronger timber, or lessen the load.",
        "Einen größeren Querschnitt oder ein festeres Holz wählen oder die Last verringern.",
    ),
    "shallower_notch": (
        "Leave more depth at the notch, or take a wider beam or a stronger timber.",
        "Mehr Resthöhe belassen oder einen breiteren Träger oder ein festeres Holz wählen.",
    ),
    "smaller_hole": (
        "Make the hole smaller, move it to where the forces are less, or take a larger section.",
        "Den Durchbruch verkleinern, an eine weniger beanspruchte Stelle legen oder einen "
        "größeren Querschnitt wählen.",
    ),
    "given_screws": (
        "The screws in support.reinforcement are kept as given; leave them out to have them sized.",
        "Die Schrauben in support.reinforcement bleiben wie angegeben; ohne die Angabe werden "
        "sie bemessen.",
    ),
    "no_bearing_screw": (
        "No screw on offer mends the bearing.",
        "Keine der Schrauben, die zur Wahl stehen, verstärkt das Auflager ausreichend.",
    ),
    "longer_contact": (
        "A contact length of {length} mm would hold without screws.",
        "Eine Auflagerlänge von {length} mm käme ohne Schrauben aus.",
    ),
    "corner_past_contact": (
        "A longer contact must still end before the notch corner.",
        "Auch ein längeres Auflager muss vor der Ausklinkungsecke enden.",
    ),
    "wider_contact": (
        "A contact as wide as the beam would help.",
        "Ein Auflager über die volle Trägerbreite würde helfen.",
    ),
    "longer_overhang": (
        "More overhang would spread the force and give screws their end distance.",
        "Mehr Überstand verteilt die Kraft und gibt Schrauben ihren Endabstand.",
    ),
}
_LAYOUTS = {
    "unreinforced": ("No reinforcement", "Ohne Verstärkung"),
    "bars": ("{count} × {name}, {diameter} × {length} mm",) * 2,
    "predrilled": ("{layout}, pre-drilled", "{layout}, vorgebohrt"),
    "glued": ("{layout}, glued with {adhesive}", "{layout}, eingeklebt mit {adhesive}"),
    "plates": ("{count} × {name}, {length} × {width} × {thickness} mm",) * 2,
    "at_support": ("At the support: {layout}", "Am Auflager: {layout}"),
    "pattern": ("{per_row} × {rows} {name}",) * 2,
    "joint": ("{layout}; plates: {plates}", "{layout}; Bleche: {plates}"),
    "clamped": (
        "{layout}, {count} of them clamping bolts",
        "{layout}, davon {count} als Passbolzen",
    ),
}
_REFUSALS = {
    "unknown_manufacturer": (
        'The catalogue has no manufacturer "{name}".',
        'Der Katalog kennt keinen Hersteller "{name}".',
    ),
    "not_a_panel": (
        "{product} is not made as a panel; glued plates are chosen from LVL.",
        "{product} gibt es nicht als Platte; Verstärkungsplatten werden aus LVL gewählt.",
    ),
    "prices_needed": ("Ranking by cost needs prices.", "Die Reihung nach Kosten braucht Preise."),
    "amount_needed": ("A price needs an amount.", "Ein Preis braucht einen Betrag."),
    "not_for_kind": (
        "This does not apply to {product}, which is of the kind {kind}.",
        "Das gilt nicht für {product}, ein Produkt der Art {kind}.",
    ),
    "priced_twice": ("{product} has this price already.", "{product} hat diesen Preis schon."),
    "length_not_offered": (
        "The catalogue has {product} in no length of {length} mm.",
        "Der Katalog führt {product} nicht in der Länge {length} mm.",
    ),
    "fixed_values_conflict": ("This contradicts {other}.", "Das widerspricht {other}."),
    "too_much_effort": (
        "Holes × (loads × options.limit + products tried) is {effort}; the limit is {limit}.",
        "Durchbrüche × (Lasten × options.limit + geprüfte Produkte) ergibt {effort}; die Grenze "
        "ist {limit}.",
    ),
    "too_many_combinations": (
        "The products on offer combine in more ways than the limit of {limit}. Fix or filter some.",
        "Die Produkte ergeben mehr Kombinationen als die Grenze von {limit}. Einige festlegen "
        "oder filtern.",
    ),
    "too_many_layouts": (
        "The search reached its limit of {limit} layouts. Fix some values or filter the products.",
        "Die Suche hat ihre Grenze von {limit} Anordnungen erreicht. Werte festlegen oder "
        "Produkte filtern.",
    ),
}
WORDS = _OUTCOMES | _REASONS | _REMEDIES | _LAYOUTS | _REFUSALS


def say(key: str, language: Language, **values: object) -> str:
    return fill(WORDS[key][language == "de"], language, values)
