"""How symbols and numbers are written."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from timberjoin_catalogue.fields import Language

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "Delta": "Δ",
    "epsilon": "ε",
    "eta": "η",
    "kappa": "κ",
    "lambda": "λ",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
}
_CALCULATOR = Context(prec=400, rounding=ROUND_HALF_UP)


class Symbol(NamedTuple):
    letter: str
    subscript: str


def symbol_of(name: str) -> Symbol:
    """`f_t_90_d` is f with the subscript t,90,d."""
    letter, *subscripts = (_GREEK.get(part, part) for part in name.split("_"))
    return Symbol(letter, ",".join(subscripts))


def exact(value: float) -> Decimal:
    """The number without the noise of binary arithmetic."""
    return Decimal(f"{value + 0.0:.12g}").normalize()


def to_places(value: float, places: int) -> Decimal:
    return exact(value).quantize(Decimal(1).scaleb(-places), context=_CALCULATOR)


def written(number: Decimal, language: Language) -> str:
    text = f"{abs(number):f}"
    return ("−" if number < 0 else "") + (text.replace(".", ",") if language == "de" else text)


def plain(value: float, language: Language, places: int = 6) -> str:
    """Without trailing zeros, as inputs and dimensions are written."""
    return written(to_places(value, places).normalize(), language)


def hole_numbers(holes: Sequence[int]) -> str:
    """Counted from 1, as the warnings count them."""
    return " + ".join(str(index + 1) for index in holes)
