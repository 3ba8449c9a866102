"""Headings, column titles and sentences."""

DOCUMENT = {
    "calculation": ("Structural calculation", "Statischer Nachweis"),
    "according_to": ("to {standard}", "nach {standard}"),
    "verdict=pass": ("Design passes", "Nachweis erfüllt"),
    "verdict=fail": ("DESIGN FAILS", "NACHWEIS NICHT ERFÜLLT"),
    "status=pass": ("passes", "erfüllt"),
    "status=fail": ("FAILS", "NICHT ERFÜLLT"),
    "status=info": ("not counted", "nur informativ"),
    "highest_utilisation": ("Highest utilisation", "Höchste Ausnutzung"),
    "rules_failed": ("Rules not met: {rules}", "Nicht eingehalten: {rules}"),
    "own_factors": ("Own factors in place of the code's", "Eigene Beiwerte statt derer der Norm"),
    "one_warning": (
        "Read the warning after the checks.",
        "Der Hinweis nach den Nachweisen ist zu beachten.",
    ),
    "several_warnings": (
        "Read the {count} warnings after the checks.",
        "Die {count} Hinweise nach den Nachweisen sind zu beachten.",
    ),
    "footer": (
        "timberjoin {version} · catalogue revision {revision} · {day}",
        "timberjoin {version} · Katalogrevision {revision} · {day}",
    ),
    "page": ("Page", "Seite"),
    "of": ("of", "von"),
    "utilisations": ("Utilisations", "Ausnutzungen"),
    "worst_hole_only": ("each check at its worst hole", "je Nachweis der maßgebende Durchbruch"),
    "number": ("No.", "Nr."),
    "check": ("Check", "Nachweis"),
    "load": ("Load", "Last"),
    "demand": ("Demand", "Einwirkung"),
    "resistance": ("Resistance", "Widerstand"),
    "result": ("Result", "Ergebnis"),
    "inputs": ("Inputs", "Eingaben"),
    "basis": ("General", "Allgemein"),
    "loads": ("Design loads", "Bemessungslasten"),
    "hole_number": ("Hole", "Durchbruch"),
    "forces_at_holes": (
        "Design forces at the holes",
        "Bemessungsschnittgrößen an den Durchbrüchen",
    ),
    "left_edge": ("Left", "Links"),
    "right_edge": ("Right", "Rechts"),
    "tension_positive": ("Tension +", "Zug +"),
    "governing_forces_only": (
        "All {count} sets of forces were checked. Those that govern a check are printed; the "
        "embedded request has them all.",
        "Alle {count} Schnittgrößensätze wurden nachgewiesen. Gedruckt sind die maßgebenden; die "
        "eingebettete Anfrage enthält alle.",
    ),
    "yes": ("yes", "ja"),
    "no": ("no", "nein"),
    "values_used": ("Further values in the formulas", "Weitere Werte in den Formeln"),
    "of_timber": ("Timber", "Holz"),
    "of_product": ("Fasteners and steel", "Verbindungsmittel und Stahl"),
    "of_code": ("Factors of the code", "Beiwerte der Norm"),
    "of_geometry": ("Geometry", "Geometrie"),
    "of_load": ("Governing loads", "Maßgebende Lasten"),
    "see_checks": ("see the checks", "siehe Nachweise"),
    "checks": ("Checks", "Nachweise"),
    "checks_at_hole": ("Checks at hole {holes}", "Nachweise am Durchbruch {holes}"),
    "how_to_read": (
        "Formulas are in N and mm. Nothing is rounded in the calculation; a value that is put in "
        "has as many digits as the printed result needs. A step without a clause has that of its "
        "check.",
        "Die Formeln gelten in N und mm. Gerechnet wird ungerundet; eingesetzte Werte haben so "
        "viele Stellen, wie das gedruckte Ergebnis braucht. Für einen Schritt ohne Fundstelle "
        "gilt die seines Nachweises.",
    ),
    "worst_load": ("Load {load} governs", "Maßgebend ist Last {load}"),
    "from_above": ("From above", "Von oben"),
    "rules": ("Rules of detailing and scope", "Konstruktive Regeln und Anwendungsgrenzen"),
    "remedies": ("What would meet the failed rules", "Abhilfe bei nicht eingehaltenen Regeln"),
    "rule": ("Rule", "Regel"),
    "actual": ("Provided", "Vorhanden"),
    "least": ("Min.", "Min."),
    "most": ("Max.", "Max."),
    "clause": ("Clause", "Fundstelle"),
    "warnings": ("Warnings", "Hinweise"),
    "parts": ("Parts list", "Stückliste"),
    "count": ("Number", "Anzahl"),
    "holes_filled": ("for {count}", "für {count}"),
    "part": ("Part", "Teil"),
    "product": ("Product", "Produkt"),
    "size": ("Size [mm]", "Abmessungen [mm]"),
    "steel_mass": ("Steel, nominal [kg]", "Stahl, Nennmasse [kg]"),
    "parts_of_shear-reinforcement": (
        "Listed for one screw. Their number follows from the length of the reinforced zone.",
        "Angegeben ist eine Schraube. Die Anzahl folgt aus der Länge des verstärkten Bereichs.",
    ),
    "parts_of_fastener": (
        "The length is the least that the embedments need.",
        "Die Länge ist die für die Einbindelängen mindestens nötige.",
    ),
    "parts_of_tension-joint": (
        "For one member end. Plates and fasteners are listed as far as they lie in the timber.",
        "Für ein Stabende. Bleche und Verbindungsmittel sind erfasst, soweit sie im Holz liegen.",
    ),
    "installation": ("Installation", "Ausführung"),
    "drill": ("Drill Ø{diameter} mm in the timber.", "Im Holz mit Ø{diameter} mm vorbohren."),
    "predrilled": (
        "Drill first, with the diameter that the approval gives.",
        "Mit dem Durchmesser nach Zulassung vorbohren.",
    ),
    "not_predrilled": ("Designed without pre-drilling.", "Ohne Vorbohren bemessen."),
    "sources": ("Basis of the calculation", "Grundlagen"),
    "standards": ("Standards: {standards}", "Normen: {standards}"),
    "also_cited": ("Also cited: {documents}", "Außerdem herangezogen: {documents}"),
    "computed_with": (
        "Computed by timberjoin {version} with revision {revision} of the catalogue. Approvals "
        "are judged as of {day}.",
        "Berechnet mit timberjoin {version} und Revision {revision} des Katalogs. Stichtag für "
        "die Zulassungen ist der {day}.",
    ),
    "request_embedded": (
        "The request is embedded in this file, so that the calculation can be run again.",
        "Die Anfrage ist in diese Datei eingebettet, damit sich die Berechnung wiederholen lässt.",
    ),
    "request": ("The request, to run again", "Die Anfrage, zum erneuten Berechnen"),
    "products": ("Products and approvals", "Produkte und Zulassungen"),
    "id": ("Id", "Kennung"),
    "manufacturer": ("Manufacturer", "Hersteller"),
    "approval": ("Approval", "Zulassung, Norm"),
    "edition": ("Edition", "Ausgabe"),
    "unknown": ("not known", "nicht bekannt"),
    "evidence": ("Evidence", "Beleg der Werte"),
    "evidence=document": ("the document", "aus dem Dokument"),
    "evidence=cross_checked": ("cross-checked", "gegengeprüft"),
    "evidence=single_source": ("single source", "Einzelquelle"),
    "review": ("Review", "Prüfung"),
    "needs_review": (
        "A program made this calculation. Before anything is built from it, a qualified engineer "
        "must review its inputs, its results, and the product values against their approvals.",
        "Diese Berechnung hat ein Programm erstellt. Vor der Ausführung muss eine fachkundige "
        "Ingenieurin oder ein fachkundiger Ingenieur die Eingaben, die Ergebnisse und die "
        "Produktwerte anhand der Zulassungen prüfen.",
    ),
    "prepared_by": ("Prepared: name, date, signature", "Aufgestellt: Name, Datum, Unterschrift"),
    "checked_by": ("Checked: name, date, signature", "Geprüft: Name, Datum, Unterschrift"),
}
