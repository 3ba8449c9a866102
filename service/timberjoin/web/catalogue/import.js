// Importing a file: a dry run shows the differences, and only then can it be confirmed.

import { button, cells, h, labelled, table } from "../common/dom.js";
import { chooseFile } from "../common/files.js";
import { t } from "../common/language.js";
import { ServiceError, apiKey, post } from "../common/service.js";
import { changeTable } from "./changes.js";
import { Region } from "./loading.js";
import { loadProducts } from "./products.js";

const ACCEPTED = ".xlsx,.csv,.tsv,.txt,.json";

// The bytes are held, so that what is confirmed is what was shown. They outlive the panel, which
// is built anew when a key is entered.
let file = null;
let reason = "";

export function importPanel() {
  const outcome = new Region();
  const check = (note) => outcome.load(() => dryRun(note));

  async function choose(chosen) {
    file = { name: chosen.name, bytes: await chosen.arrayBuffer() };
    check();
  }

  async function dryRun(note) {
    if (!file) return [];
    const checked = file;
    const title = h("h3", {}, checked.name);
    if (!apiKey) throw new ServiceError(401);
    try {
      const trial = await send(checked, { dry_run: true });
      if (!trial.changes.length)
        return [title, h("p", { class: "box done", role: "status" }, t("import.no_changes"))];
      return [
        title,
        note && h("p", { class: "box failed", role: "alert" }, note),
        h(
          "p",
          { role: "status" },
          t("import.would_change", { count: trial.changes.length, revision: trial.revision }),
        ),
        changeTable(trial.changes),
        confirmation(checked, trial.revision),
      ];
    } catch (error) {
      if (!error.refusesInput) throw error;
      return [title, faultTable(error.faults)];
    }
  }

  function confirmation(checked, revision) {
    const oninput = ({ target }) => (reason = target.value);
    const onsubmit = (event) => {
      event.preventDefault();
      event.target.inert = true;
      outcome.load(() => confirm(checked, revision));
    };
    const discard = () => {
      file = null;
      check();
    };
    return h(
      "form",
      { class: "filters", onsubmit },
      labelled(
        t("import.reason"),
        h("input", { id: "reason", maxlength: 2000, value: reason, oninput }),
      ),
      h("button", { class: "primary" }, t("import.confirm")),
      button(t("import.discard"), discard),
    );
  }

  async function confirm(checked, revision) {
    try {
      const written = await send(checked, { reason }, { "If-Match": `"${revision}"` });
      [file, reason] = [null, ""];
      // The import is done even if this fails, and the next design loads them again.
      await loadProducts(written.revision).catch(() => {});
      return [
        h("p", { class: "box done", role: "status" }, t("import.done", written)),
        changeTable(written.changes),
      ];
    } catch (error) {
      if (error.status !== 412) throw error;
      return dryRun(t("import.stale"));
    }
  }

  return h(
    "section",
    { class: "panel stack" },
    h("h2", {}, t("import")),
    h("p", { class: "muted" }, t("import.explained")),
    h(
      "div",
      { class: "actions" },
      button(t("import.choose"), () => chooseFile(ACCEPTED, choose), { id: "choose-file" }),
    ),
    check(),
  );
}

function send({ bytes }, query, headers = {}) {
  return post("v1/catalogue/imports", {
    body: bytes,
    query,
    headers: { "Content-Type": "application/octet-stream", ...headers },
  });
}

function faultTable(faults) {
  const row = ({ sheet, row, column, field, message, nearest = [] }) =>
    h(
      "tr",
      {},
      cells(sheet ?? "–", row ?? "–", column ?? (field || "–"), [
        h("div", {}, message),
        nearest.length > 0 && h("small", {}, t("import.nearest", { names: nearest.join(", ") })),
      ]),
    );
  const head = ["sheet", "row", "column", "fault"].map((name) => t(`import.${name}`));
  return [
    h("p", { class: "box failed", role: "alert" }, t("import.refused", { count: faults.length })),
    table(t("import.fault"), head, faults.map(row)),
  ];
}
