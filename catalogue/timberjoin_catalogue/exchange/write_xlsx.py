"""Writing XLSX workbooks: one sheet for each kind."""

import io
import re
from datetime import date
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.packaging.custom import IntProperty
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from timberjoin_catalogue.changes import Entry
from timberjoin_catalogue.exchange import texts
from timberjoin_catalogue.exchange.cells import cell_text
from timberjoin_catalogue.exchange.columns import (
    COLUMNS,
    FORMAT_VERSION,
    XLSX_VERSION_PROPERTY,
    Column,
)
from timberjoin_catalogue.exchange.sheets import FORMULA_ERROR


def write_xlsx(tables: dict[str, list[Entry]], revision: int) -> bytes:
    workbook: Any = openpyxl.Workbook(write_only=True)
    workbook.properties.creator = "timberjoin"
    workbook.properties.title = f"Catalogue, revision {revision}"
    workbook.custom_doc_props.append(IntProperty(XLSX_VERSION_PROPERTY, FORMAT_VERSION))
    for kind, entries in tables.items():
        sheet = workbook.create_sheet(kind)
        sheet.freeze_panes = "C2"
        columns = COLUMNS[kind].values()
        for place, column in enumerate(columns, 2):
            dimension = sheet.column_dimensions[get_column_letter(place)]
            dimension.number_format = _number_format(column)  # For the rows that a user adds.
            dimension.width = max(len(column.name) + 3, 24 if column.content == "text" else 14)
        header = [WriteOnlyCell(sheet, name) for name in ("kind", *COLUMNS[kind])]
        for cell in header:
            cell.font = Font(name="Calibri", size=11, bold=True)
        sheet.append(header)
        for entry in entries:
            row: list[object] = [kind]
            for column in columns:
                value = getattr(entry, column.name)
                row.append(
                    None if value in (None, ()) else _filled(WriteOnlyCell(sheet), value, column)
                )
            sheet.append(row)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def _number_format(column: Column) -> str:
    if column.is_list or column.content not in ("number", "boolean", "date"):
        return "@"  # Text, which Excel leaves as it is typed.
    return "yyyy-mm-dd" if column.content == "date" else "General"


def _filled(cell: Any, value: object, column: Column) -> Any:
    cell.number_format = _number_format(column)
    if isinstance(value, float):
        cell.value, cell.data_type = repr(value), "n"  # openpyxl would drop the 17th digit.
    elif isinstance(value, bool) or (isinstance(value, date) and value.year > 1900):
        cell.value = value
    else:
        # The cell's type keeps it from being a formula. Only what an import would alter is guarded.
        text = cell_text(value, column)
        if texts.unguarded(text) != text or FORMULA_ERROR.fullmatch(text):
            text = texts.guarded(text)
        cell.value, cell.data_type = re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text), "s"
    return cell
