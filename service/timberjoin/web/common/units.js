// A field's name ends in its unit.

const UNITS = Object.entries({
  _n_mm3: "N/mm³",
  _kg_m3: "kg/m³",
  _mm: "mm",
  _mm2: "mm²",
  _kn: "kN",
  _knm: "kNm",
  _nm: "Nm",
  _mpa: "N/mm²",
  _deg: "°",
  _kg: "kg",
  _d: "d",
  _d2: "d²",
});

/** Takes a name or a path, also of an item in a list. */
export function unitOf(path) {
  const name = path.replace(/\[\d+\]$/, "");
  return UNITS.find(([ending]) => name.endsWith(ending))?.[1] ?? "";
}
