// The products of one revision, for the forms to offer.

import { formatExact } from "../common/numbers.js";
import { get, getAll } from "../common/service.js";

const byName = new Intl.Collator("en", { numeric: true }).compare;

let loaded = { revision: null, products: new Map() };

/** By default the newest revision. Tells whether it differs from the one held before. */
export async function loadProducts(wanted = null) {
  const revision = wanted ?? (await get("v1/products", { query: { limit: 1 } })).revision;
  if (revision === loaded.revision) return false;
  const products = sortProducts(await getAll("v1/products", { revision }));
  loaded = { revision, products: new Map(products.map((product) => [product.id, product])) };
  return true;
}

export function sortProducts(products) {
  return products.sort((a, b) => byName(productLabel(a), productLabel(b)));
}

export function allProducts() {
  return [...loaded.products.values()];
}

export function allManufacturers() {
  return [...new Set(allProducts().map((product) => product.manufacturer))].filter(Boolean).sort(byName);
}

/** Case and spaces do not count, as in the service. */
export function findProduct(id) {
  if (typeof id !== "string") return undefined;
  return loaded.products.get(id.replace(/\s/g, "").toLowerCase());
}

/** A screw's trade name is that of all its diameters. */
export function productLabel({ kind, name, diameter_mm }) {
  return kind === "screw" && diameter_mm ? `${name} Ø${formatExact(diameter_mm)}` : name;
}
