import asyncio
import inspect

import pytest

from timberjoin_client import AsyncClient, Client


class Awaited:
    """An `AsyncClient` that is called as a `Client` is, so that one test serves both."""

    def __init__(self, *arguments, **options):
        self._client = AsyncClient(*arguments, **options)
        self._runner = asyncio.Runner()

    def __getattr__(self, name):
        async def finished(outcome):
            return (
                [each async for each in outcome] if inspect.isasyncgen(outcome) else await outcome
            )

        return lambda *a, **k: self._runner.run(finished(getattr(self._client, name)(*a, **k)))

    def close(self):
        self.aclose()
        self._runner.close()


@pytest.fixture(params=[Client, Awaited], ids=["sync", "async"])
def connect(request):
    clients = []

    def connect(url, **options):
        # All is plain HTTP on loopback, and loading the certificates takes longer than a test.
        clients.append(request.param(url, trust_env=False, verify=False, **options))
        return clients[-1]

    yield connect
    for client in clients:
        client.close()
