"""JSON to models and back, so that nothing is lost on either way."""

import math
from collections.abc import Mapping
from decimal import Decimal
from functools import cache, lru_cache
from numbers import Integral, Real
from types import UnionType
from typing import TYPE_CHECKING, Any, Literal, Union, get_args, get_origin, get_type_hints

import msgspec


class Unknown(msgspec.Struct, kw_only=True):
    """An object of a kind that only a later server knows. Its fields are its attributes."""

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...


def encode(value: object) -> bytes:
    encoded = _encoder.encode(value)
    # msgspec writes NaN as null, which the service would take as a value left out.
    return _encoder.encode(_with_nan_as_text(plain(value))) if b"null" in encoded else encoded


def plain(value: object) -> Any:
    return msgspec.to_builtins(value, enc_hook=_builtin, builtin_types=[Decimal])


def decode(text: bytes, into: Any) -> Any:
    """Raise `msgspec.DecodeError`, but not for a field, choice or kind that is merely new."""
    try:
        return msgspec.json.decode(text, type=into)
    except msgspec.ValidationError:
        return _tolerantly(msgspec.json.decode(text), into)


def _builtin(value: object) -> object:
    if isinstance(value, Real):  # NumPy's numbers, for one.
        return int(value) if isinstance(value, Integral) else float(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"a request cannot hold a {type(value).__name__}")


_encoder = msgspec.json.Encoder(enc_hook=_builtin, decimal_format="number")


def _with_nan_as_text(value: object) -> object:
    """The service then refuses it, and names the field."""
    if isinstance(value, dict):
        return {name: _with_nan_as_text(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [_with_nan_as_text(each) for each in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def _tolerantly(value: Any, hint: Any) -> Any:
    try:
        return msgspec.convert(value, hint)
    except msgspec.ValidationError:
        members = get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)
        models = [m for m in members if isinstance(m, type) and issubclass(m, msgspec.Struct)]
        if models and isinstance(value, dict):
            return _model_of(value, models)
        for member in members:
            origin, arguments = get_origin(member), get_args(member)
            if origin is Literal and type(value) is type(arguments[0]):
                return value
            if origin is list and isinstance(value, list):
                return [_tolerantly(each, arguments[0]) for each in value]
        raise


def _model_of(fields: dict[str, Any], models: list[type[msgspec.Struct]]) -> msgspec.Struct:
    model = models[0]
    if tag_field := model.__struct_config__.tag_field:
        tagged = (each for each in models if each.__struct_config__.tag == fields.get(tag_field))
        if (model := next(tagged, Unknown)) is not Unknown:
            fields = {name: value for name, value in fields.items() if name != tag_field}
    hints = _hints(model)
    try:
        return _with_fields(
            model,
            {name: _tolerantly(value, hints.get(name, Any)) for name, value in fields.items()},
        )
    except TypeError as error:
        raise msgspec.ValidationError(f"{model.__name__}: {error}") from None


def _with_fields(model: type[msgspec.Struct], fields: dict[str, Any]) -> msgspec.Struct:
    """New fields are kept: a product that is written back without them would lose data."""
    new = tuple(name for name in fields if name not in model.__struct_fields__)
    return (_extended(model, new) if new else model)(**fields)


@lru_cache(1024)
def _extended(model: type[msgspec.Struct], new_fields: tuple[str, ...]) -> type[msgspec.Struct]:
    def reduce(self: msgspec.Struct) -> tuple[object, ...]:  # Pickle finds no such class by name.
        return _with_fields, (model, msgspec.structs.asdict(self))

    return msgspec.defstruct(
        model.__name__,
        new_fields,
        bases=(model,),
        module=model.__module__,
        namespace={"__reduce__": reduce},
        kw_only=True,
    )


@cache
def _hints(model: type[msgspec.Struct]) -> dict[str, Any]:
    return get_type_hints(model)
