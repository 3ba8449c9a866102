// Parts of the page that wait for the service.

import { button, fill, h } from "../common/dom.js";
import { failure } from "../common/failure.js";
import { t } from "../common/language.js";
import { Latest } from "../common/latest.js";
import { get } from "../common/service.js";

/** Shows what the last task gave, or why it gave nothing. */
export class Region {
  element = h("div", { class: "stack" }, h("p", { class: "muted" }, t("loading")));
  #latest = new Latest();

  load(task, delayMs = 0) {
    this.element.classList.add("stale");
    this.element.setAttribute("aria-busy", true);
    this.#latest.run(async (isLatest) => {
      const content = await task().catch((error) => failure(error, () => this.load(task)));
      if (!isLatest()) return;
      fill(this.element, content).classList.remove("stale");
      this.element.removeAttribute("aria-busy");
    }, delayMs);
    return this.element;
  }
}

/** `show(items, page)` for the first page of a list, and a button that brings the next. */
export async function paged(path, query, show) {
  const page = await get(path, { query });
  const rest = h("div", { class: "actions" });
  const more = () => {
    const next = new Region().load(() => paged(path, { ...query, cursor: page.next }, show));
    next.tabIndex = -1;
    rest.replaceWith(next);
    next.focus({ preventScroll: true });
  };
  return [
    page.items.length ? show(page.items, page) : h("p", { role: "status" }, t("catalogue.nothing")),
    page.next && fill(rest, button(t("catalogue.more"), more)),
  ];
}
