// Which fields apply. The others are hidden and left out of the request.

import { findProduct } from "../catalogue/products.js";
import { parseNumber } from "../common/numbers.js";
import { entryFor } from "./paths.js";

// While a count cannot be read, the spacing stays, so that the form does not jump.
const several = (count) => (typeof count === "string" ? parseNumber(count).value : count) !== 1;

// Each takes the object that holds the field, and the whole draft.
const CONDITIONS = {
  "reinforcement.spacing_mm": (row) => several(row.count),
  "support.reinforcement.a1_mm": (screws) => several(screws.along),
  "support.reinforcement.a2_mm": (screws) => several(screws.across),
  "fasteners.a1_mm": (group) => several(group.per_row),
  "fasteners.a2_mm": (group) => several(group.rows),
  "fasteners.washer": (group) => findProduct(group.product)?.kind !== "dowel",
  "plates.side_timber_mm": (plates) => several(plates.count),
  "support.overhang_mm": (support) => support.position !== "intermediate",
  "loads.opposite_force_kn": (_, draft) => draft.support?.reinforcement?.through === true,
  // A notch lies on an end support. A file that says otherwise shows the field and its error.
  "notch/support.position": (support) => support.position === "intermediate",
  "notch/reinforcement": (holder, draft) => holder !== draft || draft.notch?.side !== "opposite",
};

export function applies(design, path, holder, draft) {
  return entryFor(CONDITIONS, design, path)?.(holder, draft) ?? true;
}
