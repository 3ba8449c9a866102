"""Reading XLSX workbooks."""

import io
import re
import warnings
from collections import Counter
from collections.abc import Iterator
from datetime import date, datetime
from itertools import repeat
from typing import Any
from zipfile import ZipFile

import openpyxl
from openpyxl.utils.cell import range_boundaries

from timberjoin_catalogue.exchange import limits
from timberjoin_catalogue.exchange.columns import XLSX_VERSION_PROPERTY
from timberjoin_catalogue.exchange.errors import CellError, FileError
from timberjoin_catalogue.exchange.sheets import (
    Cell,
    DateCell,
    Reading,
    Sheet,
    require_known_version,
    shortened,
)
from timberjoin_catalogue.refusals import InputError

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb"mergeCell ref=\"([A-Z]+\d+:[A-Z]+\d+)\"")
_ROOT = re.compile(rb"<(?:\w+:)?(\w+)")
_ESCAPE = re.compile(r"_x(000[9AD]|005F)_")


def read_xlsx(content: bytes, reading: Reading) -> None:
    try:
        with ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of styles and features it drops.
            _enforce_limits(archive)
            _read_workbook(content, archive, reading)
    except (FileError, InputError, MemoryError):
        raise
    except Exception as error:  # zipfile and openpyxl raise a dozen kinds for a damaged file.
        raise FileError("malformed_xlsx", detail=shortened(error)) from None


def _enforce_limits(archive: ZipFile) -> None:
    """Before anything is parsed, since a small file can unpack to a great deal."""
    parts = archive.infolist()
    limits.enforce(len(parts), limits.MAX_XLSX_PARTS, "parts")
    unpacked = sum(part.file_size for part in parts)
    limits.enforce(unpacked, limits.MAX_UNPACKED_BYTES, "unpacked")
    tags: Counter[str] = Counter()
    for part in parts:
        with archive.open(part) as stream:
            xml = stream.read(part.file_size)
        root = match[1].decode() if (match := _ROOT.search(xml, 0, 1000)) else ""
        group = root if root in limits.MAX_XLSX_TAGS else "other"
        tags[group] += xml.count(b"<")
        limits.enforce(tags[group], limits.MAX_XLSX_TAGS[group], "tags")
        if root == "workbook":
            limits.enforce(len(re.findall(rb"[<:]sheet\s", xml)), limits.MAX_SHEETS, "sheets")
        if root == "worksheet":
            most = limits.MAX_XLSX_ROW_BYTES
            for start in range(0, len(xml) - most, most):
                if xml.find(b"row", start, start + most) < 0:
                    limits.enforce(most + 1, most, "row_bytes")


def _read_workbook(content: bytes, archive: ZipFile, reading: Reading) -> None:
    values, formulas = _workbook(content, data_only=True), None
    for each in values.custom_doc_props:
        if each.name == XLSX_VERSION_PROPERTY:
            require_known_version(each.value)
    for worksheet in values.worksheets:
        if worksheet.title.startswith("#"):
            continue
        xml = archive.read(worksheet._worksheet_path)
        twin = None
        if _FORMULA.search(xml):
            formulas = formulas or _workbook(content, data_only=False)
            twin = formulas[worksheet.title]
        lines = _lines(worksheet, twin, _merged_cells(xml))
        reading.add_table(Sheet(shortened(worksheet.title)), lines)


def _workbook(content: bytes, data_only: bool) -> Any:
    workbook: Any = openpyxl.load_workbook(
        io.BytesIO(content), read_only=True, data_only=data_only, keep_links=False
    )
    for worksheet in workbook.worksheets:
        worksheet.reset_dimensions()  # Some programs state too small a size, which hides rows.
    return workbook


def _merged_cells(xml: bytes) -> dict[int, list[int]]:
    """By row: a column that a merged range covers, and that only looks filled."""
    covered: dict[int, list[int]] = {}
    for reference in _MERGED.findall(xml):
        left, top, right, bottom = (edge or 0 for edge in range_boundaries(reference.decode()))
        row, column = (top + 1, left) if bottom > top else (top, right)
        covered.setdefault(row, []).append(column)
    return covered


def _lines(worksheet: Any, twin: Any, merged: dict[int, list[int]]) -> Iterator[list[Cell]]:
    written_rows = twin.iter_rows() if twin else repeat(())
    width = 0
    for number, (row, written) in enumerate(zip(worksheet.iter_rows(), written_rows), 1):  # noqa: B905
        cells = [_cell(cell) for cell in row]
        for place, cell in enumerate(written):
            if cell.data_type == "f" and cells[place] is None and row[place].data_type != "str":
                cells[place] = CellError("formula_without_value")
        if any(cells):
            # A workbook leaves out empty cells at the end of a row. They are empty, not missing.
            width = min(max(width, len(cells)), limits.MAX_COLUMNS)
            cells += [None] * (width - len(cells))
            for column in merged.get(number, ()):
                if column <= len(cells):
                    cells[column - 1] = CellError("merged_cell")
        yield cells


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None or isinstance(value, bool | float):
        return value
    if cell.data_type == "e":
        return CellError("formula_error", text=shortened(value))
    if isinstance(value, str):
        return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), value)
    if isinstance(value, int):
        return float(value)
    if isinstance(value, date):
        shown = re.sub(r"\[.*?\]", "", cell.number_format[:255]).lower()
        return DateCell(value.date() if isinstance(value, datetime) else value, "d" in shown)
    return CellError("wrong_type.time", time=value)
