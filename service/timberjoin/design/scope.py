"""Whether a product's data cover the use that a design makes of it."""

from timberjoin.design.results import Installation
from timberjoin.design.sheet import Sheet
from timberjoin.design.texts import phrase
from timberjoin_catalogue.products import Adhesive, Screw, Timber


def check_surroundings(sheet: Sheet, product: Screw | Adhesive, timber: Timber) -> None:
    service_class = sheet.request.service_class
    # Nothing is known of the service classes of the caller's own screw, which has no id.
    if product.id and not sheet.condition(
        "service_class", service_class in product.service_classes, product.approval
    ):
        allowed = ", ".join(map(str, product.service_classes))
        sheet.advise("service_class", "product_service_class", product=product.id, allowed=allowed)
    if not sheet.condition(
        "product_scope", timber.family in product.timber_families, product.approval
    ):
        sheet.advise(
            "product_scope",
            "scope_family",
            product=product.id,
            timber=timber.name_in(sheet.language),
        )


def note_installation(
    sheet: Sheet, product: Screw | Adhesive, predrilled: bool, drill: float | None, *own: str
) -> None:
    """`own` names conditions that come from the method and not from the product."""
    if predrilled:
        sheet.warn("drilled_holes")
    if sheet.worded:
        text = (sheet.language == "de" and product.installation_de) or product.installation or ""
        conditions = text.splitlines() + [phrase(key, sheet.language) for key in own]
        entry = Installation(
            product.id or None, predrilled, drill if predrilled else None, conditions
        )
        if entry not in sheet.installation:
            sheet.installation.append(entry)
