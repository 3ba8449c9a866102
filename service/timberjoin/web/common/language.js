// Every text is a pair: English, German.

import { WORDS } from "../texts/words.js";
import { recall, remember } from "./storage.js";

export const LANGUAGES = { en: "English", de: "Deutsch" };

export let language = [
  new URLSearchParams(location.search).get("lang"),
  recall("language"),
  ...navigator.languages.map((tag) => tag.slice(0, 2)),
  "en",
].find((code) => Object.hasOwn(LANGUAGES, code));

export function setLanguage(code) {
  language = code;
  remember("language", code);
  const address = new URL(location);
  address.searchParams.delete("lang");
  history.replaceState(null, "", address);
  dispatchEvent(new Event("languagechange"));
}

/** A missing text shows as its name and is an error in the console, which fails the tests. */
export function translate(pair, name) {
  const [english, german] = pair ?? [];
  if (!english || !german) console.error(`No translation: ${name}`);
  return (language === "de" ? german : english) || name;
}

export function t(key, values = {}) {
  return translate(WORDS[key], key).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function formatDate(isoDay) {
  return language === "de" ? isoDay.split("-").reverse().join(".") : isoDay;
}

export function formatTime(isoTime) {
  const style = { dateStyle: "medium", timeStyle: "short" };
  return new Date(isoTime).toLocaleString(language === "de" ? "de" : "en-GB", style);
}
