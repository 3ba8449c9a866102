// The products of one revision, for the forms to offer.

import { language } from "../common/language.js";
import { formatExact } from "../common/numbers.js";
import { get, getAll } from "../common/service.js";
import { PRODUCT_VALUES } from "../texts/products.js";

const byName = new Intl.Collator("en", { numeric: true }).compare;

let loaded = { revision: null, products: new Map() };
let lastWanted = null;

/** By default the newest revision. Tells whether it differs from the one held before. */
export async function loadProducts(wanted = null) {
  const revision = wanted ?? (await get("v1/products", { query: { limit: 1 } })).revision;
  lastWanted = revision;
  if (revision === loaded.revision) return false;
  const products = sortProducts(await getAll("v1/products", { revision }));
  if (revision !== lastWanted) return false;
  loaded = { revision, products: new Map(products.map((product) => [product.id, product])) };
  return true;
}

export function sortProducts(products) {
  return products.sort((a, b) => byName(productLabel(a), productLabel(b)));
}

export function allProducts() {
  return [...loaded.products.values()];
}

export function manufacturersOf(kinds = Object.keys(PRODUCT_VALUES.kind)) {
  const made = allProducts().filter(
    ({ kind, manufacturer }) => manufacturer && kinds.includes(kind),
  );
  return [...new Set(made.map((product) => product.manufacturer))].sort(byName);
}

/** Case and spaces do not count, as in the service. */
export function findProduct(id) {
  if (typeof id !== "string") return undefined;
  return loaded.products.get(id.replace(/\s/g, "").toLowerCase());
}

/** A screw's trade name is that of all its diameters. */
export function productLabel({ kind, name, name_de, diameter_mm }) {
  const shown = (language === "de" && name_de) || name;
  return kind === "screw" && diameter_mm ? `${shown} Ø${formatExact(diameter_mm)}` : shown;
}
