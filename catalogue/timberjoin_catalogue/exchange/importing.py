"""An import: each row creates or updates one entry, and all are written or none."""

from collections import defaultdict
from collections.abc import Collection
from contextlib import suppress
from difflib import get_close_matches
from typing import Any

import msgspec
from msgspec.structs import asdict

from timberjoin_catalogue.changes import (
    Entry,
    EntryKey,
    WriteOptions,
    WriteResult,
    entry_at,
    key_of,
)
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.edits import tidy, tidy_text
from timberjoin_catalogue.exchange import limits
from timberjoin_catalogue.exchange.cells import CellReader
from timberjoin_catalogue.exchange.columns import COLUMNS, ROW_TYPES, Column, kind_of
from timberjoin_catalogue.exchange.read_text import read_text
from timberjoin_catalogue.exchange.sheets import (
    CellError,
    Reading,
    Row,
    Sheet,
    file_error,
    shortened,
)
from timberjoin_catalogue.plausibility import implausible
from timberjoin_catalogue.refusals import SchemaError, UnprocessableError
from timberjoin_catalogue.snapshot import Catalogue, normal_id
from timberjoin_catalogue.store import Store

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def import_file(store: Store, content: bytes, options: WriteOptions) -> WriteResult:
    # The slow work comes before the write lock. It is repeated only if another write came first.
    reading, seen = read_file(content), store.newest()
    entries = entries_from(reading, seen)
    return store.write(
        lambda current: entries if current is seen else entries_from(reading, current),
        "import",
        options,
    )


def read_file(content: bytes) -> Reading:
    """The format is told from the content."""
    limits.enforce(len(content), limits.MAX_FILE_BYTES, "bytes")
    reading = Reading()
    if content.startswith(_ZIP):
        from timberjoin_catalogue.exchange.read_xlsx import read_xlsx  # openpyxl is slow to load.

        read_xlsx(content, reading)
    elif content.startswith(_OLD_OFFICE):
        raise file_error(
            "unknown_format", "the file is XLS, or has a password; save it as plain XLSX"
        )
    else:
        read_text(content, reading)
    if not reading.sheets and not reading.faults:
        raise file_error("empty_file", "the file holds no table")
    return reading


def entries_from(reading: Reading, current: Catalogue) -> list[Entry]:
    """The rows laid over `current`, or an `UnprocessableError` with every fault of the file."""
    editions = defaultdict(set)
    for number, edition in current.approvals:
        editions[number].add(edition or "")
    entries: dict[EntryKey, Entry] = {}
    first_rows: dict[EntryKey, str] = {}
    for sheet in reading.sheets:
        cells = CellReader(sheet)
        for row in sheet.rows:
            reader = _RowReader(reading, sheet, row, cells, editions)
            if entry := reader.entry(current):
                key = key_of(entry)
                first = first_rows.setdefault(key, f"{sheet.name or ''} row {row.number}".strip())
                if entries.setdefault(key, entry) != entry:
                    field = "id" if key[0] == "product" else "number"
                    reader.fault(field, "duplicate_row", f"is also in {first}, with other values")
    if reading.faults:
        raise UnprocessableError(*reading.faults)
    return list(entries.values())


