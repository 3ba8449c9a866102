import { button, h, refill } from "./common/dom.js";
import { askForKey } from "./common/key.js";
import { LANGUAGES, language, setLanguage, t } from "./common/language.js";

export function showHeader(designs, current) {
  const link = (name) =>
    h(
      "a",
      { id: `to-${name}`, href: `#${name}`, "aria-current": name === current && "page" },
      t(name),
    );
  const languageButton = ([code, name]) =>
    button(code.toUpperCase(), () => setLanguage(code), {
      id: `language-${code}`,
      lang: code,
      "aria-label": `${code.toUpperCase()}: ${name}`,
      "aria-pressed": String(code === language),
    });
  refill(
    document.getElementById("header"),
    button(t("skip"), () => document.getElementById("main").focus(), { class: "skip" }),
    h("span", { class: "brand" }, h("img", { src: "web/icon.svg", alt: "" }), "timberjoin"),
    h("nav", { "aria-label": t("navigation") }, [...designs, "catalogue"].map(link)),
    h(
      "div",
      { class: "tools" },
      h("a", { href: "docs" }, "API"),
      button(t("key.short"), askForKey, { id: "key" }),
      Object.entries(LANGUAGES).map(languageButton),
    ),
  );
}
