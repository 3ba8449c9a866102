// Choosing a product from the catalogue.

import { allProducts, findProduct, productLabel } from "../catalogue/products.js";
import { valueLabel } from "../catalogue/values.js";
import { h } from "../common/dom.js";
import { t } from "../common/language.js";
import { isObject } from "./draft.js";
import { labelOf } from "./labels.js";
import { entryFor } from "./paths.js";

const EVERY_KIND = ["screw", "adhesive", "rod", "timber", "steel", "dowel", "bolt", "washer"];
const KINDS = {
  timber: ["timber"],
  material: ["timber"],
  screw: ["screw"],
  adhesive: ["adhesive"],
  rod: ["rod"],
  steel: ["steel"],
  product: ["dowel", "bolt"],
  bolt: ["bolt"],
  washer: ["washer"],
  "options.products": EVERY_KIND,
  "prices.product": EVERY_KIND,
};
// No id has a space in it.
const OWN = " own";

export function productKinds(design, path) {
  return entryFor(KINDS, design, path);
}

/** `chooseOwn` is called in place of `set` for a product that is not in the catalogue. */
export function productSelect({ design, path, node, value, set }, chooseOwn) {
  const kinds = productKinds(design, path);
  const chosen = findProduct(value);
  const offered = allProducts().filter(
    (product) =>
      kinds.includes(product.kind) && (product.status === "active" || product === chosen),
  );
  const option = (product) =>
    h("option", { value: product.id, selected: product === chosen }, optionLabel(product));
  const groups = [...Map.groupBy(offered, groupOf)].map(([label, products]) =>
    h("optgroup", { label }, products.map(option)),
  );
  const unlisted = typeof value === "string" && value !== "" && !offered.includes(chosen);
  return h(
    "select",
    { onchange: ({ target }) => (target.value === OWN ? chooseOwn() : set(target.value)) },
    (node.nullable || !value) &&
      h(
        "option",
        { value: "" },
        t(node.required ? "choose" : design === "select" ? "any" : "none"),
      ),
    unlisted && h("option", { value, selected: true }, value),
    groups,
    node.own &&
      h("option", { value: OWN, selected: isObject(value) }, labelOf(design, `${path}:own`)),
  );
}

function optionLabel(product) {
  const label = productLabel(product);
  return product.status === "active" ? label : `${label} (${valueLabel("status", product.status)})`;
}

function groupOf(product) {
  if (product.family) return valueLabel("family", product.family);
  return product.manufacturer ?? valueLabel("kind", product.kind);
}
