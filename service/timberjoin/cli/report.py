"""`timberjoin report`."""

import json
from pathlib import Path
from typing import BinaryIO, get_args

import click
import msgspec

from timberjoin.cli import options
from timberjoin.cli.backend import open_backend
from timberjoin.cli.exits import VERDICTS, Exit, ExitingCommand
from timberjoin.cli.results import show_verdict
from timberjoin.cli.streams import write, write_json
from timberjoin.cli.terminal import Terminal, progress
from timberjoin.design.designs import DesignName
from timberjoin.report import ReportFormat
from timberjoin_catalogue.fields import Language

_FORMATS: dict[str, ReportFormat] = {f".{name}": name for name in get_args(ReportFormat)}


@click.command(cls=ExitingCommand, epilog=options.DESIGN_NAMES)
@options.design_argument
@options.file_argument
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, allow_dash=True),
    help="By default beside FILE, with the format's ending. `-` is standard output.",
)
@click.option(
    "--format",
    type=click.Choice(get_args(ReportFormat)),
    help="By default as the output ends, or pdf. svg is the drawing alone.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the result as `check --json` does.")
@options.lang_option
@options.url_option
def report(
    design: DesignName,
    file: BinaryIO,
    output: str | None,
    format: ReportFormat | None,
    as_json: bool,
    lang: Language,
    url: str | None,
) -> Exit:
    """Write a design's report, whether it passes or fails.

    FILE is its request as JSON; `-` is standard input. Exits with 0 if it passes, 1 if it fails,
    2 for bad input, and 3 for other trouble.
    """
    source = Path(getattr(file, "name", ""))
    format = _format(output, format)
    output = output or str((source if source.is_file() else Path(design)).with_suffix(f".{format}"))
    if output == "-" and as_json:
        raise click.UsageError("--json and --output - would both go to standard output.")
    if source.is_file() and Path(output).exists() and source.samefile(output):
        raise click.UsageError("The report would overwrite FILE: give another --output.")

    request = options.read(file)
    with open_backend(url, lang) as backend, progress():
        answer = backend.design(design, request, "checks")
        result = msgspec.json.decode(answer)
        status = VERDICTS[result["verdict"]]
        # The file and the exit status must rest on the same revision.
        pinned = json.loads(request) | {"catalogue_revision": result["catalogue_revision"]}
        content = backend.report(design, msgspec.json.encode(pinned), format)

    if output == "-":
        write(content)
        return status
    Path(output).write_bytes(content)
    if as_json:
        write_json(answer)
    else:
        out = Terminal(lang)
        show_verdict(out, result)
        out.row(out.say("wrote", output))
    return status


def _format(output: str | None, chosen: ReportFormat | None) -> ReportFormat:
    if not output or output == "-":
        return chosen or "pdf"
    implied = _FORMATS.get(Path(output).suffix.lower())
    if chosen and implied and chosen != implied:
        raise click.UsageError(f"--format is {chosen}, but --output ends in .{implied}.")
    if not (format := chosen or implied):
        raise click.UsageError(f"--output must end in {', '.join(_FORMATS)}, or give --format.")
    return format
