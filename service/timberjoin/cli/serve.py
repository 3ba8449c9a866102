"""`timberjoin serve`."""

import click


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", default=8000, show_default=True, type=click.IntRange(1, 65535), help="The port."
)
@click.option(
    "--workers",
    default=1,
    show_default=True,
    type=click.IntRange(1, 64),
    help="Server processes that share the port.",
)
def serve(host: str, port: int, workers: int) -> None:
    """Serve the API and the page.

    The database is TIMBERJOIN_DATABASE_URL, by default timberjoin.db in the current folder. It is
    created and filled if it is new.
    """
    from timberjoin.api.server import run

    run(host, port, workers)
