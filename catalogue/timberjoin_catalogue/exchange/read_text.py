"""Reading CSV and JSON, in whatever encoding they were saved."""

import codecs
import csv
import io
import json
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from timberjoin_catalogue.exchange import limits
from timberjoin_catalogue.exchange.errors import FileError
from timberjoin_catalogue.exchange.sheets import (
    Reading,
    Row,
    Sheet,
    header_score,
    require_known_version,
    shortened,
)
from timberjoin_catalogue.messages import Message

_DELIMITERS = ",;\t|"
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
# The umlauts of Excel's "CSV (MS-DOS)" and "CSV (Macintosh)", as Windows-1252 shows them;
# and a word of another script.
_OTHER_CODE_PAGE = re.compile(r"[A-Za-z][„”ŠŸ][a-z]|[^\x00-\x7f\xa0]{4}")


def read_text(content: bytes, reading: Reading) -> None:
    text = _decoded(content).lstrip("\ufeff").rstrip("\x1a")
    if re.match(r"\s*(\{\s*[\"}]|\[\s*[\[{\]])", text):
        _read_json(text, reading)
    else:
        _read_csv(text, reading)


def _decoded(content: bytes) -> str:
    marked = [name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)]
    if not marked and b"\0" in content[:2]:
        marked = ["utf-16-le" if content[0] else "utf-16-be"]
    for encoding in marked[:1] or ("utf-8", "cp1252"):
        try:
            text = content.decode(encoding)
        except UnicodeError:
            continue
        if encoding != "cp1252" or not _OTHER_CODE_PAGE.search(text):
            return text
    raise FileError("unknown_encoding")


def _read_csv(text: str, reading: Reading) -> None:
    sheet = Sheet(None)
    lines = io.StringIO(text, newline="")
    # The header is sought line by line, so a title above it may have any quotes and delimiters.
    for number, line in enumerate(islice(lines, limits.MAX_ROWS_ABOVE_HEADER + 1), 1):
        scores = {mark: header_score(line[:20_000].split(mark)) for mark in _DELIMITERS}
        delimiter = max(scores, key=scores.__getitem__)
        if scores[delimiter]:
            limits.enforce(text.count(delimiter), limits.MAX_CELLS, "cells")
            sheet.decimal_mark = "." if delimiter == "," else ""
            lines.seek(lines.tell() - len(line))
            reading.add_table(sheet, _records(lines, delimiter, number), number)
            return
    if text.strip():
        reading.add_missing_header(sheet)


def _records(lines: io.StringIO, delimiter: str, number: int) -> Iterator[list[str]]:
    try:
        for record in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True):
            yield record
            number += 1
    except csv.Error as error:
        raise FileError("malformed_csv", row=number, detail=error) from None


def _read_json(text: str, reading: Reading) -> None:
    limits.enforce(sum(map(text.count, ",[{")), limits.MAX_CELLS, "values")
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats)
    except RecursionError:
        raise FileError("too_deep") from None
    except json.JSONDecodeError as error:
        raise FileError(
            "malformed_json", line=error.lineno, column=error.colno, detail=error.msg
        ) from None
    except ValueError:
        raise FileError("malformed_json.number") from None
    if isinstance(document, list):
        document = {"products": document}
    require_known_version(document.pop("format_version", 1))
    document.pop("revision", None)  # It tells the reader of an export where it came from.
    for name, entries in document.items():
        sheet = Sheet(shortened(name), is_json=True)
        if name not in ("products", "approvals") or not isinstance(entries, list):
            reading.add_fault(sheet, None, "", Message("unknown_field.list"))
            continue
        reading.sheets.append(sheet)
        for number, entry in enumerate(entries, 1):
            if isinstance(entry, dict):
                reading.add_row(sheet, Row(number, entry))
            else:
                reading.add_fault(sheet, number, "", Message("wrong_type.entry"))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members: dict[str, Any] = {}
    for name, value in pairs:
        if name in members:
            raise FileError("malformed_json.repeat", name=shortened(name))
        members[name] = value
    return members
