// "Find products" and "Size the joint": options beside the candidates, which follow them.

import { manufacturersOf } from "../catalogue/products.js";
import { openDialog } from "../common/dialog.js";
import { fill, h } from "../common/dom.js";
import { failure } from "../common/failure.js";
import { t } from "../common/language.js";
import { Latest, TYPING_PAUSE_MS } from "../common/latest.js";
import { requestNode } from "../common/schema.js";
import { post } from "../common/service.js";
import { recall, remember } from "../common/storage.js";
import { draftOf, replaceDraft } from "../design/drafts.js";
import { readDraft } from "../form/draft.js";
import { faultList } from "../form/faults.js";
import { Form } from "../form/form.js";
import { selectionSections } from "./candidates.js";

// These are set in the dialog; the rest of the request comes from the design's form.
const SET_HERE = ["options", "plates", "fasteners", "clamping"];
const FIRST_OPTIONS = ["rank_by", "max_utilisation", "types", "manufacturers", "evidence"];
const LAST_OPTIONS = ["products", "prices"];
const KINDS_CHOSEN = {
  notch: ["screw", "adhesive", "rod", "timber"],
  hole: ["screw", "adhesive", "rod", "timber"],
  support: ["screw"],
  "tension-joint": ["dowel", "bolt", "washer", "steel"],
};

/** `onFaults` is called instead if the design's form has errors that a selection cannot ignore. */
export function openSelection(design, onFaults) {
  const { givenNode, optionsNode } = splitRequest(design);
  const given = readDraft(design, givenNode, draftOf(design));
  if (given.faults.length) return onFaults(given.faults);

  const draft = recall(`selection.${design}`) ?? {};
  const latest = new Latest();
  const answer = h("div", { class: "answer" });
  const onChange = () => {
    remember(`selection.${design}`, draft);
    search(TYPING_PAUSE_MS);
  };
  const form = new Form({ name: "select", design: "select", node: optionsNode, draft, onChange });
  const options = h(
    "details",
    { class: "options", open: matchMedia("(min-width: 60rem)").matches },
    h("summary", {}, t("select.options")),
    form.element,
  );
  const title = t(design === "tension-joint" ? "select.size" : "select.find");
  const dialog = openDialog(title, "wide", h("div", { class: "selection" }, options, answer));
  dialog.addEventListener("close", () => latest.cancel());
  search();

  function search(delayMs) {
    // Candidates of earlier options can be neither adopted nor taken for the answer.
    answer.inert = true;
    answer.classList.add("stale");
    if (!answer.hasChildNodes()) fill(answer, h("p", {}, t("select.searching")));
    latest.run(async (isLatest) => {
      const { request, faults } = readDraft("select", optionsNode, draft);
      if (faults.length) return refuse(faults);
      try {
        const selection = await post(`v1/select/${design}`, {
          json: { ...given.request, ...request },
        });
        if (isLatest()) show(selectionSections(selection, adopt));
      } catch (error) {
        if (!isLatest()) return;
        if (!error.refusesInput) return show(failure(error, () => search()));
        if (error.faults.every(isOfDesign)) {
          dialog.close();
          return onFaults(error.faults);
        }
        refuse(error.faults);
      }
    }, delayMs);
  }

  function isOfDesign({ field }) {
    return Object.hasOwn(givenNode.fields, field.split(/[.[]/)[0]);
  }

  function refuse(faults) {
    options.open = true;
    show(faultList(form.locate(faults)), faults);
  }

  function show(content, faults = []) {
    form.showFaults(faults);
    fill(answer, content).classList.remove("stale");
    answer.inert = false;
  }

  function adopt(candidate) {
    replaceDraft(
      design,
      candidate.request,
      t("select.adopted", candidate),
    );
  }
}

function splitRequest(design) {
  const { fields } = requestNode(`v1/select/${design}`);
  const options = fields.options.fields;
  const values = manufacturersOf(KINDS_CHOSEN[design]);
  options.manufacturers.item = { kind: "choice", values, verbatim: true };
  const middle = Object.keys(options).filter((name) => !LAST_OPTIONS.includes(name));
  fields.options.fields = pick(options, [...FIRST_OPTIONS, ...middle, ...LAST_OPTIONS]);
  const given = Object.keys(fields).filter((name) => !SET_HERE.includes(name));
  return {
    givenNode: { kind: "object", fields: pick(fields, given) },
    optionsNode: { kind: "object", fields: pick(fields, SET_HERE) },
  };
}

function pick(fields, names) {
  return Object.fromEntries(
    names.filter((name) => name in fields).map((name) => [name, fields[name]]),
  );
}
