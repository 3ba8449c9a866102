"""Strict decoding of JSON into typed structs, with refusals that name the field and the cause."""

import re
from functools import cache
from typing import Any, TypeVar

import msgspec

from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.refusals import Fault, SchemaError

T = TypeVar("T")

MAX_NESTING = 32

# msgspec's message, our cause, and the words in English and German. The first match counts.
_CAUSES = [
    (re.compile(pattern, re.DOTALL), cause, {"en": english, "de": german})
    for pattern, cause, english, german in (
        (r"Object missing required field `(.*)`", "missing", "is required", "fehlt"),
        (r"Object contains unknown field `(.*)`", "unknown_field", "is not a known field",
         "ist kein bekanntes Feld"),
        (r"Expected `\w+` >= (\S+?)(?:\.0)?", "too_small", "must be at least {}",
         "muss mindestens {} sein"),
        (r"Expected `\w+` <= (\S+?)(?:\.0)?", "too_large", "must be at most {}",
         "darf höchstens {} sein"),
        (r"Expected `\w+` of length >= (\d+)", "too_short", "must have a length of at least {}",
         "muss mindestens die Länge {} haben"),
        (r"Expected `\w+` of length <= (\d+)", "too_long", "must have a length of at most {}",
         "darf höchstens die Länge {} haben"),
        (r"Expected `str` matching regex .*", "bad_characters",
         "has a character that is not allowed here", "enthält ein unzulässiges Zeichen"),
        (r"Invalid (?:enum )?value (.{0,80}).*", "not_a_choice", "{} is not one of the choices",
         "{} steht nicht zur Auswahl"),
        (r"Expected `(.*)`, got `(.*)`", "wrong_type", "must be of type {}, not {}",
         "muss vom Typ {} sein, nicht {}"),
        (r"(.*)", "invalid", "{}", "ist ungültig ({})"),
    )
]  # fmt: skip
_MALFORMED = {"en": "not valid JSON: {}", "de": "kein gültiges JSON: {}"}
_TOO_DEEP = {
    "en": f"nested deeper than the limit of {MAX_NESTING} levels",
    "de": f"tiefer verschachtelt als die Grenze von {MAX_NESTING} Ebenen",
}


def decode(body: bytes | msgspec.Raw, into: type[T], language: Language = "en") -> T:
    """Read JSON text as `into`, or raise `SchemaError`."""
    try:
        try:
            decoded: T = _decoder(into).decode(body)  # type: ignore[arg-type]
        except msgspec.ValidationError as error:
            if not _is_float_for_integer(error):
                raise SchemaError(_fault(error, language)) from None
            return convert(msgspec.json.decode(body), into, language)
    except (msgspec.DecodeError, UnicodeError) as error:
        raise SchemaError(Fault("", "malformed_json", _MALFORMED[language].format(error))) from None
    except RecursionError:
        raise SchemaError(Fault("", "too_deep", _TOO_DEEP[language])) from None
    return decoded


def convert(data: object, into: type[T], language: Language = "en") -> T:
    """Read plain dicts and lists as `into`, or raise `SchemaError`."""
    try:
        return msgspec.convert(_with_whole_numbers(data, MAX_NESTING), into)
    except msgspec.ValidationError as error:
        raise SchemaError(_fault(error, language)) from None
    except RecursionError:
        raise SchemaError(Fault("", "too_deep", _TOO_DEEP[language])) from None


@cache
def _decoder(into: Any) -> "msgspec.json.Decoder[Any]":
    return msgspec.json.Decoder(into)


def _is_float_for_integer(error: msgspec.ValidationError) -> bool:
    return re.match(r"Expected `[^`]*int[^`]*`, got `float`", str(error)) is not None


def _with_whole_numbers(data: object, levels_left: int) -> object:
    """JSON Schema counts 2.0 as an integer; strict msgspec does not."""
    if isinstance(data, float):
        return int(data) if data.is_integer() and abs(data) < 2**53 else data
    if not isinstance(data, dict | list | tuple):
        return data
    if not levels_left:
        raise RecursionError
    if isinstance(data, dict):
        return {key: _with_whole_numbers(value, levels_left - 1) for key, value in data.items()}
    return [_with_whole_numbers(value, levels_left - 1) for value in data]


def _fault(error: msgspec.ValidationError, language: Language) -> Fault:
    text, path = str(error), ""
    if located := re.fullmatch(r"(.*) - at (?:`key` in )?`\$\.?([^`]*)`", text, re.DOTALL):
        text, path = located.groups()
    match, cause, words = next(
        (match, cause, words)
        for pattern, cause, words in _CAUSES
        if (match := pattern.fullmatch(text))
    )
    if cause in ("missing", "unknown_field"):
        path = f"{path}.{match[1][:80]}".removeprefix(".")
    return Fault(path, cause, words[language].format(*match.groups()))
