"""What a report consists of, whatever its format."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from msgspec import Struct

from timberjoin.report.maths import Row, width
from timberjoin.report.notation import Symbol
from timberjoin_catalogue.fields import Language

# A string is shown as it is, and never read as markup.
Text = Sequence[str | Symbol]
Status = Literal["pass", "fail", "info"]


class Piece:
    """Mathematics that stays on one line, and shrinks where that is narrower than `width` em."""

    __slots__ = ("row", "width")

    def __init__(self, row: Row) -> None:
        self.row, self.width = row, width(row)


class Heading(Struct, tag="heading"):
    level: Literal[1, 2]
    text: str
    aside: str = ""


class Paragraph(Struct, tag="paragraph"):
    text: Text
    leads: bool = False  # it stays with what follows


class Bullets(Struct, tag="bullets"):
    items: Sequence[str]


class Picture(Struct, tag="picture"):
    svg: str
    description: str


class Mark(Struct, tag="mark"):
    status: Status
    text: str


class Bar(Struct, tag="bar"):
    status: Status
    utilisation: float


Cell = Text | Mark | Bar


class Column(Struct):
    title: Text
    align: Literal["left", "right"] = "left"
    share: int = 0  # of the spare width; without one, it is as wide as its content


class Table(Struct, tag="table"):
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]


class Value(Struct):
    name: str
    symbol: Text
    value: str


class Group(Struct):
    title: str
    values: Sequence[Value]


class Values(Struct, tag="values"):
    """Named values, in columns side by side."""

    columns: Sequence[Sequence[Group]]
    breakable: bool


class Line(Struct, tag="line"):
    """One step. The last of a check has a mark in place of a number."""

    caption: str
    clause: str
    pieces: Sequence[Piece]
    end: str | Mark


class Signatures(Struct, tag="signatures"):
    captions: Sequence[str]


Block = Heading | Paragraph | Bullets | Picture | Table | Values | Line | Signatures


class Document(Struct, kw_only=True):
    language: Language
    day: date
    title: str
    subtitle: str
    running_title: str
    verdict: Mark
    findings: Sequence[Text]
    footer: str
    page: tuple[str, str]  # the words before the page's number, and before the number of pages
    blocks: Sequence[Block]
    request: str
    request_caption: str


def in_two_columns(groups: Sequence[Group], breakable: bool) -> Values:
    """As even as whole groups allow."""
    sizes = [len(group.values) + 1.5 for group in groups]
    cut = min(range(1, len(groups) + 1), key=lambda at: abs(sum(sizes[:at]) - sum(sizes[at:])))
    return Values([groups[:cut], groups[cut:]], breakable)
