"""Strict reading of path and query parameters into a struct."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Annotated, TypeVar
from urllib.parse import parse_qsl

from msgspec import Struct, inspect

from timberjoin_catalogue.choices import members
from timberjoin_catalogue.decoding import convert
from timberjoin_catalogue.fields import Language, about
from timberjoin_catalogue.refusals import Fault, SchemaError

_WHOLE = re.compile(r"-?[0-9]{1,18}")
_DECIMAL = re.compile(r"-?[0-9]{1,18}(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
_WORDS = {
    "unknown_parameter": {
        "en": "is not a parameter of this route, which takes: {}",
        "de": "ist kein Parameter dieser Route; sie kennt: {}",
    },
    "repeated_parameter": {"en": "is given more than once", "de": "ist mehrfach angegeben"},
}


class Parameters(Struct, frozen=True, kw_only=True):
    """A route's parameters: in the path where its template names them, otherwise in the query."""


class Worded(Parameters, frozen=True, kw_only=True):
    lang: Annotated[Language, about("The language of titles, messages and problems.")] = "en"


P = TypeVar("P", bound=Parameters)


def read_parameters(into: type[P], query: bytes, path: Mapping[str, str]) -> P:
    """Raise `SchemaError` for a parameter that is unknown, repeated or out of its range."""
    parameters: P = _read(into, query, tuple(path.items()))  # type: ignore[assignment]
    return parameters


def language_in(query: bytes) -> Language:
    return "de" if b"lang=de" in query.split(b"&") else "en"


@lru_cache(256)
def _read(into: type[Parameters], query: bytes, path: tuple[tuple[str, str], ...]) -> Parameters:
    language = language_in(query)
    types = _types(into)
    given = {name: _typed(text, types[name]) for name, text in path}
    known = [name for name in types if name not in given]
    try:
        pairs = parse_qsl(query.decode(), keep_blank_values=True, errors="strict")
    except UnicodeError:
        raise SchemaError(Fault("", "malformed_query", "the query is not UTF-8")) from None
    for name, text in pairs:
        if name not in known:
            message = _WORDS["unknown_parameter"][language].format(", ".join(known) or "–")
            raise SchemaError(Fault(name[:80], "unknown_parameter", message))
        if name in given:
            message = _WORDS["repeated_parameter"][language]
            raise SchemaError(Fault(name, "repeated_parameter", message))
        given[name] = _typed(text, types[name])
    return convert(given, into, language)


@cache
def _types(parameters: type[Parameters]) -> dict[str, inspect.Type]:
    info = inspect.type_info(parameters)
    assert isinstance(info, inspect.StructType)
    return {field.encode_name: next(members(field.type)) for field in info.fields}


def _typed(text: str, wanted: inspect.Type) -> object:
    """The value that the text spells, or the text itself, for the schema to refuse."""
    whole = isinstance(wanted, inspect.IntType) or (
        isinstance(wanted, inspect.LiteralType) and isinstance(wanted.values[0], int)
    )
    if whole and _WHOLE.fullmatch(text):
        return int(text)
    if isinstance(wanted, inspect.FloatType) and _DECIMAL.fullmatch(text):
        return float(text)
    if isinstance(wanted, inspect.BoolType):
        return {"true": True, "false": False}.get(text, text)
    return text