class _RowReader:
    def __init__(
        self,
        reading: Reading,
        sheet: Sheet,
        row: Row,
        cells: CellReader,
        editions: dict[str, set[str]],
    ) -> None:
        self._reading, self._sheet, self._row = reading, sheet, row
        self._cells, self._editions = cells, editions
        self._given: Collection[str] = row.cells if sheet.is_json else sheet.headers
        self._faulty: set[str] = set()

    def fault(self, field: str, cause: str, message: str, nearest: Collection[str] = ()) -> None:
        if field not in self._faulty:
            self._faulty.add(field)
            self._reading.add_fault(
                self._sheet, self._row.number, field, cause, message, tuple(nearest)
            )

    def entry(self, current: Catalogue) -> Entry | None:
        if not (kind := self._kind(current)):
            return None
        columns = COLUMNS[kind]
        key = self._key(kind)
        before = entry_at(current, key) if key else None
        if before and kind_of(before) != kind:
            self.fault("kind", "kind_changed", f"this id is a {kind_of(before)}, and stays one")
        if self._faulty:
            return None
        values = asdict(before) if before else {}
        for field in self._row.cells.keys() - columns.keys() - {"kind"}:
            nearest = get_close_matches(field[:80], list(columns))
            self.fault(shortened(field), "unknown_field", f"is no field of a {kind}", nearest)
        for column in columns.values():
            if column.name in self._given:
                self._take(column, values)
        if not (entry := self._typed(kind, values)):
            return None
        for fault in implausible(entry) if entry != before else ():
            self.fault(fault.field, fault.cause, fault.message)
        return entry

    def _kind(self, current: Catalogue) -> str | None:
        """As the row says; else that of its id, of the sheet's name, or of the columns."""
        kinds = ", ".join(ROW_TYPES)
        if (stated := self._row.cells.get("kind")) is not None:
            if (kind := shortened(stated).lower()) in ROW_TYPES:
                return kind
            self.fault("kind", "not_a_choice", f"{shortened(stated)!r} is not one of {kinds}")
            return None
        if product := current.find(str(self._row.cells.get("id"))):
            return product.kind
        if (named := (self._sheet.name or "").lower().removesuffix("s")) in ROW_TYPES:
            return named
        fitting = [k for k, columns in COLUMNS.items() if self._row.cells.keys() <= columns.keys()]
        if len(fitting) == 1:
            return fitting[0]
        product_id = shortened(self._row.cells.get("id", ""))
        message = f"is required, since {product_id!r} is not in the catalogue: one of {kinds}"
        self.fault("kind", "missing", message, current.nearest_ids(product_id))
        return None

    def _key(self, kind: str) -> EntryKey | None:
        values: dict[str, Any] = {}
        for field in ("number", "edition") if kind == "approval" else ("id",):
            if field in self._given:
                self._take(COLUMNS[kind][field], values)
            else:
                self.fault(field, "missing", f"is required to tell which {kind} is meant")
        if not all(isinstance(value, str | None) for value in values.values()):
            return None
        if kind == "approval":
            number, edition = (tidy_text(values.get(name) or "") for name in ("number", "edition"))
            return "approval", number, edition
        return "product", values.get("id") or "", ""

    def _take(self, column: Column, values: dict[str, Any]) -> None:
        field = column.name
        cell, before = self._row.cells.get(field), values.get(field)
        if self._sheet.is_json:
            values[field] = cell
        elif cell is not None:
            number = str(values.get("approval") or values.get("number"))
            try:
                values[field] = self._cells.value(cell, column, before, self._editions[number])
            except CellError as error:
                self.fault(field, error.cause, error.message)
        elif before and field in self._row.cut_off:
            message = "the row ends before this column; end it with delimiters to empty the rest"
            self.fault("", "short_row", f"{field}: {message}")
        elif column.required:
            self.fault(field, "missing", "is required")
        elif column.default in (None, ()):  # A field that cannot be unknown keeps its value.
            values[field] = column.default
        if field == "id" and isinstance(product_id := values.get(field), str):
            values[field] = normal_id(product_id)

    def _typed(self, kind: str, values: dict[str, Any]) -> Entry | None:
        if not self._faulty:
            with suppress(msgspec.ValidationError, UnicodeError):
                return tidy(msgspec.convert(values, ROW_TYPES[kind]))
        # Field by field, to find every fault and not only the first.
        for field, column in COLUMNS[kind].items():
            if field in values:
                try:
                    values[field] = convert(values[field], column.annotation)
                except SchemaError as error:
                    fault = error.faults[0]
                    self.fault(
                        field, fault.cause, fault.message + _quoted(values[field], fault.field)
                    )
                except UnicodeError:
                    self.fault(field, "bad_characters", "has half of a surrogate pair")
            elif column.required:
                self.fault(field, "missing", "is required")
        return None if self._faulty else tidy(ROW_TYPES[kind](**values))


def _quoted(value: object, place: str) -> str:
    """What was read, where the cell's text may not show it."""
    if place and isinstance(value, list):
        value = value[int(place[1:].partition("]")[0])]
    return f", but is {value:g}" if isinstance(value, float) else ""
