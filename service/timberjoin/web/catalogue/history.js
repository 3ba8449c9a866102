// The revisions of the catalogue, and those of one product.

import { h } from "../common/dom.js";
import { formatTime, t } from "../common/language.js";
import { getAll } from "../common/service.js";
import { changeTable } from "./changes.js";
import { Region, paged } from "./loading.js";

const SHIPPED_REASON = /^Shipped data, version (\d+)(?:\. Edited here, so not updated: (.*))?$/;

export function revisionsPanel() {
  const list = (revisions) => h("div", {}, revisions.map(revisionEntry));
  return h(
    "div",
    { class: "panel" },
    new Region().load(() => paged("v1/catalogue/revisions", {}, list)),
  );
}

export function productHistory(id) {
  return new Region().load(async () => {
    const changes = await getAll(`v1/products/${encodeURIComponent(id)}/history`);
    return changes
      .reverse()
      .map((change) => h("div", {}, heading(change.revision), changeTable([change])));
  });
}

function revisionEntry(revision) {
  const query = { since: revision.number - 1, revision: revision.number };
  const ontoggle = ({ target }) => {
    if (target.children.length > 1) return;
    target.append(new Region().load(() => paged("v1/catalogue/changes", query, changeTable)));
  };
  const count = h("span", { class: "tag" }, t("change.count", { count: revision.change_count }));
  return h(
    "details",
    { class: "revision", ontoggle },
    h("summary", {}, heading(revision), " ", count),
  );
}

function heading({ number, created_at, author, origin, reason }) {
  const how = origin === "shipped" ? [shipped(reason)] : [t(`origin.${origin}`), reason];
  const facts = [formatTime(created_at), author, ...how].filter(Boolean);
  return [h("b", {}, t("catalogue.revision", { number })), ` · ${facts.join(" · ")}`];
}

/** A release words its own reason, in English. */
function shipped(reason) {
  const [, version, ids] = SHIPPED_REASON.exec(reason) ?? [];
  const kept = ids ? `. ${t("shipped.kept", { ids })}` : "";
  return version ? t("origin.shipped", { version }) + kept : reason;
}
