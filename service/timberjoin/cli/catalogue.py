"""`timberjoin catalogue`: work on the database directly, whether or not a server runs."""

import getpass
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, get_args

import click
import msgspec

from timberjoin.api.settings import read_settings
from timberjoin.cli.exits import Exit
from timberjoin.cli.streams import harmless
from timberjoin_catalogue.changes import WriteOptions, WriteResult
from timberjoin_catalogue.errors import DatabaseSetupError, DatabaseUnavailableError
from timberjoin_catalogue.exchange.columns import RowKind
from timberjoin_catalogue.exchange.exporting import Format, export_file
from timberjoin_catalogue.exchange.limits import MAX_FILE_BYTES
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.refusals import Fault, InputError

if TYPE_CHECKING:
    from timberjoin_catalogue.store import Store

_REVISION = click.IntRange(1, 2**31 - 1)
_WORDS = {
    "sheet": ("sheet {}", "Blatt {}"),
    "row": ("row {}", "Zeile {}"),
    "column": ("column {}", "Spalte {}"),
    "similar": (" (similar: {})", " (ähnlich: {})"),
    "created product": ("created product {}", "Produkt {} angelegt"),
    "updated product": ("updated product {}", "Produkt {} geändert"),
    "created approval": ("created approval {}", "Zulassung {} angelegt"),
    "updated approval": ("updated approval {}", "Zulassung {} geändert"),
    "same": ("Nothing differs from revision {}.", "Nichts weicht von Revision {} ab."),
    "dry_run": (
        "Dry run: {} would change. Nothing was written.",
        "Probelauf: {} zu ändern. Nichts wurde geschrieben.",
    ),
    "written": ("Wrote revision {}: {} changed.", "Revision {} geschrieben: {} geändert."),
}


@contextmanager
def open_store(language: Language = "en") -> Iterator["Store"]:
    """The store of TIMBERJOIN_DATABASE_URL. A refusal ends the command with its causes."""
    from timberjoin_catalogue.store import Store

    try:
        with Store(read_settings().database_url) as store:
            yield store
    except InputError as error:
        lines = (_located(fault, language) for fault in error.faults)
        raise _BadInputError("\n".join(lines)) from None
    except (DatabaseSetupError, DatabaseUnavailableError, OSError) as error:
        raise _TroubleError(str(error)) from None


class _BadInputError(click.ClickException):
    exit_code = Exit.BAD_INPUT.value


class _TroubleError(click.ClickException):
    exit_code = Exit.TROUBLE.value


def _writes(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option(
            "--lang",
            "language",
            type=click.Choice(get_args(Language)),
            default="en",
            help="The language of messages.",
        ),
        click.option("--json", "as_json", is_flag=True, help="Print the changes as the API does."),
        click.option("--if-revision", type=_REVISION, help="Only if this is still the newest."),
        click.option("--author", help="Who. By default your login name."),
        click.option("--reason", help="Why. It is kept with the revision."),
        click.option("--dry-run", is_flag=True, help="Only print what would change."),
    ):
        command = option(command)
    return command


@click.group()
def catalogue() -> None:
    """Import, export and back up the catalogue in TIMBERJOIN_DATABASE_URL."""


@catalogue.command("import")
@click.argument("file", type=click.File("rb"))
@_writes
def import_command(file: BinaryIO, as_json: bool, **options: Any) -> None:
    """Import a CSV, XLSX or JSON FILE as one revision, or nothing. `-` is standard input."""
    from timberjoin_catalogue.exchange.importing import import_file

    with open_store(options["language"]) as store:
        result = import_file(store, file.read(MAX_FILE_BYTES + 1), _write_options(**options))
    _print(result, as_json, options["language"])


@catalogue.command()
@click.argument("file", type=click.Path(dir_okay=False, allow_dash=True), default="-")
@click.option(
    "--format",
    "chosen",
    type=click.Choice(get_args(Format)),
    help="By default as FILE ends, or json. csv_de has semicolons and decimal commas.",
)
@click.option("--kind", type=click.Choice(get_args(RowKind)), help="By default everything.")
@click.option("--revision", type=_REVISION, help="By default the newest.")
def export(file: str, chosen: Format | None, kind: RowKind | None, revision: int | None) -> None:
    """Export the catalogue to FILE, or to standard output."""
    suffix = "json" if file == "-" else Path(file).suffix.lower().removeprefix(".")
    if not (chosen := chosen or next((f for f in get_args(Format) if f == suffix), None)):
        raise click.UsageError("FILE must end in .csv, .xlsx or .json, or --format must be given.")
    with open_store() as store:
        exported = store.at(revision, "--revision") if revision else store.newest()
        content = export_file(exported, chosen, kind)
        with click.open_file(file, "wb") as target:
            target.write(content)


@catalogue.command()
@click.option("--limit", type=_REVISION, default=20, show_default=True, help="How many.")
def revisions(limit: int) -> None:
    """List the newest revisions, with time, author, number of changes and reason."""
    with open_store() as store:
        for each in store.history.revisions(store.newest().revision, limit):
            reason = " ".join((each.reason or "").split())
            click.echo(
                f"{each.number}\t{each.created_at:%Y-%m-%d %H:%M} UTC\t{each.author}\t"
                f"{each.change_count} changed\t{reason}"
            )


@catalogue.command()
@click.argument("revision", type=_REVISION)
@_writes
def undo(revision: int, as_json: bool, **options: Any) -> None:
    """Take back what REVISION changed, in a new revision."""
    with open_store(options["language"]) as store:
        result = store.undo(revision, _write_options(**options))
    _print(result, as_json, options["language"])


@catalogue.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
def backup(file: Path) -> None:
    """Copy the SQLite database, with all revisions and keys, to a new FILE. Servers may run."""
    with open_store() as store:
        store.database.back_up(file)
    click.echo(f"Backed up to {file}.")


def _write_options(author: str | None, **others: Any) -> WriteOptions:
    try:
        return WriteOptions(author or getpass.getuser(), **others)
    except (KeyError, OSError):  # As in a container whose user has no name.
        return WriteOptions("command line", **others)


def _print(result: WriteResult, as_json: bool, language: Language) -> None:
    if as_json:
        click.echo(msgspec.json.encode(result))
        return
    for change in result.changes:
        entry = f"{change.id} {change.edition or ''}".strip()
        click.echo(_say(f"{change.action} {change.entry_type}", language, entry))
        for field in change.fields:
            before = f"{_shown(field.before)} -> " if change.action == "updated" else ""
            click.echo(f"  {field.field}: {before}{_shown(field.after)}")
    if not result.changes:
        click.echo(_say("same", language, result.revision))
    elif result.dry_run:
        click.echo(_say("dry_run", language, len(result.changes)))
    else:
        click.echo(_say("written", language, result.revision, len(result.changes)))


def _say(key: str, language: Language, *values: object) -> str:
    return _WORDS[key][language == "de"].format(*values)


def _shown(value: object) -> str:
    return msgspec.json.encode(value).decode()


def _located(fault: Fault, language: Language) -> str:
    place = {"sheet": fault.sheet, "row": fault.row, "column": fault.column}
    named = (_say(name, language, value) for name, value in place.items() if value)
    where = ", ".join(named) or fault.field
    text = f"{where}: {fault.message}" if where else fault.message
    text += _say("similar", language, ", ".join(fault.nearest)) if fault.nearest else ""
    return harmless(text)
