// One product with its history, or several side by side.

import { openDialog } from "../common/dialog.js";
import { h, table } from "../common/dom.js";
import { t } from "../common/language.js";
import { get, getAll } from "../common/service.js";
import { validity } from "./approvals.js";
import { productHistory } from "./history.js";
import { Region } from "./loading.js";
import { productLabel } from "./products.js";
import { fieldLabel, freeText, valueLabel } from "./values.js";

// Free texts. They stand last.
const TEXTS = ["source", "notes", "installation"];

export function openProducts(ids) {
  const single = ids.length === 1;
  const sheet = new Region().load(async () => {
    const products = await Promise.all(
      ids.map((id) => get(`v1/products/${encodeURIComponent(id)}`)),
    );
    const [approvals, lapsed] = await Promise.all([
      getAll("v1/approvals"),
      getAll("v1/approvals", { lapsed: true }),
    ]);
    return comparison(products, (product) => {
      const isIts = ({ number, edition }) =>
        number === product.approval && edition === product.edition;
      return validity(approvals.find(isIts) ?? {}, lapsed.some(isIts));
    });
  });
  openDialog(
    t(single ? "catalogue.product" : "catalogue.comparison"),
    "medium",
    h(
      "div",
      { class: "stack" },
      !single && h("p", { class: "muted" }, t("catalogue.differences_marked")),
      sheet,
      single && [h("h3", {}, t("catalogue.history")), productHistory(ids[0])],
    ),
  );
}

function comparison(products, validityOf) {
  const names = [...new Set(products.flatMap(Object.keys))].filter(
    (name) => name !== "name" && !name.endsWith("_de") && !TEXTS.includes(name),
  );
  const rows = [...names, ...TEXTS].map((name) => [
    fieldRow(name, products),
    name === "edition" &&
      h(
        "tr",
        {},
        h("th", { scope: "row" }, t("catalogue.validity")),
        products.map((product) => h("td", {}, validityOf(product))),
      ),
  ]);
  return table(
    t("catalogue.comparison"),
    [fieldLabel("name"), ...products.map(productLabel)],
    rows,
    "comparison",
  );
}

function fieldRow(name, products) {
  const values = products.map((product) =>
    TEXTS.includes(name) ? freeText(product, name) : { text: product[name] },
  );
  const texts = values.map(({ text }) => valueLabel(name, text));
  if (texts.every((text) => text === valueLabel(name, null))) return null;
  const differs = new Set(texts).size > 1;
  return h(
    "tr",
    { class: differs && "differs", "data-field": name },
    h("th", { scope: "row" }, fieldLabel(name)),
    texts.map((text, index) => h("td", { lang: values[index].lang }, text)),
  );
}
