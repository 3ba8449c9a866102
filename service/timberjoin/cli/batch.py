"""`timberjoin batch`."""

from collections import Counter
from typing import Annotated, BinaryIO

import click
import msgspec
from msgspec import Meta, Raw, Struct

from timberjoin.api.limits import MAX_BATCH_BYTES
from timberjoin.cli import options
from timberjoin.cli.backend import open_backend
from timberjoin.cli.exits import VERDICTS, Exit, ExitingCommand, described
from timberjoin.cli.results import Json, show_result
from timberjoin.cli.streams import write_json
from timberjoin.cli.terminal import STYLES, Terminal, progress
from timberjoin.design.results import Detail
from timberjoin_catalogue.decoding import convert, decode_envelope
from timberjoin_catalogue.fields import Language, RevisionNumber
from timberjoin_catalogue.refusals import Fault

# Few enough for a bar that moves, and for an answer within a service's limit at any detail.
_PART = 100


class _Batch(Struct, forbid_unknown_fields=True):
    items: Annotated[list[Raw], Meta(min_length=1)]
    catalogue_revision: float | None = None  # JSON Schema counts 2.0 as an integer.


class _Revision(Struct):
    catalogue_revision: RevisionNumber | None


class _Answer(Struct):
    catalogue_revision: int
    results: list[Raw]


@click.command(cls=ExitingCommand)
@options.file_argument
@click.option(
    "--detail",
    type=options.DETAILS,
    help="By default summary, which is one line for each design; with --json, checks.",
)
@options.json_option
@options.lang_option
@options.url_option
def batch(
    file: BinaryIO, detail: Detail | None, as_json: bool, lang: Language, url: str | None
) -> Exit:
    """Check many designs against one revision of the catalogue.

    FILE holds {"items": [{"design": "notch", "request": {...}}, ...]}; `-` is standard input.
    Exits with 0 if all pass, 1 if any fails, 2 if any is refused, and 3 for other trouble.
    """
    detail = detail or ("checks" if as_json else "summary")
    read = decode_envelope(options.read(file, MAX_BATCH_BYTES), _Batch, lang)
    asked = convert({"catalogue_revision": read.catalogue_revision}, _Revision, lang)
    revision, outcomes = asked.catalogue_revision, []
    with open_backend(url, lang) as backend, progress(len(read.items)) as advance:
        for start in range(0, len(read.items), _PART):
            part = read.items[start : start + _PART]
            answer = msgspec.json.decode(backend.batch(part, revision, detail), type=_Answer)
            revision = answer.catalogue_revision
            outcomes += answer.results
            advance(len(part))
    statuses = Counter(_status(outcome) for _, outcome in zip(read.items, outcomes, strict=True))
    if as_json:
        write_json(msgspec.json.encode(_Answer(answer.catalogue_revision, outcomes)))
    else:
        out = Terminal(lang)
        if detail != "summary":
            _show_each(out, outcomes)
        _show_list(out, read.items, outcomes)
        refused = statuses[Exit.BAD_INPUT] + statuses[Exit.TROUBLE]
        out.line(out.say("revision", revision), "dim")
        out.line(out.say("totals", statuses[Exit.PASS], statuses[Exit.FAIL], refused), "bold")
    return max(statuses)


def _status(text: Raw) -> Exit:
    outcome = msgspec.json.decode(text)
    if "problem" in outcome:
        return Exit.BAD_INPUT if outcome["problem"]["status"] < 500 else Exit.TROUBLE
    return VERDICTS[outcome["result"]["verdict"]]


def _show_each(out: Terminal, outcomes: list[Raw]) -> None:
    for number, text in enumerate(outcomes, 1):
        if result := msgspec.json.decode(text).get("result"):
            out.line(f"{out.say('item')} {number}", "bold")
            show_result(out, result)
            out.line()


def _show_list(out: Terminal, items: list[Raw], outcomes: list[Raw]) -> None:
    """Not as a `table`, which takes a millisecond for each row."""
    headings = [out.say(key) for key in ("item", "result", "utilisation", "design", "governing")]
    lines, statuses = [headings], ["heading"]
    for number, (item, text) in enumerate(zip(items, outcomes, strict=True), 1):
        status, utilisation, remark = _cells(out, msgspec.json.decode(text))
        lines.append([str(number), out.say(status), utilisation, _label(item), remark])
        statuses.append(status)
    widths = [min(max(map(len, column)), 40) for column in zip(*lines, strict=True)]
    for cells, status in zip(lines, statuses, strict=True):
        padded = (f"{c:{side}{w}}" for c, side, w in zip(cells, "><><<", widths, strict=True))
        out.row("  ".join(padded).rstrip(), STYLES.get(status, "bold"))
    out.line()


def _cells(out: Terminal, outcome: Json) -> tuple[str, str, str]:
    if "problem" in outcome:
        faults = msgspec.convert(outcome["problem"]["errors"], list[Fault])
        return "refused", "", "; ".join(map(described, faults))
    result = outcome["result"]
    remarks = [result["governing"]]
    if result["failed_rules"]:
        remarks.append(out.say("failed_rules", ", ".join(result["failed_rules"])))
    if result["warnings"]:
        remarks.append(out.say("warning", ", ".join(each["id"] for each in result["warnings"])))
    return result["verdict"], out.utilisation(result["utilisation"]), ". ".join(remarks)


class _Titled(Struct):
    title: str | None = None


class _Labelled(Struct):
    design: str
    request: _Titled


def _label(item: Raw) -> str:
    try:
        labelled = msgspec.json.decode(item, type=_Labelled)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        return ""
    return (labelled.request.title or labelled.design)[:200]
