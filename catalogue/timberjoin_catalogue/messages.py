"""Why a write or an import is refused, in English and German.

A key is the fault's cause. Where one cause has several wordings, a point and a word follow.
`{detail}` is a library's own English, which the German leaves out.
"""

from collections.abc import Sequence
from decimal import Decimal

from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.refusals import Fault


class Message:
    """A refusal that is worded once the language is known."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.key, self.values = key, values

    def words(self, language: Language) -> str:
        mark = "," if language == "de" else "."
        values = {
            name: f"{value:g}".replace(".", mark) if isinstance(value, float | Decimal) else value
            for name, value in self.values.items()
        }
        return MESSAGES[self.key][language == "de"].format_map(values)

    def fault(self, field: str, language: Language, nearest: Sequence[str] = ()) -> Fault:
        return Fault(field, self.key.partition(".")[0], self.words(language), nearest)


_WRITES = {
    "stale_revision": (
        "the catalogue is at revision {revision} now",
        "der Katalog steht inzwischen bei Revision {revision}",
    ),
    "stale_revision.header": (
        'must be one ETag of a list or an export, or a revision, as "7"',
        'muss das ETag einer Liste oder eines Exports sein oder eine Revision wie "7"',
    ),
    "stale_product": (
        "the product has changed since it was read",
        "das Produkt wurde geändert, seit es gelesen wurde",
    ),
    "stale_product.absent": ("no such product", "dieses Produkt gibt es nicht"),
    "product_exists": ("the product exists already", "das Produkt gibt es schon"),
    "other_id": ("must be the id in the path", "muss die Kennung aus dem Pfad sein"),
    "unknown_revision": (
        "there is no revision {revision}; the newest is {newest}",
        "Revision {revision} gibt es nicht; die neueste ist {newest}",
    ),
    "first_revision": ("nothing came before it", "vor dieser Revision gab es keine"),
    "changed_since": (
        "a later revision changed it again in {id}",
        "wurde bei {id} in einer späteren Revision erneut geändert",
    ),
    "kind_changed": (
        "{id} is a {kind}, and stays one",
        "{id} ist von der Art {kind}; sie lässt sich nicht ändern",
    ),
    "duplicate_approval": (
        "the catalogue already has this number, as {known}; write it that way",
        "der Katalog hat diese Nummer schon als {known}; bitte ebenso schreiben",
    ),
    "missing.edition": (
        "is required, since each edition of {number} ends on its own: {known}",
        "ist erforderlich, da jede Ausgabe von {number} für sich endet: {known}",
    ),
    "duplicate_edition": (
        "{number} already has this edition, as {known}; write it that way",
        "{number} hat diese Ausgabe schon als {known}; bitte ebenso schreiben",
    ),
    "name_mismatch": (
        '"{german}" is the German for "{known}", not for "{name}"; change it too, or empty it',
        "„{german}“ steht für „{known}“, nicht für „{name}“; bitte ebenfalls ändern oder leeren",
    ),
}

_VALUES = {
    "missing": ("is required", "fehlt"),
    "missing.blank": ("must not be blank", "darf nicht leer sein"),
    "missing.with": ("is required with {other}", "ist bei {other} erforderlich"),
    "missing.lvl": ("is required for LVL", "ist bei Furnierschichtholz erforderlich"),
    "missing.use": ("is required for the use {use}", "ist für die Verwendung {use} erforderlich"),
    "missing.cut": ("is required if it is cut to length", "ist bei Zuschnitt erforderlich"),
    "missing.lengths": (
        "is required, or min_ and max_length_mm",
        "ist erforderlich, oder min_ und max_length_mm",
    ),
    "not_used": (
        "is not used by {model}; leave it empty",
        "wird bei {model} nicht verwendet; bitte leer lassen",
    ),
    "garbled_text": (
        "has {found}, a sign of text that was read in the wrong encoding",
        "enthält {found}; der Text wurde wohl in der falschen Kodierung gelesen",
    ),
    "implausible.range": (
        "{value} does not fit {basis} {scale}; plausible is {low} to {high}",
        "{value} passt nicht zu {basis} {scale}; plausibel ist {low} bis {high}",
    ),
    "implausible.order": (
        "{lesser} {low} must not exceed {greater} {high}",
        "{lesser} {low} darf {greater} {high} nicht überschreiten",
    ),
    "implausible.above": ("must not exceed {other}", "darf {other} nicht überschreiten"),
    "implausible.below": ("must not be less than {other}", "darf {other} nicht unterschreiten"),
    "implausible.not_rising": (
        "must rise from each value to the next",
        "muss von Wert zu Wert steigen",
    ),
    "implausible.rising": ("must not rise with {basis}", "darf mit {basis} nicht steigen"),
    "implausible.count": (
        "has {have} values, and needs one for each of the {need} in {basis}",
        "hat {have} Werte, braucht aber einen für jeden der {need} in {basis}",
    ),
    "implausible.twice": ("names a value twice", "nennt einen Wert doppelt"),
}

_CELLS = {
    "not_a_choice": ("{text!r} is not one of {choices}", "„{text}“ ist keines von {choices}"),
    "not_a_number": (
        "{text!r} is not a number; leave out units, and leave the unknown empty",
        "„{text}“ ist keine Zahl; bitte Einheiten weglassen und Unbekanntes leer lassen",
    ),
    "ambiguous_number": (
        "{text} is ambiguous: {mark!r} may be a decimal mark or a thousands separator. "
        "Write {small} or {large}",
        "{text} ist mehrdeutig: „{mark}“ kann Dezimal- oder Tausendertrennzeichen sein. "
        "Bitte {small} oder {large} schreiben",
    ),
    "date_for_number": (
        "{text} is a date. German Excel makes one of a number such as 4.6: "
        "type it again with a decimal comma",
        "{text} ist ein Datum. Excel macht eines aus einer Zahl wie 4.6: "
        "bitte mit Dezimalkomma neu eingeben",
    ),
    "date_for_text": (
        "is the date {day}; format the cell as text, and type it again",
        "ist das Datum {day}; bitte die Zelle als Text formatieren und neu eingeben",
    ),
    "not_a_date": (
        "{text!r} is not a date; write it as 2019-09-12",
        "„{text}“ ist kein Datum; bitte wie 12.09.2019 schreiben",
    ),
    "ambiguous_date": (
        "{text} is ambiguous: day and month may be in either order. Write {first} or {second}",
        "{text} ist mehrdeutig: Tag und Monat können vertauscht sein. "
        "Bitte {first} oder {second} schreiben",
    ),
    "ambiguous_date.serial": (
        "{text} may be a spreadsheet's count of days. Write {day}, or '{text} for the text",
        "{text} kann ein als Zahl formatiertes Datum sein. Bitte {day} schreiben, "
        "oder '{text} für den Text",
    ),
    "formula_error": ("has the error {text}", "enthält den Fehler {text}"),
    "formula_without_value": (
        "has a formula without its result; open the file in Excel and save it",
        "enthält eine Formel ohne Ergebnis; bitte die Datei in Excel öffnen und speichern",
    ),
    "merged_cell": (
        "is merged with another cell; give each cell its own value",
        "ist mit einer anderen Zelle verbunden; jede Zelle braucht ihren eigenen Wert",
    ),
    "wrong_type.time": (
        "has the time {time}, which no column takes",
        "enthält die Uhrzeit {time}, die in keine Spalte passt",
    ),
    "bad_characters": ("has half of a surrogate pair", "enthält ein unvollständiges Zeichen"),
    "limit_exceeded.characters": (
        "has more than the limit of {limit:,} characters",
        "überschreitet die Grenze von {limit} Zeichen",
    ),
}

_ROWS = {
    "no_header": (
        "has no header: a row with `id` (for approvals `number`) and another column",
        "hat keine Kopfzeile: eine Zeile mit „id“ (bei Zulassungen „number“) und einer weiteren "
        "Spalte",
    ),
    "no_header.sheet": (
        "has no header: a row with `id` (for approvals `number`) and another column. "
        "A sheet whose name begins with # is skipped",
        "hat keine Kopfzeile: eine Zeile mit „id“ (bei Zulassungen „number“) und einer weiteren "
        "Spalte. Ein Blatt, dessen Name mit # beginnt, wird übersprungen",
    ),
    "unknown_column": (
        "is not a known column. One whose header begins with # is skipped",
        "ist keine bekannte Spalte. Beginnt die Überschrift mit #, wird die Spalte übersprungen",
    ),
    "duplicate_column": ("is in the header twice", "steht zweimal in der Kopfzeile"),
    "no_column": (
        "column {place} has {text!r} but no header. A decimal comma or a delimiter in a text may "
        "have shifted the row",
        "Spalte {place} enthält „{text}“, hat aber keine Überschrift. Ein Dezimalkomma oder ein "
        "Trennzeichen in einem Text kann die Zeile verschoben haben",
    ),
    "short_row": (
        "{column}: the row ends before this column; end it with delimiters to empty the rest",
        "{column}: die Zeile endet vor dieser Spalte; um den Rest zu leeren, bitte mit "
        "Trennzeichen auffüllen",
    ),
    "duplicate_row": (
        "is also in row {row}, with other values",
        "steht mit anderen Werten auch in Zeile {row}",
    ),
    "duplicate_row.sheet": (
        "is also in {sheet} row {row}, with other values",
        "steht mit anderen Werten auch in {sheet}, Zeile {row}",
    ),
    "unknown_field": ("is no field of a {kind}", "ist kein Feld der Art {kind}"),
    "unknown_field.list": (
        "an import holds only the lists `products` and `approvals`",
        "ein Import enthält nur die Listen „products“ und „approvals“",
    ),
    "wrong_type.entry": ("must be an object", "muss ein Objekt sein"),
    "missing.kind": (
        "is required, since {id!r} is not in the catalogue: one of {kinds}",
        "ist erforderlich, da „{id}“ nicht im Katalog steht: eines von {kinds}",
    ),
    "missing.new": (
        "is required, since {id!r} is not in the catalogue",
        "ist erforderlich, da „{id}“ nicht im Katalog steht",
    ),
    "missing.key": (
        "is required to tell which {kind} is meant",
        "ist erforderlich, um den Eintrag der Art {kind} zu bestimmen",
    ),
    # What follows the schema's own refusal of a number.
    "value_read": ("{refusal}, but is {value}", "{refusal}, ist aber {value}"),
}

_FILES = {
    "empty_file": ("the file holds no table", "die Datei enthält keine Tabelle"),
    "unknown_format": (
        "the file is XLS, or has a password; save it as plain XLSX",
        "die Datei ist eine XLS-Datei oder hat ein Kennwort; bitte als einfache XLSX speichern",
    ),
    "unknown_format_version": (
        "is {version}, and this release reads up to {newest}",
        "ist {version}; diese Programmversion liest bis {newest}",
    ),
    "unknown_encoding": (
        "the file is not UTF-8, UTF-16 or Windows-1252; save it as XLSX or as CSV UTF-8",
        "die Datei ist nicht in UTF-8, UTF-16 oder Windows-1252 kodiert; bitte als XLSX oder als "
        "CSV UTF-8 speichern",
    ),
    "malformed_csv": (
        "a quotation mark is out of place or never closed, or a cell is huge ({detail})",
        "ein Anführungszeichen steht falsch oder wird nie geschlossen, oder eine Zelle ist zu groß",
    ),
    "malformed_xlsx": (
        "the file is not a whole XLSX workbook ({detail})",
        "die Datei ist keine vollständige XLSX-Arbeitsmappe",
    ),
    "malformed_json": (
        "not valid JSON in line {line}, column {column} ({detail})",
        "kein gültiges JSON in Zeile {line}, Spalte {column}",
    ),
    "malformed_json.repeat": (
        "not valid JSON: an object has {name!r} twice",
        "kein gültiges JSON: ein Objekt enthält „{name}“ zweimal",
    ),
    "malformed_json.number": (
        "not valid JSON: a number has too many digits",
        "kein gültiges JSON: eine Zahl hat zu viele Stellen",
    ),
    "too_deep": ("the JSON is nested too deeply", "das JSON ist zu tief verschachtelt"),
    "too_many_faults": (
        "reading stopped at the limit of {limit:,} faults",
        "das Lesen endete an der Grenze von {limit} Fehlern",
    ),
}

_COUNTED = {
    "bytes": ("bytes", "Bytes"),
    "unpacked": ("bytes when unpacked", "Bytes nach dem Entpacken"),
    "row_bytes": ("bytes in one row", "Bytes in einer Zeile"),
    "parts": ("parts", "Teilen"),
    "tags": ("XML tags", "XML-Tags"),
    "sheets": ("sheets", "Blättern"),
    "rows": ("rows", "Zeilen"),
    "columns": ("columns", "Spalten"),
    "cells": ("cells", "Zellen"),
    "values": ("values", "Werten"),
}
_LIMITS = {
    f"limit_exceeded.{what}": (
        f"the file has more than the limit of {{limit:,}} {english}",
        f"die Datei überschreitet die Grenze von {{limit}} {german}",
    )
    for what, (english, german) in _COUNTED.items()
}

MESSAGES = _WRITES | _VALUES | _CELLS | _ROWS | _FILES | _LIMITS
