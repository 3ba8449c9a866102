// A form that is built from a schema and writes into a draft.

import { findProduct } from "../catalogue/products.js";
import { button, h, refill, select } from "../common/dom.js";
import { t } from "../common/language.js";
import { formatExact } from "../common/numbers.js";
import { symbol } from "../common/symbols.js";
import { unitOf } from "../common/units.js";
import { control } from "./controls.js";
import { isObject } from "./draft.js";
import { choiceLabel, hintOf, inOrder, itemLabel, labelOf, symbolOf } from "./labels.js";
import { addItem, isTied, removeItem } from "./lists.js";
import { childPath, parentPath } from "./paths.js";
import { productKinds, productSelect } from "./product_select.js";
import { applies } from "./relevance.js";

const FIRST = ["title", "code", "service_class"];
const LAST = ["catalogue_revision", "as_of", "factors"];

export class Form {
  element = h("form", { class: "request", novalidate: true, onsubmit: (e) => e.preventDefault() });
  // By path: the field's element, its place for an error, its control, its name in full, and
  // whether it applies.
  #slots = new Map();

  /** `name` starts the ids of its controls. */
  constructor({ name, design, node, draft, onChange }) {
    Object.assign(this, { name, design, node, draft, onChange });
    this.build();
  }

  build() {
    this.#slots.clear();
    const names = Object.keys(this.node.fields);
    const fields = (chosen) =>
      chosen
        .filter((name) => names.includes(name))
        .map((name) => this.#field(this.node.fields[name], this.draft, name, name, []));
    const section = (title, content) =>
      content.length > 0 && h("fieldset", {}, h("legend", {}, title), content);
    const between = names.filter((name) => !FIRST.includes(name) && !LAST.includes(name));
    refill(
      this.element,
      section(t("form.basis"), fields(FIRST)),
      fields(between),
      section(t("form.further"), fields(LAST)),
    );
    this.#hideIrrelevant();
  }

  /** Puts each fault at its field, in place of those shown before. */
  showFaults(faults) {
    const bySlot = Map.groupBy(faults, (fault) => this.#nearestSlot(fault.field));
    for (const slot of this.#slots.values()) {
      const messages = (bySlot.get(slot) ?? []).map((fault) => fault.message);
      slot.error.textContent = messages.join(" ");
      slot.control?.setAttribute("aria-invalid", messages.length > 0);
    }
  }

  /** The faults, each with its field's `place` in words and a way to `focus` it. */
  locate(faults) {
    return faults.map(({ field, message }) => {
      const place = this.#nearestSlot(field)?.place;
      return { message, place, focus: () => this.#focus(field) };
    });
  }

  #focus(path) {
    this.#nearestSlot(path).element.querySelector("input, select, button").focus();
  }

  #nearestSlot(path) {
    const slot = this.#slots.get(path);
    if (slot && !slot.element.hidden) return slot;
    return parentPath(path) === path ? undefined : this.#nearestSlot(parentPath(path));
  }

  #hideIrrelevant() {
    for (const slot of this.#slots.values()) slot.element.hidden = !slot.applies();
  }

  #changed({ rebuild = false, focus = null } = {}) {
    if (rebuild) this.build();
    else this.#hideIrrelevant();
    if (focus) this.#focus(focus);
    this.onChange();
  }

