"""The OpenAPI 3.1 document, from the operations as they are declared."""

from collections.abc import Sequence
from typing import Any

import msgspec

from timberjoin.api.limits import MAX_BODY_SECONDS, MIB
from timberjoin.api.operation import JSON, Answer, Body, Operation
from timberjoin.api.problems import PROBLEM_JSON, Problem
from timberjoin.api.schemas import Schema, Schemas
from timberjoin.version import ENGINE_VERSION

_DESCRIPTION = """\
A catalogue of timber construction products, and Eurocode 5 designs with them.

A field's name ends in its unit. Unknown fields and query parameters are refused. A design that \
does not hold is a 200 with the verdict `fail`; a request that makes no sense is an RFC 9457 \
problem that names the field and the cause. Later releases may add fields to answers.

Writing needs a key. Reading needs one only where the operator has asked for that."""

_SECURITY: dict[str, list[Schema]] = {"open": [], "read": [{}, {"key": []}], "write": [{"key": []}]}
_PROBLEM_HEADERS = {
    401: {"WWW-Authenticate": "`Bearer`."},
    503: {"Retry-After": "Seconds to wait, where trying again can help."},
}


def document(operations: Sequence[Operation]) -> Schema:
    documented = [operation for operation in operations if operation.documented]
    carriers = [part for each in documented for part in (each.body, *each.answers.values())]
    schemas = Schemas([Problem, *(part.type for part in carriers if part and part.type)])
    paths: dict[str, Schema] = {}
    for operation in documented:
        methods = paths.setdefault(operation.path, {})
        methods[operation.method.lower()] = _operation(operation, schemas)
    key = {"type": "http", "scheme": "bearer", "description": "From `timberjoin keys create`."}
    return {
        "openapi": "3.1.0",
        "info": {"title": "timberjoin", "version": ENGINE_VERSION, "description": _DESCRIPTION},
        "tags": [{"name": tag} for tag in dict.fromkeys(each.tag for each in documented)],
        "paths": paths,
        "components": {"schemas": schemas.components, "securitySchemes": {"key": key}},
    }


def as_text(openapi: Schema) -> bytes:
    return msgspec.json.format(msgspec.json.encode(openapi), indent=1) + b"\n"


def _operation(operation: Operation, schemas: Schemas) -> Schema:
    responses = {status: _answer(each, schemas) for status, each in operation.answers.items()}
    for status, description in _problems(operation).items():
        responses[status] = _without_empty(
            description=description,
            headers=_headers(_PROBLEM_HEADERS.get(status, {})),
            content={PROBLEM_JSON: {"schema": schemas.of(Problem)}},
        )
    return _without_empty(
        operationId=operation.id,
        summary=operation.summary,
        description=operation.description,
        tags=[operation.tag],
        security=_SECURITY[operation.access],
        parameters=_parameters(operation),
        requestBody=operation.body and _body(operation.body, schemas),
        responses={str(status): responses[status] for status in sorted(responses)},
    )


def _problems(operation: Operation) -> dict[int, str]:
    problems = {400: "The request does not fit the schema."}
    if operation.access != "open":
        problems[401] = "A key is needed, and it is missing, unknown or revoked."
        problems[503] = "Too many jobs are waiting, or the database is needed and is down."
    if operation.body:
        problems[408] = f"The body took longer than {MAX_BODY_SECONDS} s to arrive."
        problems[413] = f"The body is larger than {operation.body.max_bytes / MIB:g} MiB."
    return problems | dict(operation.problems)


def _parameters(operation: Operation) -> list[Schema]:
    parameters = []
    for name, schema, required in Schemas.of_parameters(operation.parameters):
        place = "path" if f"{{{name}}}" in operation.path else "query"
        description = schema.pop("description", "")
        parameters.append(
            {"name": name, "in": place, "required": required, "description": description}
            | {"schema": schema}
        )
    return parameters + [
        {"name": name, "in": "header", "required": False} | header
        for name, header in _headers(dict(operation.headers)).items()
    ]


def _body(body: Body, schemas: Schemas) -> Schema:
    content = _content(body, schemas)
    if body.examples:
        examples = {name: {"value": value} for name, value in body.examples.items()}
        next(iter(content.values()))["examples"] = examples
    return _without_empty(description=body.description, required=True, content=content)


def _answer(answer: Answer, schemas: Schemas) -> Schema:
    return _without_empty(
        description=answer.description,
        headers=_headers(dict(answer.headers)),
        content=_content(answer, schemas),
    )


def _content(part: Body | Answer, schemas: Schemas) -> dict[str, Schema]:
    content = {JSON: {"schema": schemas.of(part.type)}} if part.type else {}
    for media_type in part.media_types:
        binary = {} if media_type.startswith("text/") else {"format": "binary"}
        content[media_type] = {"schema": {} if media_type == JSON else {"type": "string", **binary}}
    return content


def _headers(descriptions: dict[str, str]) -> dict[str, Schema]:
    return {
        name: {"description": description, "schema": {"type": "string"}}
        for name, description in descriptions.items()
    }


def _without_empty(**entries: Any) -> Schema:
    return {name: value for name, value in entries.items() if value}
