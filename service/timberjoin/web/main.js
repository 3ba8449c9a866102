// Starts the page and shows the view that the address names.

import { loadProducts } from "./catalogue/products.js";
import { catalogueView } from "./catalogue/view.js";
import { fill, refill } from "./common/dom.js";
import { failure } from "./common/failure.js";
import { language, t } from "./common/language.js";
import { dismissNotice } from "./common/notice.js";
import { designNames, loadSchemas } from "./common/schema.js";
import { openLink } from "./design/exchange.js";
import { DesignView } from "./design/view.js";
import { showHeader } from "./header.js";

const main = document.getElementById("main");
let started = false;
let view = null;

async function start() {
  try {
    await loadSchemas();
    showHeader(designNames(), currentName());
    await loadProducts();
    started = true;
  } catch (error) {
    fill(main, failure(error, show));
  }
}

async function show() {
  document.documentElement.lang = language;
  if (!started) await start();
  if (!started) return;
  view?.close?.();
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  dismissNotice();
  showHeader(designNames(), currentName());
  openView();
}

// The address is `#notch`, `#notch?request=…`, `#catalogue` or `#catalogue/exchange`.
function currentName() {
  const name = location.hash.slice(1).split(/[/?]/)[0];
  return [...designNames(), "catalogue"].includes(name) ? name : designNames()[0];
}

function openView() {
  const name = currentName();
  const [path, query] = location.hash.split("?");
  view = name === "catalogue" ? catalogueView(path.split("/")[1]) : new DesignView(name);
  document.title = `${t(name)} – timberjoin`;
  refill(main, view.element);
  const link = new URLSearchParams(query).get("request");
  if (link !== null && name !== "catalogue") {
    // From here on the form is the truth, and a reload must not bring the link back over it.
    history.replaceState(null, "", path);
    openLink(name, link);
  }
}

for (const event of ["hashchange", "languagechange", "keychange", "draftchange"]) {
  addEventListener(event, show);
}
show();
