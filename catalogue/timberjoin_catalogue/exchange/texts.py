"""Texts in cells: never a formula, and lists that survive a spreadsheet."""

import re
from collections.abc import Iterable

# A spreadsheet that splits a CSV at another delimiter than ours starts a cell after any of these.
_CELL_START = r"(?:^|(?<=[;,\t\n]))"
_FORMULA = r"['\"]{0,2000}[=+\-@#＝＋－＠]"
_NEEDS_GUARD = re.compile(f"{_CELL_START}(?={_FORMULA})")
_GUARD = re.compile(f"{_CELL_START}'(?={_FORMULA})")


def guarded(text: str) -> str:
    """With an apostrophe before whatever a spreadsheet could take for a formula."""
    return _NEEDS_GUARD.sub("'", text)


def unguarded(text: str) -> str:
    return _GUARD.sub("", text)


def joined(values: Iterable[str]) -> str:
    """No spreadsheet takes a bar for a delimiter, a decimal mark or part of a date."""
    return " | ".join(re.sub(r"[\\|]", r"\\\g<0>", value) for value in values)


def split_texts(text: str) -> list[str]:
    values = re.findall(r"(?:\\[\\|]|[^|])+", text)
    return [re.sub(r"\\([\\|])", r"\1", value.strip()) for value in values if value.strip()]


def split_numbers(text: str) -> list[str]:
    """At bars or semicolons; without those, at spaces. A comma alone is a decimal mark."""
    values = re.split(r"[|;]" if re.search(r"[|;]", text) else r",?[ \t\n]+", text)
    return [value.strip() for value in values if value.strip()]


def split_choices(text: str) -> list[str]:
    return re.findall(r"[^|;,\s]+", text)
