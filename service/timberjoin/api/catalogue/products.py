"""Reading and writing products."""

from typing import Annotated, Any, Literal

import msgspec
from msgspec import Meta

from timberjoin.api.call import Call
from timberjoin.api.catalogue import etags
from timberjoin.api.catalogue.paging import (
    NO_SUCH_REVISION,
    AtRevision,
    Page,
    Searched,
    paged_catalogue,
)
from timberjoin.api.catalogue.writing import MAX_ENTRY_BYTES, Reasoned, write, write_options
from timberjoin.api.operation import Answer, Body, Operation, Reply
from timberjoin_catalogue.edits import tidy
from timberjoin_catalogue.errors import NotFoundError, StaleError
from timberjoin_catalogue.fields import Line, Name, about
from timberjoin_catalogue.messages import Message
from timberjoin_catalogue.products import Evidence, Product
from timberjoin_catalogue.refusals import Fault, UnprocessableError
from timberjoin_catalogue.search import find_products
from timberjoin_catalogue.shipped import shipped_catalogue
from timberjoin_catalogue.snapshot import Catalogue, normal_id

_EXAMPLE_ID = "spax-s-8"
_WRITTEN = {**etags.ETAG, "Catalogue-Revision": "The newest revision after the write."}

IdInPath = Annotated[
    Name, about("The product's id. Case and spaces are ignored."), Meta(examples=[_EXAMPLE_ID])
]
NO_SUCH_PRODUCT = {404: "There is no such product; `nearest` has similar ids."}


class ProductFilters(Searched, frozen=True, kw_only=True):
    approval: Annotated[Line | None, about("Only those under the approval of this number.")] = None
    evidence: Annotated[Evidence | None, about("Only those with this evidence.")] = None
    status: Annotated[
        Literal["active", "withdrawn"] | None, about("Only those with this status.")
    ] = None


class ProductToRead(AtRevision, frozen=True, kw_only=True):
    id: IdInPath


class ProductToWrite(Reasoned, frozen=True, kw_only=True):
    id: IdInPath


class ProductPage(Page, kw_only=True):
    """A page of products."""

    items: Annotated[list[Product], about("The products, by id.")]


async def list_products(call: Call[ProductFilters]) -> Reply:
    wanted, catalogue = call.parameters, await paged_catalogue(call)
    found = [
        product
        for product in find_products(catalogue, wanted.kind, wanted.manufacturer, wanted.q)
        if wanted.approval in (None, product.approval)
        and wanted.evidence in (None, product.evidence)
        and wanted.status in (None, product.status)
    ]
    page = ProductPage(**wanted.from_offset(found[wanted.offset :], catalogue.revision))
    return etags.unless_held(call, page, catalogue.revision)


async def get_product(call: Call[ProductToRead]) -> Reply:
    catalogue = await call.catalogue(call.parameters.revision, "revision")
    return etags.unless_held(call, existing(catalogue, call.parameters.id))


async def put_product(call: Call[ProductToWrite]) -> Reply:
    product: Product = tidy(await call.json(Product))  # type: ignore[arg-type]
    if product.id != normal_id(call.parameters.id):
        raise UnprocessableError(Message("other_id").fault("id", call.language))

    def edit(current: Catalogue) -> list[Product]:
        _require_preconditions(call, current.find(product.id))
        return [product]

    result = await write(call, lambda store: store.write(edit, "put", write_options(call)))
    created = any(c.entry_type == "product" and c.action == "created" for c in result.changes)
    headers = {"ETag": etags.etag_of(product), "Catalogue-Revision": str(result.revision)}
    return Reply(product, 201 if created else 200, headers=headers)


def existing(catalogue: Catalogue, product_id: str) -> Product:
    if product := catalogue.find(product_id):
        return product
    message = f"revision {catalogue.revision} has no product {product_id!r}"
    raise NotFoundError(Fault("id", "unknown_product", message, catalogue.nearest_ids(product_id)))


def _require_preconditions(call: Call[Any], stored: Product | None) -> None:
    headers, etag = call.request.headers, etags.etag_of(stored)
    if "if-match" in headers and not (stored and etags.matches(headers["if-match"], etag)):
        message = Message("stale_product" if stored else "stale_product.absent")
        raise StaleError(message.fault("If-Match", call.language))
    if stored and etags.matches(headers.get("if-none-match"), etag):
        raise StaleError(Message("product_exists").fault("If-None-Match", call.language))


OPERATIONS = [
    Operation(
        id="list_products",
        method="GET",
        path="/v1/products",
        handler=list_products,
        summary="List and search products",
        description="Withdrawn products are listed too, unless `status` says otherwise.",
        tag="catalogue",
        parameters=ProductFilters,
        headers=etags.IF_NONE_MATCH,
        answers={200: Answer("A page.", ProductPage, headers=etags.ETAG), 304: etags.NOT_MODIFIED},
        problems=NO_SUCH_REVISION,
    ),
    Operation(
        id="get_product",
        method="GET",
        path="/v1/products/{id}",
        handler=get_product,
        summary="Read a product",
        tag="catalogue",
        parameters=ProductToRead,
        headers=etags.IF_NONE_MATCH,
        answers={200: Answer("The product.", Product, headers=etags.ETAG), 304: etags.NOT_MODIFIED},
        problems=NO_SUCH_PRODUCT | NO_SUCH_REVISION,
    ),
    Operation(
        id="put_product",
        method="PUT",
        path="/v1/products/{id}",
        handler=put_product,
        summary="Create or replace a product",
        description=(
            "Takes back what `GET` gave. If nothing differs, no revision is made. An edition of "
            "an approval that the catalogue lacks is created in the same revision. To retire a "
            "product, set its `status` to `withdrawn`."
        ),
        tag="catalogue",
        access="write",
        parameters=ProductToWrite,
        headers={
            "If-Match": "Write only if the product still has this ETag.",
            "If-None-Match": "`*`: write only if there is no such product yet.",
        },
        body=Body(
            Product,
            examples={
                "screw": msgspec.json.decode(
                    msgspec.json.encode(shipped_catalogue().find(_EXAMPLE_ID))
                )
            },
            max_bytes=MAX_ENTRY_BYTES,
        ),
        answers={
            200: Answer("The product as it is stored now.", Product, headers=_WRITTEN),
            201: Answer("The new product.", Product, headers=_WRITTEN),
        },
        problems={
            412: "`If-Match` or `If-None-Match` does not hold.",
            422: "The values do not fit each other, or the id or kind is another.",
        },
    ),
]
