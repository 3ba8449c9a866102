// The draft of each design. It outlives the view, a change of language and a reload.

import { notify } from "../common/notice.js";
import { recall, remember } from "../common/storage.js";
import { exampleRequest } from "../common/schema.js";

const drafts = new Map();

export function draftOf(design) {
  if (!drafts.has(design)) drafts.set(design, recall(`draft.${design}`) ?? example(design));
  return drafts.get(design);
}

export function example(design) {
  return exampleRequest(`v1/design/${design}`);
}

export function keepDraft(design, draft = draftOf(design)) {
  drafts.set(design, draft);
  remember(`draft.${design}`, draft);
}

/** Shows the design with another draft, and a `message` with the offer to undo that. */
export function replaceDraft(design, draft, message) {
  const before = draftOf(design);
  const put = (next) => {
    keepDraft(design, next);
    if (location.hash !== `#${design}`) history.pushState(null, "", `#${design}`);
    dispatchEvent(new Event("draftchange"));
  };
  put(draft);
  notify(message, { undo: () => put(before) });
}
