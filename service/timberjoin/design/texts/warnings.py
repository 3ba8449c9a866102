"""Warnings by id, and the other sentences of a result."""

WARNINGS = {
    "single_source_data": (
        "The data of {product} rest on one secondary source.",
        "Die Daten von {product} beruhen auf einer einzigen Sekundärquelle.",
    ),
    "product_withdrawn": (
        "{product} has been withdrawn from the catalogue.",
        "{product} ist im Katalog zurückgezogen.",
    ),
    "approval_lapsed": ("{approval} for {product} {state}.", "{approval} für {product} {state}."),
    "method_borrowed": (
        "This code has no method for this case; that of the German annex is used.",
        "Diese Norm regelt den Fall nicht; es gilt das Verfahren des deutschen Nationalen Anhangs.",
    ),
    "own_factors": (
        "The request's own {factor} = {value} replaces the code's.",
        "Der eigene Wert {factor} = {value} ersetzt den der Norm.",
    ),
    "own_screw": (
        "The screw's figures come from the request; its approval and its corrosion protection "
        "for the service class are not checked.",
        "Die Schraubenwerte sind eigene Angaben; Zulassung und Korrosionsschutz für die "
        "Nutzungsklasse sind nicht geprüft.",
    ),
    "own_plate_material": (
        "The plates' strength comes from the request; they are taken as plywood fit for the "
        "service class.",
        "Die Plattenfestigkeit ist eine eigene Angabe; angenommen ist für die Nutzungsklasse "
        "geeignetes Sperrholz.",
    ),
    "input_unused": (
        "{field} has no effect on this design.",
        "{field} hat auf diesen Nachweis keinen Einfluss.",
    ),
    "implausible_load": (
        "The utilisation is far from 1. Forces must be in kN and moments in kNm.",
        "Die Ausnutzung liegt weit von 1 entfernt. Kräfte sind in kN, Momente in kNm anzugeben.",
    ),
    "panel_thickness": (
        "The data of {product} are not given for a thickness of {thickness} mm.",
        "Die Daten von {product} sind nicht für eine Dicke von {thickness} mm angegeben.",
    ),
    "density_capped": (
        "{product} counts a density of {limit} kg/m³ at the most.",
        "Für {product} wird die Rohdichte mit höchstens {limit} kg/m³ angesetzt.",
    ),
    "length_not_stocked": (
        "{length} mm is not a stock length of {product}.",
        "{length} mm ist keine Lagerlänge von {product}.",
    ),
    "short_fastener": (
        "Fasteners shorter than {length} mm end before 0.7 of the remaining depth, and "
        "splitting at their tips is not checked.",
        "Eine Verstärkung unter {length} mm Länge endet vor dem 0,7-Fachen der Resthöhe; der "
        "Querzug an ihrem Ende ist nicht nachgewiesen.",
    ),
    "deep_recess": (
        "The fasteners are recessed by more than 0.3 of the crack's depth; splitting there is "
        "not checked.",
        "Die Verstärkung ist um mehr als das 0,3-Fache der Risstiefe versenkt; der Querzug dort"
        " ist nicht nachgewiesen.",
    ),
    "far_from_corner": (
        "The fasteners are more than {limit} mm from the corner; place them as near as is allowed.",
        "Die Verstärkung liegt mehr als {limit} mm von der Ecke entfernt; sie ist so nah wie "
        "zulässig anzuordnen.",
    ),
    "drilled_holes": (
        "The member's own design has to deduct the drilled holes.",
        "Die Bohrungen sind im Nachweis des Bauteils als Querschnittsschwächung abzuziehen.",
    ),
    "predrill_hardwood": (
        "Screws in hardwood need pre-drilling.",
        "Schrauben in Laubholz sind vorzubohren.",
    ),
    "lone_fastener": (
        "In a connection, a lone {product} would need {limit} mm of embedment. Confirm that "
        "less is allowed in a reinforcement.",
        "In einer Verbindung bräuchte eine einzelne {product} {limit} mm Einbindelänge. Es ist "
        "zu klären, ob in einer Verstärkung weniger zulässig ist.",
    ),
    "single_screw": (
        "Confirm that the screw's approval allows a connection with only one.",
        "Es ist zu klären, ob die Zulassung eine Verbindung mit nur einer Schraube erlaubt.",
    ),
    "single_fastener": (
        "The joint has one fastener, which is counted in full. Confirm that the national annex "
        "allows that: it may ask for two, or count only half.",
        "Der Anschluss hat nur ein Verbindungsmittel, das voll angesetzt ist. Es ist zu klären, "
        "ob der Nationale Anhang zwei verlangt oder nur die Hälfte anrechnet.",
    ),
    "row_near_bearing_screws": (
        "The row at the notch is nearer to the screws at the support than those may be to each "
        "other: {along} mm along the grain, or {across} mm across. How they act together is not "
        "checked.",
        "Die Verstärkung der Ausklinkung liegt näher an den Schrauben am Auflager, als diese "
        "untereinander dürfen: {along} mm längs oder {across} mm quer zur Faser. Das "
        "Zusammenwirken ist nicht nachgewiesen.",
    ),
    "bearing_unchecked": (
        "No support is given, so bearing is not checked.",
        "Ohne Angaben zum Auflager ist der Querdruck nicht nachgewiesen.",
    ),
    "next_load_assumed": (
        "No distance to the next load is given: k_c,90 is 1, and none may lie within 60 mm of "
        "the support.",
        "Ohne Abstand zur nächsten Last gilt k_c,90 = 1; innerhalb von 60 mm vom Auflager darf "
        "keine angreifen.",
    ),
    "bearing_plate": (
        "The support needs a steel plate that spreads the force evenly, with the screws flush "
        "against it. The plate is not checked.",
        "Das Auflager braucht eine Stahlplatte, die die Kraft gleichmäßig verteilt und an der "
        "die Schrauben bündig anliegen. Die Platte ist nicht nachgewiesen.",
    ),
    "opposite_face": (
        "The screws hand the force to the opposite face, which needs a steel plate, a load that"
        " bears on it, and its own check.",
        "Die Schrauben leiten die Kraft zur Gegenseite; dort sind eine Stahlplatte, eine darauf"
        " wirkende Last und ein eigener Nachweis nötig.",
    ),
    "overlap_too_short": (
        "The screws from both faces are together shorter than {limit} mm, so bearing at the "
        "tips is checked.",
        "Die Schrauben beider Seiten sind zusammen kürzer als {limit} mm; der Querdruck an den "
        "Spitzen wird daher nachgewiesen.",
    ),
    "notch_heavily_reinforced": (
        "Without its reinforcement the notch would be used more than twice over.",
        "Ohne Verstärkung wäre die Ausklinkung mehr als zweifach ausgenutzt.",
    ),
    "long_notch": (
        "The notch corner is more than a third of the remaining depth from the reaction; the "
        "factor 1.3 was derived for less.",
        "Die Ausklinkungsecke liegt mehr als ein Drittel der Resthöhe von der Auflagerkraft "
        "entfernt; der Faktor 1,3 wurde für weniger hergeleitet.",
    ),
    "steep_taper": (
        "The taper is steeper than 24°, so its edge stress, which is above 1, is not counted.",
        "Die Voute ist steiler als 24°; ihre Randspannung mit einer Ausnutzung über 1 wird "
        "nicht gewertet.",
    ),
    "reinforced_taper": (
        "The reinforcement anchors only in the timber that the taper leaves below the crack.",
        "Die Verstärkung ist nur in dem Holz verankert, das die Voute unter dem Riss übrig lässt.",
    ),
    "small_hole": (
        "Hole {holes} is small: only its net section is checked.",
        "Durchbruch {holes} ist klein: Nur der Nettoquerschnitt wird nachgewiesen.",
    ),
    "small_hole_nearby": (
        "Holes {holes} are close, and one is small; how they act together is not checked.",
        "Die Durchbrüche {holes} liegen nah beieinander, einer ist klein; ihr Zusammenwirken "
        "ist nicht nachgewiesen.",
    ),
    "envelope_method": (
        "Holes {holes} are checked as one rectangle. This is a research proposal, tested on a "
        "few beams with round holes, and no part of the code.",
        "Die Durchbrüche {holes} werden als ein umschreibendes Rechteck nachgewiesen. Das ist "
        "ein Forschungsvorschlag, an wenigen Trägern mit runden Durchbrüchen erprobt, und nicht"
        " Teil der Norm.",
    ),
    "round_the_corners": (
        "The corners of a rectangular hole should have a radius of at least 15 mm.",
        "Die Ecken eines rechteckigen Durchbruchs sollten mit mindestens 15 mm Radius "
        "ausgerundet werden.",
    ),
    "corner_radius": (
        "Hole {holes} has a corner radius under the recommended 15 mm.",
        "Der Eckradius von Durchbruch {holes} liegt unter den empfohlenen 15 mm.",
    ),
    "shear_peak_range": (
        "Hole {holes} is outside the range for which the peak shear was derived.",
        "Durchbruch {holes} liegt außerhalb des Bereichs, für den die Schubspannungsspitze "
        "hergeleitet wurde.",
    ),
    "shear_peak_exceeded": (
        "At hole {holes} the peak shear, which is not counted here, exceeds the strength.",
        "An Durchbruch {holes} überschreitet die hier nicht gewertete Schubspannungsspitze die "
        "Festigkeit.",
    ),
    "rows_at_hole": (
        "One row belongs at each corner in tension, and enters from the face nearer its crack: "
        "under a sagging moment, the lower row towards the support and the upper one away from "
        "it. Where the shear reverses or is small, all four corners need one.",
        "An jede querzugbeanspruchte Ecke gehört eine Reihe, eingebracht von dem Rand, der "
        "ihrem Riss näher liegt: bei Feldmoment unten zum Auflager hin und oben vom Auflager "
        "weg. Wechselt die Querkraft das Vorzeichen oder ist sie klein, brauchen alle vier "
        "Ecken eine.",
    ),
    "block_shear_factor": (
        "Later editions of the Austrian annex allow the factor 1.5 in block shear only where "
        "splitting is prevented.",
        "Spätere Ausgaben der ÖNORM erlauben den Faktor 1,5 beim Blockscheren nur, wenn das "
        "Aufspalten verhindert ist.",
    ),
    "mixed_failure_modes": (
        "One shear plane fails in embedment alone and another by a hinge (EN 1995-1-1 "
        "8.1.3(2)). The sum of the least modes is still a lower bound.",
        "Eine Scherfuge versagt nur durch Lochleibung, eine andere mit Fließgelenk (EN 1995-1-1"
        " 8.1.3(2)). Die Summe der Kleinstwerte bleibt eine untere Grenze.",
    ),
    "small_washer": (
        "{product} is under 3d wide or 0.3d thick.",
        "{product} ist schmaler als 3d oder dünner als 0,3d.",
    ),
    "washers_on_lvl": (
        "The washers press on the face of the LVL, whose strength the catalogue lacks; {limit} "
        "N/mm², as for the weakest softwood, is taken for it.",
        "Die Scheiben drücken auf die Deckfläche des Furnierschichtholzes, deren Festigkeit im "
        "Katalog fehlt; angesetzt sind {limit} N/mm² wie beim schwächsten Nadelholz.",
    ),
    "washers_overlap": (
        "The washers {product}, {diameter} mm wide, overlap each other or the member's edge.",
        "Die Scheiben {product} mit {diameter} mm Durchmesser überlappen einander oder den "
        "Holzrand.",
    ),
    "bolts_without_washers": (
        "The bolts need washers at least 3d wide and 0.3d thick. None are named, so no rope "
        "effect is counted.",
        "Die Bolzen brauchen Scheiben von mindestens 3d Durchmesser und 0,3d Dicke. Da keine "
        "angegeben sind, entfällt der Seileffekt.",
    ),
    "clamping_counted": (
        "Only one clamping bolt in each row, {count} in all, is counted in tension.",
        "Auf Zug wird nur ein Passbolzen je Reihe angesetzt, insgesamt {count}.",
    ),
    "shear_screw_direction": (
        "The screws must lie at 45° in the direction that puts them in tension.",
        "Die Schrauben müssen unter 45° so geneigt sein, dass sie Zug erhalten.",
    ),
    "shear_must_not_reverse": (
        "The shear force must not reverse.",
        "Die Querkraft darf ihr Vorzeichen nicht wechseln.",
    ),
    "shear_outside_zone": (
        "Outside the reinforced zone the beam needs its plain shear check.",
        "Außerhalb des verstärkten Bereichs ist der Schub unverstärkt nachzuweisen.",
    ),
    "clt_approval": (
        "The spacings and conditions in the cross-laminated timber's own approval apply as well.",
        "Zusätzlich gelten die Abstände und Bedingungen der Zulassung des Brettsperrholzes.",
    ),
    "members_unchecked": (
        "Only the screws are checked: not splitting or block failure of the members, a steel "
        "plate, or the fixing of the screws to it.",
        "Nachgewiesen sind nur die Schrauben, nicht Querzug oder Blockversagen der Hölzer, ein "
        "Stahlblech oder der Anschluss der Schrauben daran.",
    ),
}

