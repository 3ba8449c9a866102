// The control for one value. A `field` is `{ design, path, node, value, set }`.

import { h, select } from "../common/dom.js";
import { t } from "../common/language.js";
import { formatExact, formatInput } from "../common/numbers.js";
import { choiceLabel, inOrder } from "./labels.js";

export function control(field) {
  return CONTROLS[field.node.kind](field);
}

const CONTROLS = {
  number: numberInput,
  integer: numberInput,
  text: (field) => textInput(field, { type: "text", maxlength: field.node.max }),
  date: dateInput,
  boolean: ({ node, value, set }) =>
    h("input", {
      type: "checkbox",
      checked: value ?? node.fallback,
      onchange: (event) => set(event.target.checked),
    }),
  choice: choiceSelect,
};

function textInput({ value, set }, attributes) {
  const oninput = (event) => set(event.target.value);
  return h("input", { value, oninput, autocomplete: "off", ...attributes });
}

function numberInput(field) {
  const { node, value } = field;
  return textInput(
    { ...field, value: typeof value === "number" ? formatInput(value) : value },
    {
      type: "text",
      class: "number",
      // A phone's decimal keypad has no minus sign.
      inputmode: node.min < 0 ? "text" : "decimal",
      placeholder: typeof node.fallback === "number" && formatExact(node.fallback),
    },
  );
}

function dateInput({ value, set }) {
  // A half-typed date has no value and sends no input event, and must not count as none given.
  const read = ({ target }) => {
    const typed = target.validity.badInput ? "?" : target.value;
    if (typed !== (value ?? "")) set((value = typed));
  };
  return h("input", {
    type: "date",
    max: "9999-12-31",
    value: value !== "?" && value,
    oninput: read,
    onkeyup: read,
    onblur: read,
  });
}

function choiceSelect({ design, path, node, value, set }) {
  const values = inOrder(design, path, node.values);
  const chosen = value ?? node.fallback;
  const options = values.map((choice) => [choice, choiceLabel(design, path, choice)]);
  if (node.nullable) options.unshift(["", choiceLabel(design, path, null)]);
  else if (chosen === null) options.unshift(["", t("choose")]);
  const onchange = ({ target }) => set(values.find((choice) => `${choice}` === target.value));
  return select({ onchange }, options, chosen);
}
