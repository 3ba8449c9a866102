// A path names a field as the service does: `loads[0].shear_kn`.

export function childPath(path, name) {
  return path ? `${path}.${name}` : name;
}

export function parentPath(path) {
  return path.replace(/(\[\d+\]|\.?[^.[\]]*)$/, "");
}

/**
 * The most specific entry of a table for a field. For `support.width_mm` of a notch the keys are
 * tried in this order: `notch/support.width_mm`, `support.width_mm`, `notch/width_mm`, `width_mm`.
 */
export function entryFor(table, design, path) {
  const names = path.replace(/\[\d+\]/g, "").split(".");
  const keys = names
    .map((_, start) => names.slice(start).join("."))
    .flatMap((ending) => [`${design}/${ending}`, ending]);
  return table[keys.find((key) => Object.hasOwn(table, key))];
}
