"""`timberjoin products`."""

from typing import get_args

import click
import msgspec

from timberjoin.cli import options
from timberjoin.cli.backend import open_backend
from timberjoin.cli.exits import Exit, ExitingCommand
from timberjoin.cli.streams import write_json
from timberjoin.cli.terminal import Terminal
from timberjoin_catalogue.fields import Language
from timberjoin_catalogue.products import Kind


@click.command(cls=ExitingCommand)
@click.argument("words", nargs=-1)
@click.option("--kind", type=click.Choice(get_args(Kind)), help="Only of this kind.")
@click.option("--manufacturer", help="Only of manufacturers with this in their name.")
@click.option("--revision", type=click.IntRange(1, 2**31 - 1), help="By default the newest.")
@options.json_option
@options.lang_option
@options.url_option
def products(
    words: tuple[str, ...],
    kind: Kind | None,
    manufacturer: str | None,
    revision: int | None,
    as_json: bool,
    lang: Language,
    url: str | None,
) -> Exit:
    """List and search products.

    Each of the WORDS must be part of a product's id, name, manufacturer or approval. --json gives
    all their values.
    """
    with open_backend(url, lang) as backend:
        answer = backend.products(kind, manufacturer, " ".join(words) or None, revision)
    page = msgspec.json.decode(answer)
    found = page["items"]
    if as_json:
        write_json(answer)
        return Exit.PASS
    out = Terminal(lang)
    out.table(
        ("id", "kind", "name", "approval", "evidence", "status"),
        (
            (
                each["id"],
                each["kind"],
                each["name"] + (f" ({each['manufacturer']})" if each.get("manufacturer") else ""),
                each["approval"],
                each["evidence"],
                "" if each.get("status", "active") == "active" else out.say(each["status"]),
            )
            for each in found
        ),
    )
    out.line(f"{out.say('products', len(found))}. {out.say('revision', page['revision'])}", "dim")
    return Exit.PASS
