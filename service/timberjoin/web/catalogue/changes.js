// Changes, field by field.

import { button, cells, h, table } from "../common/dom.js";
import { t } from "../common/language.js";
import { approvalLabel, fieldLabel, valueLabel } from "./values.js";

// An import may change ten thousand products, which no browser lays out at once.
const AT_ONCE = 200;

export function changeTable(changes) {
  const head = ["entry", "field", "before", "after"].map((name) => t(`change.${name}`));
  const rest = changes.slice(AT_ONCE);
  const more = ({ target }) => target.parentElement.replaceWith(changeTable(rest));
  return h(
    "div",
    { class: "stack" },
    table(t("change.all"), head, changes.slice(0, AT_ONCE).map(changeRows), "changes"),
    rest.length > 0 &&
      h("div", { class: "actions" }, button(`${t("catalogue.more")} (${rest.length})`, more)),
  );
}

function changeRows({ entry_type, id, edition, action, fields }) {
  const name = entry_type === "approval" ? approvalLabel({ approval: id, edition }) : id;
  if (action === "created") {
    const values = fields.map(({ field, after }) =>
      h("div", {}, fieldLabel(field), ": ", h("ins", {}, valueLabel(field, after))),
    );
    const details = h("details", {}, h("summary", {}, t(`change.new_${entry_type}`)), values);
    return h("tr", {}, h("th", { scope: "row" }, name), h("td", { colspan: 3 }, details));
  }
  return fields.map(({ field, before, after }, index) =>
    h(
      "tr",
      {},
      index === 0 && h("th", { scope: "row", rowspan: fields.length }, name),
      cells(
        fieldLabel(field),
        h("del", {}, valueLabel(field, before)),
        h("ins", {}, valueLabel(field, after)),
      ),
    ),
  );
}
