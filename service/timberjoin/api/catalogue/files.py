"""Export and import. Both run in a worker."""

import asyncio
from typing import Annotated

import msgspec

from timberjoin.api.call import Call
from timberjoin.api.catalogue import etags
from timberjoin.api.catalogue.paging import NO_SUCH_REVISION, AtRevision
from timberjoin.api.catalogue.writing import IF_REVISION, STALE_REVISION, Triable, write_options
from timberjoin.api.operation import JSON, Answer, Body, Operation, Reply
from timberjoin_catalogue.changes import WriteOptions, WriteResult, entries_of
from timberjoin_catalogue.exchange.columns import RowKind
from timberjoin_catalogue.exchange.exporting import Format, export_file
from timberjoin_catalogue.exchange.limits import MAX_FILE_BYTES
from timberjoin_catalogue.fields import about
from timberjoin_catalogue.snapshot import Catalogue

_MEDIA_TYPES: dict[Format, str] = {
    "csv": "text/csv",
    "csv_de": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": JSON,
}
_FILES = tuple(dict.fromkeys(_MEDIA_TYPES.values()))


class ExportParameters(AtRevision, frozen=True, kw_only=True):
    format: Annotated[
        Format, about("`csv_de` has semicolons and decimal commas, for German Excel.")
    ] = "json"
    kind: Annotated[RowKind | None, about("Only this kind; by default everything.")] = None


async def export_catalogue(call: Call[ExportParameters]) -> Reply:
    catalogue = await call.catalogue(call.parameters.revision, "revision")
    held = call.request.headers.get("if-none-match")
    return await call.long_job(_export, catalogue, call.parameters, held)


async def import_catalogue(call: Call[Triable]) -> Reply:
    live, options = call.service.live, write_options(call, etags.expected_revision(call))
    live.require_database()
    result = await call.long_job(_import, live.store.url, await call.body(), options)
    await asyncio.to_thread(live.refresh)
    return Reply(result)


def _export(catalogue: Catalogue, wanted: ExportParameters, held: str | None) -> Reply:
    # Weak, since two workbooks with the same cells differ in their time stamps.
    content = (wanted.format, wanted.kind, sorted(map(msgspec.json.encode, entries_of(catalogue))))
    etag = "W/" + etags.etag_of(content, catalogue.revision)
    headers = etags.cache_headers(etag)
    if etags.matches(held, etag):
        return Reply(status=304, headers=headers)
    name = f"timberjoin-{wanted.kind or 'catalogue'}-r{catalogue.revision}"
    suffix = wanted.format.removesuffix("_de")
    headers["Content-Disposition"] = f'attachment; filename="{name}.{suffix}"'
    file = export_file(catalogue, wanted.format, wanted.kind)
    return Reply(file, media_type=_MEDIA_TYPES[wanted.format], headers=headers)


def _import(database_url: str, content: bytes, options: WriteOptions) -> bytes:
    # Only a worker that imports needs to load SQLAlchemy.
    from timberjoin_catalogue.exchange.importing import import_file
    from timberjoin_catalogue.store import Store

    with Store(database_url) as store:
        return msgspec.json.encode(import_file(store, content, options))


OPERATIONS = [
    Operation(
        id="export_catalogue",
        method="GET",
        path="/v1/catalogue/export",
        handler=export_catalogue,
        summary="Export the catalogue as CSV, XLSX or JSON",
        description="An import reads the file back without loss.",
        tag="catalogue",
        parameters=ExportParameters,
        headers=etags.IF_NONE_MATCH,
        answers={
            200: Answer(
                "The file.",
                media_types=_FILES,
                headers={**etags.ETAG, "Content-Disposition": "A name for the file."},
            ),
            304: etags.NOT_MODIFIED,
        },
        problems=NO_SUCH_REVISION,
    ),
    Operation(
        id="import_catalogue",
        method="POST",
        path="/v1/catalogue/imports",
        handler=import_catalogue,
        summary="Import a CSV, XLSX or JSON file",
        description=(
            "Each row creates or updates one product or edition. Rows and columns that are absent "
            "change nothing. All rows are written in one revision, or none is."
        ),
        tag="catalogue",
        access="write",
        parameters=Triable,
        headers=IF_REVISION,
        body=Body(
            media_types=(*_FILES, "application/octet-stream"),
            description="The file itself. Its format and encoding are told from its content.",
            examples={"capacity": "id,tensile_capacity_kn\nspax-s-8,17\n"},
            max_bytes=MAX_FILE_BYTES,
        ),
        answers={200: Answer("What changed, or would change.", WriteResult)},
        problems={
            **STALE_REVISION,
            422: "The file was refused. `errors` has every fault, with sheet, row and column.",
        },
    ),
]
