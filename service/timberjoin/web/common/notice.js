// One message at the foot of the page. It stays until it is closed or replaced.

import { button, fill, h } from "./dom.js";
import { t } from "./language.js";

const region = document.getElementById("notice");

export function notify(message, { failed = false, undo = null } = {}) {
  const undoAndClose = () => {
    dismissNotice();
    undo();
  };
  fill(
    region,
    h(
      "div",
      { class: failed ? "notice failed" : "notice" },
      h("p", {}, message),
      undo && button(t("undo"), undoAndClose),
      button("✕", dismissNotice, { "aria-label": t("close"), class: "quiet" }),
    ),
  );
}

export function dismissNotice() {
  fill(region);
}
