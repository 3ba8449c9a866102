// The choices of request fields, in the order in which they are offered, and hints.

import { PRODUCT_VALUES } from "./products.js";

const REINFORCEMENT = {
  screws: ["Fully threaded screws", "Vollgewindeschrauben"],
  glued_rods: ["Glued-in rods", "Eingeklebte Stangen"],
  plates: ["Glued-on plates", "Aufgeklebte Platten"],
};

export const CHOICES = {
  code: {
    "EN-2014": ["EN 1995-1-1:2014, no annex", "EN 1995-1-1:2014, ohne NA"],
    "DIN-2013": ["DIN EN 1995-1-1/NA:2013", "DIN EN 1995-1-1/NA:2013"],
    "ONORM-2010": ["ÖNORM B 1995-1-1:2010", "ÖNORM B 1995-1-1:2010"],
  },
  service_class: {
    1: ["1 – heated, indoors", "1 – beheizter Innenraum"],
    2: ["2 – under cover", "2 – überdacht"],
    3: ["3 – exposed to weather", "3 – frei bewittert"],
  },
  duration: {
    permanent: ["Permanent", "ständig"],
    long: ["Long-term", "lang"],
    medium: ["Medium-term", "mittel"],
    short: ["Short-term", "kurz"],
    short_instantaneous: ["Short/instantaneous (wind)", "kurz/sehr kurz (Wind)"],
    instantaneous: ["Instantaneous", "sehr kurz"],
  },
  situation: {
    persistent: ["Persistent or transient", "ständig, vorübergehend"],
    accidental: ["Accidental", "außergewöhnlich"],
  },
  "notch.side": {
    support: ["On the support's side", "auf der Auflagerseite"],
    opposite: ["Opposite the support", "dem Auflager gegenüber"],
  },
  position: {
    end: ["End support", "Endauflager"],
    intermediate: ["Intermediate support", "Zwischenauflager"],
  },
  "reinforcement.type": { null: ["None", "Keine"], ...REINFORCEMENT },
  "side.type": {
    steel: ["Steel plate", "Stahlblech"],
    timber: ["Timber", "Holz"],
  },
  withdrawal_class: {
    null: ["By EN 1995-1-1 (8.39)", "nach EN 1995-1-1 (8.39)"],
    1: ["DIN 1052, class 1", "DIN 1052, Klasse 1"],
    2: ["DIN 1052, class 2", "DIN 1052, Klasse 2"],
    3: ["DIN 1052, class 3", "DIN 1052, Klasse 3"],
  },
  shape: {
    round: ["Round", "rund"],
    rectangular: ["Rectangular", "rechteckig"],
  },
  close_holes: {
    fail: ["Not allowed", "nicht zulassen"],
    envelope: ["Check two as one", "zwei als einen nachweisen"],
  },
  clt: {
    null: ["No", "nein"],
    face: ["Screws in its face", "Schrauben in der Seitenfläche"],
    edge: ["Screws in its edge", "Schrauben in der Schmalfläche"],
  },
  rank_by: {
    steel_mass: ["Steel mass", "Stahlmasse"],
    fasteners: ["Number of fasteners", "Anzahl der Verbindungsmittel"],
    utilisation: ["Utilisation", "Ausnutzung"],
    cost: ["Cost, from the prices below", "Kosten, aus den Preisen unten"],
  },
  types: { ...REINFORCEMENT, dowels: ["Dowels", "Stabdübel"], bolts: ["Bolts", "Bolzen"] },
  evidence: PRODUCT_VALUES.evidence,
  "options.predrilled": {
    null: ["Where it pays", "wo es sich lohnt"],
    true: ["Yes", "ja"],
    false: ["No", "nein"],
  },
};

export const HINTS = {
  catalogue_revision: ["Empty: the latest.", "Leer: der neueste."],
  as_of: ["Empty: today.", "Leer: heute."],
  factors: ["An empty factor is the code's.", "Für leere Felder gilt der Wert der Norm."],
  "notch/support": ["Without it, bearing is not checked.", "Ohne Auflager entfällt der Querdrucknachweis."],
  next_load_distance_mm: [
    "To the next support or point load. Empty: the bearing strength is not raised, and no load may lie within 60 mm.",
    "Zum nächsten Auflager oder zur Einzellast. Leer: Die Querdruckfestigkeit wird nicht erhöht, und keine Last darf näher als 60 mm liegen.",
  ],
  opposite_length_mm: ["Their length. Empty: none.", "Deren Länge. Leer: keine."],
  top_mm: ["Empty: centred.", "Leer: mittig."],
  axial_kn: ["Tension is positive.", "Zug ist positiv."],
  close_holes: [
    "Checking two as one is a research proposal and no part of the code.",
    "Der gemeinsame Nachweis ist ein Forschungsvorschlag und nicht Teil der Norm.",
  ],
  "tension-joint/member.length_mm": ["Needed for LVL.", "Bei Furnierschichtholz erforderlich."],
  "fasteners.washer": ["Counts for the rope effect.", "Zählt für den Einhängeeffekt."],
  load_angle_deg: ["Empty: the worst angle.", "Leer: der ungünstigste Winkel."],
  clt: ["For CLT, choose the timber of its weakest layer.", "Bei BSP das Holz der schwächsten Lage wählen."],
  "select/plates": ["What is left empty is sized.", "Was leer bleibt, wird bemessen."],
  "select/clamping.count": ["0: no clamping bolts.", "0: keine Passbolzen."],
};
