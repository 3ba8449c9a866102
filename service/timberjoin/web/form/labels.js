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

/** `null` is the choice of nothing. */
export function choiceLabel(design, path, value) {
  return translate(entryFor(CHOICES, design, path)?.[value], `${path} = ${value}`);
}

/** The choices in the order of their texts; the schema's is alphabetical. */
export function inOrder(design, path, values) {
  const order = Object.keys(entryFor(CHOICES, design, path) ?? {});
  return values.toSorted((a, b) => order.indexOf(String(a)) - order.indexOf(String(b)));
}
