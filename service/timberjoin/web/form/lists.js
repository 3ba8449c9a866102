// Adding and removing the items of a list. Each load has forces for each hole, so they go together.

import { isObject } from "./draft.js";

/** Whether the list follows another one and so has no buttons of its own. */
export function isTied(path, list, draft) {
  return /^loads\[\d+\]\.holes$/.test(path) && list.length === draft.holes?.length;
}

/** A new item starts as a copy of the last, without what is its own. */
export function addItem(path, list, node, draft) {
  const { name, left_mm, product, ...shared } = isObject(list.at(-1)) ? list.at(-1) : {};
  list.push(node.item.fields || node.item.variants ? structuredClone(shared) : "");
  if (path === "holes") for (const load of draft.loads) load.holes.push({});
}

export function removeItem(path, list, index, draft) {
  list.splice(index, 1);
  if (path === "holes") for (const load of draft.loads) load.holes.splice(index, 1);
}
