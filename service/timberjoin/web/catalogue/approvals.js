// The approvals, and which of them have lapsed or soon will.

import { cells, h, table } from "../common/dom.js";
import { t } from "../common/language.js";
import { getAll } from "../common/service.js";
import { filterField, searchField } from "./filters.js";
import { Region, paged } from "./loading.js";
import { fieldLabel, freeText, valueLabel } from "./values.js";

const STATES = {
  lapsed: { lapsed: true },
  lapsing: { lapses_within_days: 365 },
  holding: { lapsed: false },
};
const DATES = ["issued_on", "valid_until", "superseded_on", "superseded_by", "withdrawn_on"];

const wanted = {};

export function approvalsPanel() {
  const list = new Region();
  const search = (delayMs) =>
    list.load(async () => {
      const lapsed = new Set((await getAll("v1/approvals", { lapsed: true })).map(keyOf));
      const query = { limit: 500, q: wanted.q, ...STATES[wanted.state] };
      return paged("v1/approvals", query, (approvals) => approvalTable(approvals, lapsed));
    }, delayMs);
  const states = Object.keys(STATES).map((state) => [state, t(`approvals.${state}`)]);
  return h(
    "div",
    { class: "panel stack" },
    h(
      "div",
      { class: "filters", role: "search" },
      searchField(wanted, search),
      filterField(wanted, "state", t("catalogue.validity"), states, search),
    ),
    search(),
  );
}

/** Its dates and notes. The service says whether it has `lapsed`. */
export function validity(approval, lapsed) {
  const line = (name) =>
    approval[name] && h("div", {}, fieldLabel(name), " ", valueLabel(name, approval[name]));
  const { text, lang } = freeText(approval, "notes");
  return [
    lapsed && h("span", { class: "tag lapsed" }, t("approvals.lapsed")),
    DATES.map(line),
    !lapsed && !approval.valid_until && h("div", { class: "muted" }, t("approvals.no_end")),
    text && h("small", { lang }, text),
  ];
}

function keyOf({ number, edition }) {
  return JSON.stringify([number, edition]);
}

function approvalTable(approvals, lapsed) {
  const row = (approval) =>
    h(
      "tr",
      {},
      cells(
        approval.number,
        valueLabel("edition", approval.edition),
        validity(approval, lapsed.has(keyOf(approval))),
      ),
    );
  return table(
    t("catalogue.approvals"),
    [fieldLabel("number"), fieldLabel("edition"), t("catalogue.validity")],
    approvals.map(row),
  );
}
