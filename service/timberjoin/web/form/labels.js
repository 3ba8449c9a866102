import { translate } from "../common/language.js";
import { CHOICES, HINTS } from "../texts/choices.js";
import { FIELDS } from "../texts/fields.js";
import { entryFor } from "./paths.js";

export function labelOf(design, path) {
  return translate(entryFor(FIELDS, design, path), path);
}

export function symbolOf(design, path) {
  return entryFor(FIELDS, design, path)?.[2];
}

/** What one item of a list is called. */
export function itemLabel(design, listPath, index) {
  return `${labelOf(design, `${listPath}:item`)} ${index + 1}`;
}

export function hintOf(design, path) {
  const hint = entryFor(HINTS, design, path);
  return hint && translate(hint, path);
}

/** `null` is the choice of nothing. A code needs no label: its id will do. */
export function choiceLabel(design, path, value) {
  const label = entryFor(CHOICES, design, path)?.[value];
  return path === "code" && !label ? value : translate(label, `${path} = ${value}`);
}

/** The choices in the order of their texts; the schema's is alphabetical. Others come last. */
export function inOrder(design, path, values) {
  const order = Object.keys(entryFor(CHOICES, design, path) ?? {});
  const place = (value) => (order.includes(`${value}`) ? order.indexOf(`${value}`) : order.length);
  return values.toSorted((a, b) => place(a) - place(b));
}
