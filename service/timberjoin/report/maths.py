"""Typeset mathematics as a tree, which the PDF and the HTML each write in their own way."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from timberjoin.report.notation import Symbol


@dataclass(frozen=True, slots=True)
class Number:
    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    sign: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright, and set off by a thin space: a function's name or a unit."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: Sequence["Node"]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Node"
    below: "Node"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Node"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True)
class Fenced:
    body: "Node"
    fences: str = "()"


@dataclass(frozen=True, slots=True)
class Stack:
    """`min` or `max`, with its arguments one above another in braces."""

    name: str
    rows: Sequence["Node"]


Node: TypeAlias = Symbol | Number | Operator | Word | Row | Fraction | Root | Power | Fenced | Stack


def width(node: Node) -> float:
    """In em, on the generous side."""
    match node:
        case Symbol(letter, subscript):
            return 0.75 * len(letter) + 0.42 * len(subscript)
        case Number(text):
            return 0.5 * len(text)
        case Word(text):
            return 0.6 * len(text) + 0.3
        case Operator(sign):
            return 0.75 if sign == "·" else 1.3
        case Row(items):
            return sum(map(width, items))
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Root(body):
            return width(body) + 1.2
        case Power(base, exponent):
            return width(base) + 0.75 * width(exponent)
        case Fenced(body):
            return width(body) + 1.4
        case Stack(_, rows):
            return max(map(width, rows)) + 4


def broken(row: Row, room: float) -> list[Row]:
    """Into lines of this width, each but the first beginning with an operator.

    Only a line that has no operator to break at can be wider.
    """
    if width(row) <= room:
        return [row]
    for signs in ("+−", "·"):
        cuts = [
            index
            for index, item in enumerate(row.items)
            if index > 1 and isinstance(item, Operator) and item.sign in signs
        ]
        if cuts:
            fitting = [cut for cut in cuts if width(Row(row.items[:cut])) <= room]
            cut = fitting[-1] if fitting else cuts[0]
            return broken(Row(row.items[:cut]), room) + broken(Row(row.items[cut:]), room)
    return [row]