NOTES = {
    "withdrawn": ("has been withdrawn", "ist zurückgezogen"),
    "superseded": ("has been superseded", "ist ersetzt worden"),
    "expired": ("has expired", "ist abgelaufen"),
    "not_yet_issued": ("had not been issued on that day", "war an diesem Tag noch nicht erteilt"),
    "own_screw_name": ("Own screw", "Eigene Schraube"),
    "own_plate_name": ("Own plywood", "Eigenes Sperrholz"),
    "use_reinforcement": ("reinforcement across the grain", "Querzugverstärkung"),
    "use_axial": ("axial load in a connection", "axiale Beanspruchung in Verbindungen"),
    "use_lateral": ("lateral load", "Abscheren"),
    "use_compression": ("compression", "Druck"),
    "use_shear": ("shear reinforcement", "Schubverstärkung"),
    "use_clt": ("cross-laminated timber", "Brettsperrholz"),
    "glued_rods_on_site": (
        "Follow the adhesive manufacturer's instructions, and check whether the country asks for a "
        "gluing licence.",
        "Die Anweisungen des Klebstoffherstellers sind einzuhalten; es ist zu prüfen, ob ein "
        "Eignungsnachweis zum Kleben verlangt wird.",
    ),
    "flush_on_plate": (
        "Drive the screws flush, so that both they and the timber touch the steel plate.",
        "Die Schrauben sind bündig einzudrehen, sodass sie und das Holz an der Stahlplatte "
        "anliegen.",
    ),
    "plate_holes": (
        "The holes in the plates are {diameter} mm at the most.",
        "Die Löcher in den Blechen haben höchstens {diameter} mm Durchmesser.",
    ),
    "clamping_position": (
        "The clamping bolts are fitted bolts, with no thread in a shear plane, in the line of "
        "fasteners nearest the member's end.",
        "Die Passbolzen sitzen in der Verbindungsmittelreihe am Stabende, ohne Gewinde in einer"
        " Scherfuge.",
    ),
}
