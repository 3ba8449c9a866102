// Export, beside the import.

import { button, h, labelled, select } from "../common/dom.js";
import { download } from "../common/files.js";
import { t } from "../common/language.js";
import { notify } from "../common/notice.js";
import { get } from "../common/service.js";
import { filterField, valuesOf } from "./filters.js";
import { importPanel } from "./import.js";
import { fieldLabel } from "./values.js";

const FORMATS = ["xlsx", "csv", "csv_de", "json"];

const query = { format: "xlsx" };

export function exchangePanel() {
  const formats = FORMATS.map((format) => [format, t(`format.${format}`)]);
  const onchange = ({ target }) => (query.format = target.value);
  return [
    h(
      "section",
      { class: "panel stack" },
      h("h2", {}, t("export")),
      h(
        "div",
        { class: "filters" },
        filterField(query, "kind", fieldLabel("kind"), [
          ...valuesOf("kind"),
          ["approval", t("catalogue.approvals")],
        ]),
        labelled(t("export.format"), select({ id: "format", onchange }, formats, query.format)),
        button(t("export.download"), exportFile),
      ),
    ),
    importPanel(),
  ];
}

async function exportFile() {
  const name = `timberjoin-${query.kind || "catalogue"}.${query.format.replace("_de", "")}`;
  try {
    download(await get("v1/catalogue/export", { query, read: "blob" }), name);
  } catch (error) {
    notify(error.message, { failed: true });
  }
}
