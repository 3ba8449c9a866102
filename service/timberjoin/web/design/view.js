// One design: its form, and the drawing and result that follow it.

import { loadProducts } from "../catalogue/products.js";
import { button, h } from "../common/dom.js";
import { chooseFile, download } from "../common/files.js";
import { t } from "../common/language.js";
import { Latest, TYPING_PAUSE_MS } from "../common/latest.js";
import { dismissNotice, notify } from "../common/notice.js";
import { hasRoute, requestNode } from "../common/schema.js";
import { post } from "../common/service.js";
import { readDraft } from "../form/draft.js";
import { Form } from "../form/form.js";
import { openSelection } from "../selection/dialog.js";
import { draftOf, example, keepDraft, replaceDraft } from "./drafts.js";
import { fileName, openFile, saveFile, showLink } from "./exchange.js";
import { Outcome } from "./outcome.js";

const PATIENCE_MS = 15_000;

export class DesignView {
  #latest = new Latest();
  #closing = new AbortController();

  constructor(design) {
    this.design = design;
    this.node = requestNode(`v1/design/${design}`);
    this.outcome = new Outcome(design, () => this.#calculate());
    const onChange = () => {
      keepDraft(design);
      // An undo from here on would lose what was typed since.
      dismissNotice();
      this.#calculate(TYPING_PAUSE_MS);
    };
    this.form = new Form({
      name: "design",
      design,
      node: this.node,
      draft: draftOf(design),
      onChange,
    });
    this.element = h(
      "div",
      { class: "design" },
      h("div", { class: "toolbar" }, h("h1", {}, t(design)), this.#actions()),
      this.outcome.verdict,
      this.form.element,
      this.outcome.element,
    );
    // The catalogue may have changed while the tab was in the background.
    const onReturn = () => document.hidden || this.#calculate();
    document.addEventListener("visibilitychange", onReturn, { signal: this.#closing.signal });
    this.#calculate();
  }

  close() {
    this.#latest.cancel();
    this.#closing.abort();
    this.outcome.dropDrawing();
  }

  #actions() {
    const { design } = this;
    const action = (key, onclick, attributes) =>
      button(t(key), onclick, { id: key, ...attributes });
    const withRequest =
      (use, node = this.node) =>
      () => {
        const { request, faults } = readDraft(design, node, draftOf(design));
        if (faults.length) this.#pointTo(faults);
        else use(request);
      };
    const selects = hasRoute(`v1/select/${design}`);
    const select = () => openSelection(design, (faults) => this.#pointTo(faults));
    return h(
      "div",
      { class: "actions" },
      selects &&
        action(design === "tension-joint" ? "select.size" : "select.find", select, {
          class: "primary",
        }),
      action(
        "report.pdf",
        withRequest((request) => this.#download(request, "pdf")),
      ),
      action(
        "report.html",
        withRequest((request) => this.#download(request, "html")),
      ),
      action(
        "save",
        withRequest((request) => saveFile(design, request)),
      ),
      action("open", () => chooseFile(".json,application/json", openFile)),
      action(
        "link",
        withRequest((request) => showLink(design, request)),
      ),
      action("example", () => replaceDraft(design, example(design), t("example.loaded"))),
    );
  }

  #pointTo(faults) {
    const [{ place, message, focus }] = this.form.locate(faults);
    notify(`${t("mend_first")} ${place ? `${place}: ` : ""}${message}`, { failed: true });
    if (place) focus();
  }

  async #download(request, format) {
    try {
      const report = await post(`v1/report/${this.design}`, {
        json: request,
        query: { format },
        read: "blob",
      });
      download(report, fileName(this.design, request, format));
    } catch (error) {
      if (error.refusesInput) this.#pointTo(error.faults);
      else notify(error.message, { failed: true });
    }
  }

  #calculate(delayMs = 0) {
    this.outcome.showPending();
    this.#latest.run(async (isLatest) => {
      const { request, faults } = readDraft(this.design, this.node, draftOf(this.design));
      // On the way to 600, 6 is too small. That is said only once the typing has stopped.
      const refuse = (faults) => this.#latest.run(() => this.#refuse(faults), 3 * delayMs);
      if (faults.length) return refuse(faults);
      const options = { json: request, patience: PATIENCE_MS };
      try {
        const result = await post(`v1/design/${this.design}`, {
          ...options,
          query: { detail: "steps" },
        });
        if (!isLatest()) return;
        this.form.showFaults([]);
        this.outcome.showResult(result, request);
        await Promise.all([
          this.#draw(options, isLatest),
          this.#offerProductsOf(result.catalogue_revision),
        ]);
      } catch (error) {
        if (!isLatest()) return;
        if (error.refusesInput) return refuse(error.faults);
        this.form.showFaults([]);
        this.outcome.showFailure(error);
      }
    }, delayMs);
  }

  #refuse(faults) {
    this.form.showFaults(faults);
    this.outcome.showFaults(this.form.locate(faults));
  }

  async #draw(options, isLatest) {
    try {
      const svg = await post(`v1/report/${this.design}`, {
        ...options,
        query: { format: "svg" },
        read: "blob",
      });
      if (isLatest()) this.outcome.showDrawing(svg);
    } catch (error) {
      if (isLatest()) this.outcome.showDrawingFailure(error);
    }
  }

  async #offerProductsOf(revision) {
    if (await loadProducts(revision)) this.form.build();
  }
}