  /** `trail` has the labels of the groups around it. `key` is a name, or an index in a list. */
  #field(node, holder, key, path, trail) {
    const { design } = this;
    const label =
      typeof key === "number" ? itemLabel(design, parentPath(path), key) : labelOf(design, path);
    const field = { design, node, holder, key, path, label, trail, id: `${this.name}-${path}` };
    field.value = holder[key];
    field.set = (value, options) => {
      holder[key] = value;
      this.#changed(options);
    };
    if (node.item?.kind === "choice") return this.#checkboxes(field);
    if (node.kind === "list") return this.#list(field);
    if (node.kind === "object" || node.kind === "variants") return this.#group(field);
    if (productKinds(design, path)) return this.#product(field);
    return this.#row(field, control(field), this.#stockLengths(field));
  }

  #fieldsOf(node, holder, path, trail) {
    // The product, then its values, then the groups within.
    const rank = (name) => {
      if (productKinds(this.design, name)) return 0;
      return node.fields[name].kind === "object" ? 2 : 1;
    };
    return Object.keys(node.fields)
      .sort((a, b) => rank(a) - rank(b))
      .map((name) => this.#field(node.fields[name], holder, name, childPath(path, name), trail));
  }

  #slot({ design, holder, path, label, trail, id }, element, control) {
    const error = h("p", { class: "error", id: `${id}-error` });
    this.#slots.set(path, {
      element,
      error,
      control,
      place: [...trail, label].join(" › "),
      applies: () => applies(design, path, holder, this.draft),
    });
    return error;
  }

  #row(field, control, suggestions = null) {
    const { design, node, path, id } = field;
    const hint = hintOf(design, path);
    const sign = symbolOf(design, path);
    const unit = unitOf(path);
    Object.assign(control, { id, name: path });
    control.setAttribute("aria-describedby", `${id}-error ${id}-unit ${id}-hint`);
    control.setAttribute("aria-required", node.required === true);
    if (suggestions) control.setAttribute("list", suggestions.id);
    const row = h("div", { class: `field ${node.kind}` });
    row.append(
      h("label", { for: id }, field.label, sign && ["\u00a0", symbol(sign)]),
      control,
      h("span", { class: "unit", id: `${id}-unit` }, unit),
      h("p", { class: "hint", id: `${id}-hint` }, hint, suggestions),
      this.#slot(field, row, control),
    );
    return row;
  }

  #stockLengths({ holder, key, id }) {
    const lengths = key === "length_mm" && findProduct(holder.screw)?.stock_lengths_mm;
    const option = (length) => h("option", { value: formatExact(length) });
    return lengths?.length ? h("datalist", { id: `${id}-stock` }, lengths.map(option)) : null;
  }

  #product(field) {
    const { node, value, path, label, trail } = field;
    const set = (id) => this.#replacePart(field, id);
    const chooseOwn = () => this.#replacePart(field, this.#lastPart(field));
    const row = this.#row(field, productSelect({ ...field, set }, chooseOwn));
    return [row, isObject(value) && this.#fieldsOf(node.own, value, path, [...trail, label])];
  }

  // A part that is switched off stays in the draft under another name, and comes back as it was.
  #lastPart({ holder, key, value }) {
    return isObject(value) ? value : (holder[`~${key}`] ?? {});
  }

  #replacePart({ holder, key, value, set }, next) {
    if (isObject(value) && !isObject(next)) holder[`~${key}`] = value;
    set(next, { rebuild: true });
  }

  #group(field) {
    const { node, holder, key, path, label, id } = field;
    const trail = [...field.trail, label];
    if (!node.nullable) field.value = holder[key] ??= {};
    const { value } = field;
    const toggle =
      node.nullable &&
      node.kind === "object" &&
      h("input", {
        id,
        name: path,
        type: "checkbox",
        checked: isObject(value),
        onchange: ({ target }) =>
          this.#replacePart(field, target.checked ? this.#lastPart(field) : null),
      });
    const shown = value && (node.variants ? node.variants[value[node.tag]] : node);
    const hint = hintOf(this.design, path);
    const group = h("fieldset", { "data-group": path });
    refill(
      group,
      h("legend", {}, toggle ? h("label", {}, toggle, label) : label),
      hint && h("p", { class: "hint" }, hint),
      this.#slot(field, group),
      node.variants && this.#variantRow(field, trail),
      shown && this.#fieldsOf(shown, value, path, trail),
    );
    return group;
  }

  #variantRow(field, trail) {
    const { design, node, value } = field;
    const path = childPath(field.path, node.tag);
    const tags = inOrder(design, path, Object.keys(node.variants));
    const options = tags.map((tag) => [tag, choiceLabel(design, path, tag)]);
    if (node.nullable) options.unshift(["", choiceLabel(design, path, null)]);
    else if (!value[node.tag]) options.unshift(["", t("choose")]);
    const onchange = ({ target }) =>
      this.#replacePart(
        field,
        target.value ? { ...this.#lastPart(field), [node.tag]: target.value } : null,
      );
    return this.#row(
      {
        design,
        node,
        path,
        trail,
        holder: value,
        label: labelOf(design, path),
        id: `${this.name}-${path}`,
      },
      select({ onchange }, options, value?.[node.tag]),
    );
  }

  #checkboxes(field) {
    const { design, node, holder, key, path, label, set } = field;
    const box = (value) => {
      const others = () => (holder[key] ?? []).filter((other) => other !== value);
      const onchange = ({ target }) => set(target.checked ? [...others(), value] : others());
      const input = h("input", {
        type: "checkbox",
        name: path,
        value,
        checked: holder[key]?.includes(value),
        onchange,
      });
      return h("label", {}, input, node.item.verbatim ? value : choiceLabel(design, path, value));
    };
    // What is chosen stays on offer, or it could not be taken back.
    const values = [...new Set([...node.item.values, ...(holder[key] ?? [])])];
    if (!values.length) return null;
    const group = h("fieldset", { class: "checkboxes" });
    refill(
      group,
      h("legend", {}, label),
      inOrder(design, path, values).map(box),
      this.#slot(field, group),
    );
    return group;
  }

  #list(field) {
    const { node, holder, key, path, label, trail, id } = field;
    const list = (holder[key] ??= []);
    const editable = !isTied(path, list, this.draft);
    const item = (_, index) => {
      const remove = () => {
        removeItem(path, list, index, this.draft);
        this.#changed({ rebuild: true, focus: `${path}[${Math.max(index - 1, 0)}]` });
      };
      const name = t("form.remove", { item: itemLabel(this.design, path, index) });
      return h(
        "div",
        { class: "item" },
        this.#field({ ...node.item, required: true }, list, index, `${path}[${index}]`, trail),
        editable &&
          list.length > (node.required ? 1 : 0) &&
          button("✕", remove, { "aria-label": name, title: name, class: "quiet remove" }),
      );
    };
    const add = () => {
      addItem(path, list, node, this.draft);
      this.#changed({ rebuild: true, focus: `${path}[${list.length - 1}]` });
    };
    const group = h("fieldset", { "data-group": path, class: editable ? "list" : "list tied" });
    refill(
      group,
      h("legend", {}, label),
      this.#slot(field, group),
      list.map(item),
      editable &&
        list.length < node.max &&
        button(t("form.add", { item: labelOf(this.design, `${path}:item`) }), add, {
          id: `${id}-add`,
          class: "add",
        }),
    );
    return group;
  }
}
