"""Write models.py and operations.py from the OpenAPI document: `generate.py [FOLDER]`."""

import json
import subprocess
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = dict[str, Any]

HERE = Path(__file__).parent
DOCUMENT = json.loads((HERE.parents[1] / "openapi/openapi.json").read_bytes())
SCHEMAS: Json = DOCUMENT["components"]["schemas"]

NOTICE = "Generated from the OpenAPI document by `make clients`: do not edit."
UNION_NAMES = {"kind": "Product", "design": "BatchItem"}  # By the field that tells them apart.
SCALARS = {"string": "str", "integer": "int", "number": "float", "boolean": "bool", "null": "None"}
FORMATS = {"date": "datetime.date", "date-time": "datetime.datetime"}
FLOWS = {"design_batch": "flows.in_parts"}


def hint(schema: Json, prefix: str = "") -> str:
    """The Python type. Bounds are left to the server, since a later one may widen them."""
    if "$ref" in schema:
        return prefix + name_of(schema)
    if name := UNION_NAMES.get(schema.get("discriminator", {}).get("propertyName")):
        return prefix + name
    if members := schema.get("anyOf") or schema.get("oneOf"):
        return " | ".join(hint(member, prefix) for member in members)
    if "enum" in schema:
        return f"Literal{schema['enum']}"
    if schema["type"] == "array":
        return f"list[{hint(schema['items'], prefix)}]"
    if schema["type"] == "object":
        return f"dict[str, {hint(schema['additionalProperties'], prefix)}]"
    return FORMATS.get(schema.get("format", "")) or SCALARS[schema["type"]]


def name_of(reference: Json) -> str:
    return str(reference["$ref"].rpartition("/")[2])


def unions(node: object) -> Iterator[Json]:
    if isinstance(node, dict) and "discriminator" in node:
        yield node
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from unions(child)


def docstring(*paragraphs: str) -> str:
    texts = (each.replace("\\", "\\\\").replace('"""', "'''") for each in paragraphs if each)
    text = "\n\n".join(textwrap.fill(each, 84, break_on_hyphens=False) for each in texts)
    end = "\n" if "\n" in text else " "
    return f'"""{text}{end}"""'


def block(head: str, *lines: str) -> str:
    return head + "\n" + textwrap.indent("\n".join(lines), "    ")


def default(schema: Json) -> str:
    value = schema.get("default")
    if "$ref" in schema and value == {}:
        return f"msgspec.field(default_factory=lambda: {name_of(schema)}())"
    return "msgspec.field(default_factory=list)" if value == [] else repr(value)


def model(name: str, schema: Json, tag_field: str | None) -> str:
    options = "kw_only=True, omit_defaults=True"
    if schema.get("additionalProperties") is False:
        options += ", forbid_unknown_fields=True"
    lines = [docstring(schema["description"]), ""]
    for field, about in schema["properties"].items():
        if field == tag_field:
            (tag,) = about["enum"]
            options += f", tag_field={field!r}, tag={tag!r}"
            lines.append(f"{field}: ClassVar[{hint(about)}] = {tag!r}")
            continue
        if field in schema.get("required", ()):
            lines.append(f"{field}: {hint(about)}")
        else:
            or_none = "" if "default" in about else " | None"
            lines.append(f"{field}: {hint(about)}{or_none} = {default(about)}")
        lines.append(docstring(about["description"]))
    return block(f"class {name}(msgspec.Struct, {options}):", *lines)


def models() -> str:
    tag_fields: dict[str, str] = {}
    aliases: dict[str, list[str]] = {}
    for union in unions(DOCUMENT):
        tag_field, names = union["discriminator"]["propertyName"], [*map(name_of, union["oneOf"])]
        tag_fields |= dict.fromkeys(names, tag_field)
        if alias := UNION_NAMES.get(tag_field):
            assert aliases.setdefault(alias, names) == names, f"two unions would be named {alias}"
    return "\n".join(
        [
            docstring("The requests and answers.", NOTICE),
            "\nfrom __future__ import annotations\n",
            "import datetime\nfrom typing import ClassVar, Literal\n\nimport msgspec",
            *(model(name, schema, tag_fields.get(name)) for name, schema in SCHEMAS.items()),
            *(f"{alias} = {' | '.join(names)}" for alias, names in sorted(aliases.items())),
        ]
    )


def argument_name(parameter: Json) -> str:
    return str(parameter["name"].lower().replace("-", "_"))


def json_schema(content: Json) -> Json | None:
    """None where the content is a file."""
    return content["application/json"]["schema"] if [*content] == ["application/json"] else None


