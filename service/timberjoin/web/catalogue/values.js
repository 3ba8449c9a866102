// The fields of products and approvals in words.

import { h } from "../common/dom.js";
import { formatDate, language, t, translate } from "../common/language.js";
import { formatExact } from "../common/numbers.js";
import { symbol } from "../common/symbols.js";
import { unitOf } from "../common/units.js";
import { PRODUCT_FIELDS, PRODUCT_VALUES } from "../texts/products.js";

const DAY = /^\d{4}-\d\d-\d\d$/;

export function fieldLabel(name) {
  const sign = PRODUCT_FIELDS[name]?.[2];
  const unit = unitOf(name);
  return [
    translate(PRODUCT_FIELDS[name], name),
    sign && [" ", symbol(sign)],
    unit !== "" && h("span", { class: "unit" }, ` [${unit}]`),
  ];
}

export function valueLabel(name, value) {
  if (value === null || value === undefined || value.length === 0) return "–";
  if (Array.isArray(value)) return value.map((item) => valueLabel(name, item)).join("; ");
  if (typeof value === "number") return formatExact(value);
  if (typeof value === "boolean") return t(value ? "yes" : "no");
  if (Object.hasOwn(PRODUCT_VALUES, name)) return translate(PRODUCT_VALUES[name][value], value);
  return /^edition$|_on$|_until$/.test(name) && DAY.test(value) ? formatDate(value) : value;
}

/** A free text in the page's language if the entry has that, and the language that it is in. */
export function freeText(entry, name) {
  const [english, german] = [entry[name], entry[`${name}_de`]];
  const inGerman = german && (language === "de" || !english);
  return inGerman ? { text: german, lang: "de" } : { text: english, lang: "en" };
}

export function approvalLabel({ approval, edition }) {
  return edition ? `${approval} (${valueLabel("edition", edition)})` : approval;
}

export function evidenceTag(evidence) {
  return h("span", { class: `tag ${evidence}` }, valueLabel("evidence", evidence));
}
