"""JSON schemas of the wire types: msgspec's, with units and with descriptions where tools look."""

from collections.abc import Iterable, Iterator
from typing import Any

import msgspec

Schema = dict[str, Any]

# By the ending of a field's name. The first match counts.
_UNITS = {
    "_kg_m3": "kg/m³",
    "_n_mm3": "N/mm³",
    "_n_mm": "N/mm",
    "_mm2": "mm²",
    "_mm": "mm",
    "_knm": "kNm",
    "_kn": "kN",
    "_nmm": "Nmm",
    "_nm": "Nm",
    "_mpa": "N/mm²",
    "_deg": "°",
    "_kg": "kg",
    "_d2": "d²",
    "_d": "d",
}
_IN_WORDS = {
    "°": "degrees",
    "d": "multiples of the diameter",
    "d²": "multiples of the diameter squared",
}
_JSON_TYPES = {str: "string", int: "integer", bool: "boolean", type(None): "null"}


class Schemas:
    def __init__(self, types: Iterable[Any]) -> None:
        self._types = list(dict.fromkeys(types))
        self._schemas, components = msgspec.json.schema_components(
            self._types, ref_template="#/components/schemas/{name}"
        )
        self.components = {name: _component(components[name]) for name in sorted(components)}

    def of(self, wire_type: Any) -> Schema:
        return _tidy(self._schemas[self._types.index(wire_type)])

    @staticmethod
    def of_parameters(parameters: type) -> Iterator[tuple[str, Schema, bool]]:
        """Name, schema, and whether it is required. A parameter is absent, but never null."""
        component = Schemas([parameters]).components[parameters.__name__]
        for name, schema in component["properties"].items():
            if options := schema.pop("anyOf", None):
                schema = next(each for each in options if each != {"type": "null"}) | schema
            if schema.get("default", ...) is None:
                del schema["default"]
            yield name, schema, name in component["required"]


def _component(schema: Schema) -> Schema:
    properties = schema.get("properties", {})
    return schema | {"properties": {name: _field(name, each) for name, each in properties.items()}}


def _field(name: str, schema: Schema) -> Schema:
    schema = _tidy(schema)
    if "description" not in schema and len(schema.get("enum", ())) == 1:
        schema["description"] = "Tells this object from the others that may stand here."
    if unit := next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), None):
        words = _IN_WORDS.get(unit, unit)
        schema["description"] = f"{schema.get('description', '')} In {words}.".lstrip()
        schema["x-unit"] = unit
    return schema


def _tidy(schema: Schema) -> Schema:
    schema = dict(schema)
    if "enum" in schema:  # Generators need the type, which msgspec leaves out.
        types = {_JSON_TYPES[type(value)] for value in schema["enum"]}
        schema["type"] = types.pop() if len(types) == 1 else sorted(types)
    for part in ("items", "additionalProperties"):
        if isinstance(schema.get(part), dict):
            schema[part] = _tidy(schema[part])
    if "discriminator" in schema and "anyOf" in schema:  # The tag lets only one match.
        schema["oneOf"] = schema.pop("anyOf")
    if "anyOf" in schema:
        schema["anyOf"] = [_tidy(option) for option in schema["anyOf"]]
        for option in schema["anyOf"]:
            if "description" in option:
                schema.setdefault("description", option.pop("description"))
    return schema
