"""The two clients: the generated operations, and what takes more than one answer's body."""

from timberjoin_client import flows
from timberjoin_client.calls import Call, segment
from timberjoin_client.catalogue_copy import CatalogueCopy, updating
from timberjoin_client.models import Product, RecordedChange
from timberjoin_client.operations import AsyncOperations, Operations


class Client(Operations):
    """A method for each operation of the API, named by its id. Threads may share a client."""

    def get_product_with_etag(self, id: str) -> tuple[Product, str]:
        """The product, and the `if_match` for a `put_product` that overwrites nobody's change."""
        return self._run(_product_with_etag(self._settings, id))

    def update_copy(self, copy: CatalogueCopy) -> list[RecordedChange]:
        """Bring the copy to the newest revision, and return the changes that this took."""
        return self._run(updating(self._settings, copy))


class AsyncClient(AsyncOperations):
    """As `Client`, for asyncio."""

    async def get_product_with_etag(self, id: str) -> tuple[Product, str]:
        """The product, and the `if_match` for a `put_product` that overwrites nobody's change."""
        return await self._run(_product_with_etag(self._settings, id))

    async def update_copy(self, copy: CatalogueCopy) -> list[RecordedChange]:
        """Bring the copy to the newest revision, and return the changes that this took."""
        return await self._run(updating(self._settings, copy))


def _product_with_etag(settings: flows.Settings, id: str) -> flows.Flow[tuple[Product, str]]:
    call: Call[Product] = Call("GET", f"/v1/products/{segment(id)}", Product)
    response = yield from flows.response_to(settings, call)
    return call.read(response), response.headers["ETag"]
