"""`timberjoin serve`."""

import click


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(1, 65535))
@click.option("--workers", default=1, show_default=True, type=click.IntRange(1, 64))
def serve(host: str, port: int, workers: int) -> None:
    """Serve the API and the page."""
    import uvicorn

    uvicorn.run(
        "timberjoin.api.app:create_app", factory=True, host=host, port=port, workers=workers
    )
