// What the profile says of the module that the record is in.
import { LEADER, isControl, isFixed, newKey, hashed } from "./rows.js";
import { ask } from "./server.js";
import { language, t } from "./start.js";
import { delimiter } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Table} Table */

/** @type {import("./types.js").ModuleDefinition} */
export let module;

let layoutOf008 = "";

/** @type {Map<string, Promise<Table>>} */
const tables = new Map();

/**
 * @param {string} id
 * @param {string} layout
 * @returns {Promise<boolean>} whether anything changed
 */
export async function useModule(id, layout) {
  const changed = module?.id !== id || layoutOf008 !== layout;
  if (module?.id !== id) {
    module = await ask("GET", `/staff/modules/${encodeURIComponent(id)}`);
    tables.clear();
  }
  layoutOf008 = layout;
  return changed;
}

/**
 * @param {string} name
 * @returns {Promise<Table>}
 */
export function table(name) {
  let loading = tables.get(name);
  if (!loading) {
    loading = ask("GET", `/staff/modules/${encodeURIComponent(module.id)}/tables/${encodeURIComponent(name)}`);
    loading.catch(() => tables.delete(name));
    tables.set(name, loading);
  }
  return loading;
}

/** @param {Table["entries"][number]} entry */
export function nameForReader(entry) {
  return entry[{ eu: "baq", es: "spa" }[language] ?? "eng"] ?? entry.eng ?? entry.spa ?? "";
}

/** @param {Row} row */
export function layoutOf({ tag, text }) {
  if (!isFixed(tag)) {
    return undefined;
  }
  return module.layouts[tag === "008" ? layoutOf008 : tag === LEADER ? tag : `${tag}.${text[0]}`];
}

/** @param {string} tag */
export function labelOf(tag) {
  return tag === LEADER ? t("editor.leader") : (module.fields[tag]?.label ?? "");
}

/** @param {string} tag as absysNET writes it */
export function nameOf(tag) {
  return tag === LEADER ? t("editor.leader") : `T${tag}`;
}

/**
 * @param {string} tag
 * @param {number} number 1 or 2
 */
export function hasChoice(tag, number) {
  return !isControl(tag) && (module.fields[tag]?.indicators[number - 1].codes.length ?? 2) > 1;
}

/**
 * @param {string} tag
 * @returns {Row} an empty field, with the indicators and the subfield that it starts with
 */
export function blankRow(tag) {
  const field = module.fields[tag];
  const [ind1, ind2] = field?.indicators.map(({ start }) => start) ?? [" ", " "];
  const first = field?.subfields.find(({ required }) => required) ?? field?.subfields[0];
  const fixed = tag === "008" ? hashed(module.starts[tag]?.[0].value ?? "") : "";
  return { key: newKey(), tag, ind1, ind2, text: isControl(tag) || !tag ? fixed : delimiter(first?.code ?? "a") };
}
