// Numbers as people type and read them. A comma and a point are both decimal marks.

import { language, t } from "./language.js";

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/;
const GROUPED = /^[+-]?\d{1,3}([.,'\s]\d{3})+([.,]\d*)?$/;
// 1.250 is 1250 to some and 1.25 to others.
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Gives `{ value }` or `{ message }`. */
export function parseNumber(typed) {
  const text = typed.trim().replace("−", "-");
  const value = Number(text.replace(",", "."));
  if (AMBIGUOUS.test(text)) {
    const whole = text.replace(/[.,]/, "");
    return { message: t("number.ambiguous", { whole, decimal: formatInput(value) }) };
  }
  if (DECIMAL.test(text) && Number.isFinite(value)) return { value };
  return { message: t(GROUPED.test(text) ? "number.grouped" : "number.invalid") };
}

/** Every digit, in a form that `parseNumber` reads back. */
export function formatInput(value) {
  const text = formatExact(value);
  return AMBIGUOUS.test(text) ? `${text}0` : text;
}

export function formatExact(value) {
  return format(value, { maximumSignificantDigits: 17 });
}

/** Four significant digits, and all before the decimal mark. */
export function formatRounded(value) {
  const large = Math.abs(value) >= 1000;
  return format(value, large ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

export function formatFixed(value, decimals) {
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** What is over 1 never reads as 1.00. */
export function formatUtilisation(value) {
  return formatFixed(value > 1 ? Math.max(value, 1.01) : value, 2);
}

export function withUnit(text, unit) {
  return unit ? `${text}${unit === "°" ? "" : "\u00a0"}${unit}` : text;
}

const formats = new Map();

function format(value, digits) {
  const key = JSON.stringify([language, digits]);
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat(language, { useGrouping: false, ...digits }));
  }
  return formats.get(key).format(value);
}
