// A draft has the shape of a request, but a number may still be the text that was typed, and it
// keeps the values of parts that are switched off.

import { t } from "../common/language.js";
import { formatExact, parseNumber, withUnit } from "../common/numbers.js";
import { unitOf } from "../common/units.js";
import { childPath } from "./paths.js";
import { applies } from "./relevance.js";

/**
 * Gives the `request`, the `faults` that keep it from being sent, and the paths of values that
 * are `dropped` because they do not apply.
 */
export function readDraft(design, node, draft) {
  const faults = [];
  const dropped = [];
  const refuse = (field, message) => void faults.push({ field, message });

  function read(node, value, path) {
    if (isBlank(value)) return node.required ? refuse(path, t("field.required")) : undefined;
    switch (node.kind) {
      case "object":
        return readObject(node, value, path);
      case "variants": {
        const tag = value[node.tag];
        if (isBlank(tag)) return refuse(childPath(path, node.tag), t("field.required"));
        return { [node.tag]: tag, ...readObject(node.variants[tag], value, path) };
      }
      case "own":
        return isObject(value) ? readObject(node.own, value, path) : value;
      case "list":
        if (!value.length && !node.required) return undefined;
        return value.map((item, index) =>
          read({ ...node.item, required: true }, item, `${path}[${index}]`),
        );
      case "number":
      case "integer": {
        const { value: number, message } = readNumber(node, value, path);
        return message ? refuse(path, message) : number;
      }
      case "date":
        return /^\d{4}-\d\d-\d\d$/.test(value) ? value : refuse(path, t("field.date"));
      default:
        return value;
    }
  }

  function readObject(node, holder, path) {
    const result = {};
    for (const [name, field] of Object.entries(node.fields)) {
      const fieldPath = childPath(path, name);
      if (applies(design, fieldPath, holder, draft)) {
        const value = read(field, holder[name], fieldPath);
        if (value !== undefined) result[name] = value;
      } else if (!isBlank(holder[name]) && holder[name] !== field.fallback) {
        dropped.push(fieldPath);
      }
    }
    return result;
  }

  return { request: read(node, draft, ""), faults, dropped };
}

function readNumber(node, given, path) {
  const { value, message } = typeof given === "string" ? parseNumber(given) : { value: given };
  const limit = (bound) => ({ limit: withUnit(formatExact(bound), unitOf(path)) });
  if (message) return { message };
  if (node.kind === "integer" && !Number.isInteger(value)) return { message: t("number.whole") };
  if (value < node.min) return { message: t("number.too_small", limit(node.min)) };
  if (value > node.max) return { message: t("number.too_large", limit(node.max)) };
  return { value };
}

/** The path of the first value that the form could not show, or null if there is none. */
export function misfit(node, value, path = "") {
  if (value === null) return node.nullable ? null : path;
  switch (node.kind) {
    case "object":
      return isObject(value) ? fieldsMisfit(node, value, path) : path;
    case "variants": {
      if (!isObject(value)) return path;
      const { [node.tag]: tag, ...fields } = value;
      const known = Object.keys(node.variants).includes(tag);
      return known ? fieldsMisfit(node.variants[tag], fields, path) : childPath(path, node.tag);
    }
    case "own":
      return typeof value === "string" ? null : misfit(node.own, value, path);
    case "list":
      if (!Array.isArray(value) || value.length > node.max) return path;
      return first(value.map((item, index) => misfit(node.item, item, `${path}[${index}]`)));
    default:
      return fitsLeaf(node, value) ? null : path;
  }
}

function fieldsMisfit(node, object, path) {
  return first(
    Object.entries(object).map(([name, value]) =>
      Object.hasOwn(node.fields, name)
        ? misfit(node.fields[name], value, childPath(path, name))
        : childPath(path, name),
    ),
  );
}

function fitsLeaf(node, value) {
  if (node.kind === "choice") return node.values.includes(value);
  if (node.kind === "boolean") return typeof value === "boolean";
  if (node.kind === "text" || node.kind === "date") return typeof value === "string";
  return Number.isFinite(value);
}

const first = (paths) => paths.find((path) => path !== null) ?? null;

export function isBlank(value) {
  return value === null || value === undefined || (typeof value === "string" && !value.trim());
}

export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
