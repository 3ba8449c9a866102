// The steps of a calculation in MathML: the formula, its values put in, and the result.

import { fill, h } from "../common/dom.js";
import { t } from "../common/language.js";
import { formatExact, formatRounded } from "../common/numbers.js";
import { symbolParts } from "../common/symbols.js";
import { PRECEDENCE, parseExpression } from "./expression.js";

const SIGNS = { "+": "+", "-": "−", "*": "·" };

export function stepList(steps) {
  return h(
    "div",
    { class: "steps" },
    h("ol", {}, steps.map(stepLine)),
    h("p", { class: "muted" }, t("result.step_units")),
  );
}

function stepLine({ symbol, formula, values, result, unit, clause }) {
  const tree = parseExpression(formula);
  const valueOf = (name) => (name in values ? value(values[name]) : identifier(name));
  const plain = tree.name !== undefined || tree.number !== undefined;
  const equals = () => m("mo", "=");
  const pieces = [
    [identifier(symbol), tree.number === undefined && [equals(), typeset(tree, identifier)]],
    !plain && Object.keys(values).length > 0 && [equals(), typeset(tree, valueOf)],
    [equals(), m("mn", formatRounded(result)), unit !== "" && m("mtext", `\u00a0${unit}`)],
  ];
  const math = (piece) => piece && m("math", m("mrow", piece));
  return h("li", {}, h("div", { class: "equation" }, pieces.map(math)), h("small", {}, clause));
}

function m(tag, ...children) {
  return fill(document.createElementNS("http://www.w3.org/1998/Math/MathML", tag), children);
}

function identifier(name) {
  const [base, index] = symbolParts(name);
  return index ? m("msub", m("mi", base), m("mtext", index)) : m("mi", base);
}

function value(number) {
  const text = m("mn", formatRounded(number));
  return number < 0 ? bracketed(text) : text;
}

function bracketed(...content) {
  return m("mrow", m("mo", "("), content, m("mo", ")"));
}

/** `named` sets a symbol: as itself, or as its value. */
function typeset(node, named) {
  const set = (child) => typeset(child, named);
  // A fraction needs no brackets but under a power.
  const within = (child, least) => {
    const precedence = child.negated ? 0 : child.operator === "/" ? 3 : PRECEDENCE[child.operator];
    return precedence < least ? bracketed(set(child)) : set(child);
  };
  const { operator, left, right, call, args } = node;
  if (node.name !== undefined) return named(node.name);
  if (node.number !== undefined) return m("mn", formatExact(node.number));
  if (node.negated) return m("mrow", m("mo", "−"), within(node.negated, 2));
  if (call === "sqrt") return m("msqrt", set(args[0]));
  if (call === "abs") return m("mrow", m("mo", "|"), set(args[0]), m("mo", "|"));
  if (call === "radians")
    return m("mrow", within(args[0], 5), named !== identifier && m("mtext", "°"));
  if (call) {
    const separated = args.map((argument, index) => [index > 0 && m("mo", ";"), set(argument)]);
    return m("mrow", m("mi", call), bracketed(separated));
  }
  if (operator === "/") return m("mfrac", set(left), set(right));
  if (operator === "**") return m("msup", within(left, 5), set(right));
  const precedence = PRECEDENCE[operator];
  return m(
    "mrow",
    within(left, precedence),
    m("mo", SIGNS[operator]),
    within(right, operator === "-" ? 2 : precedence),
  );
}
