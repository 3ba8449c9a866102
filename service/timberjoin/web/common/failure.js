import { button, h } from "./dom.js";
import { askForKey } from "./key.js";
import { t } from "./language.js";
import { ServiceError } from "./service.js";

/** What stands in place of an answer that did not come, with the way on. */
export function failure(error, retry) {
  if (!(error instanceof ServiceError)) throw error;
  return h(
    "div",
    { class: "box failed", role: "alert" },
    h("p", {}, error.message),
    error.status === 401 ? button(t("key.enter"), askForKey) : button(t("retry"), retry),
  );
}