def methods(path: str, verb: str, operation: Json, asynchronous: bool) -> Iterator[str]:
    """The operation's method, and for a list one more that goes through all its pages."""
    name = operation["operationId"]
    answer = json_schema(operation["responses"]["200"]["content"])
    returned = hint(answer, "models.") if answer else "bytes"

    def method(head: str, parameters: list[Json], returns: str, summary: str, body: str) -> str:
        signature, call = arguments(path, verb, operation, parameters)
        return block(
            f"{head}({signature}) -> {returns}:",
            docstring(
                summary,
                operation.get("description", ""),
                *(f"{argument_name(each)}: {each['description']}" for each in parameters),
            ),
            f"call: Call[{returned}] = Call({call}, answer={returned})",
            body,
        )

    # A conditional read has no answer to return; the change feed serves that purpose.
    parameters = [
        p for p in operation.get("parameters", ()) if (verb, p["in"]) != ("get", "header")
    ]
    define, wait = ("async def", "await ") if asynchronous else ("def", "")
    run = f"return {wait}self._run({FLOWS.get(name, 'flows.once')}(self._settings, call))"
    yield method(f"{define} {name}", parameters, returned, f"{operation['summary']}.", run)

    if answer and any(each["name"] == "cursor" for each in parameters):
        item = hint(SCHEMAS[name_of(answer)]["properties"]["items"]["items"], "models.")
        yield method(
            f"def iter_{name.partition('_')[2]}",
            [each for each in parameters if each["name"] != "cursor"],
            f"{'AsyncIterator' if asynchronous else 'Iterator'}[{item}]",
            f"The items of every page of `{name}`, all from one revision.",
            "return self._items(call)",
        )


def arguments(path: str, verb: str, operation: Json, parameters: list[Json]) -> tuple[str, str]:
    """Those of the method, and those that it gives to `Call`."""
    in_path = [each for each in parameters if each["in"] == "path"]
    signature = ["self", *(f"{each['name']}: {hint(each['schema'])}" for each in in_path)]
    template = path.replace("{", "{segment(").replace("}", ")}")
    call = [repr(verb.upper()), f"f{template!r}" if in_path else repr(path)]
    if content := operation.get("requestBody", {}).get("content"):
        if schema := json_schema(content):
            signature.append(f"request: {hint(schema, 'models.')} | Mapping[str, Any]")
            call.append("request=request")
        else:
            signature.append("file: bytes")
            call.append("file=file")
    keywords = []
    for place, field in (("query", "query"), ("header", "headers")):
        if given := [each for each in parameters if each["in"] == place]:
            for each in given:
                or_none = "" if each.get("required") else " | None = None"
                if each["name"] == "If-Match" and "revision" in each["description"]:
                    or_none = f" | int{or_none}"
                keywords.append(f"{argument_name(each)}: {hint(each['schema'])}{or_none}")
            pairs = ", ".join(f"{each['name']!r}: {argument_name(each)}" for each in given)
            call.append(f"{field}={{{pairs}}}")
    if {} not in operation.get("security", [{}]):
        call.append("writes=True")
    return ", ".join([*signature, "*", *keywords] if keywords else signature), ", ".join(call)


def operations_class(asynchronous: bool) -> str:
    prefix = "Async" if asynchronous else ""
    return block(
        f"class {prefix}Operations({prefix}Session):",
        *(
            method
            for path, verbs in DOCUMENT["paths"].items()
            for verb, operation in verbs.items()
            for method in methods(path, verb, operation, asynchronous)
        ),
    )


def operations() -> str:
    return "\n".join(
        [
            docstring("A method for each operation.", NOTICE),
            "\nimport datetime",
            "from collections.abc import AsyncIterator, Iterator, Mapping",
            "from typing import Any, Literal\n",
            "from timberjoin_client import flows, models",
            "from timberjoin_client.calls import Call, segment",
            "from timberjoin_client.sessions import AsyncSession, Session",
            operations_class(asynchronous=False),
            operations_class(asynchronous=True),
        ]
    )


def write(file: Path, source: str) -> None:
    ruff = [sys.executable, "-m", "ruff", "format", "--isolated", "--line-length=100", "-"]
    file.write_bytes(subprocess.check_output(ruff, input=source.encode()).replace(b"\r\n", b"\n"))


if __name__ == "__main__":
    folder = Path(sys.argv[1]) if sys.argv[1:] else HERE / "timberjoin_client"
    write(folder / "models.py", models())
    write(folder / "operations.py", operations())
