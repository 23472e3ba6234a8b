import { byId } from "../dom.js";

/**
 * What the server put in the page.
 * @type {{login: string, module: string, layout: string, opened: import("./types.js").Opened, words: Record<string, string>, note: string}}
 */
export const start = JSON.parse(byId("content").dataset.start ?? "");

/** The language of the interface. */
export const language = document.documentElement.lang;

/**
 * A string of web/messages, with its values filled in.
 * @param {string} key
 * @param {...(string | number)} values
 */
export function t(key, ...values) {
  return (start.words[key] ?? key).replace(/\{(\d)\}/g, (_, index) => String(values[Number(index)]));
}
