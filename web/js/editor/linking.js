// absysNET's "Dokumentua estekatu": fills a linking field from the record that it names, or links it to a search.
import { element } from "../dom.js";
import { labelled, openDialog } from "./dialog.js";
import { notify, status, withdraw } from "./notices.js";
import { pick } from "./picker.js";
import { module, nameOf, table } from "./profile.js";
import { fieldOf, firstValue, placeFor, rowOf, wholeField } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { caret, change, current, doc, rowByKey } from "./store.js";

/** @typedef {import("./types.js").Field} Field */
/** @typedef {import("./types.js").Row} Row */
/** @typedef {{id: number, titn: string, title: string, imprint: string, issn: string, module: string, serial: boolean, draft: boolean}} Target */

const TOPIC = "linking";
/** A link to a search keeps its query in $9, after this word. */
const SEARCH = "search:";
const SEARCH_TAG = "777";
/** The leader/06 codes of what may come with a serial. */
const ACCOMPANYING = ["g", "j", "m"];

/** @param {string} tag */
export const isLink = (tag) => /^7(6[0257]|7[02-7]|8[0567])$/.test(tag);

/** @param {import("./types.js").Subfield} subfield */
const isSearch = ({ code, value }) => code === "9" && value.startsWith(SEARCH);

function linkRowAtCaret() {
  const row = rowByKey(caret?.key);
  return row && isLink(row.tag) ? row : undefined;
}

/**
 * @param {Field} field
 * @param {string} code
 */
const valueOf = (field, code) => field.subfields?.find((each) => each.code === code)?.value ?? "";

export async function linkDocument() {
  const row = linkRowAtCaret();
  const field = row ? wholeField(row) : await pickRelation();
  if (field === SEARCH || field?.subfields?.some(isSearch)) {
    return linkSearch();
  }
  const typed = field && (valueOf(field, "t") || valueOf(field, "a")).replace(/ \(.*/, "");
  const target = field && (await pickTarget(`${t("linking.link")} · ${nameOf(field.tag)}`, { typed }));
  if (!target) {
    return;
  }
  try {
    /** @type {Field} */
    const linked = await ask("POST", "/staff/editor/links/field", {
      record: current().record,
      field,
      target: target.id,
    });
    // The number of the part is for the cataloguer to type.
    const asksPart = linked.tag === "773" && target.serial && !valueOf(linked, "g");
    if (asksPart) {
      linked.subfields?.splice(-1, 0, { code: "g", value: "" });
    }
    write(linked, row, asksPart ? "«g»" : undefined);
    withdraw(TOPIC);
    status(t("linking.linked", target.titn));
  } catch (thrown) {
    notify(TOPIC, troubleOf(thrown).message, { grave: true });
  }
}

/** @returns {Promise<Field | typeof SEARCH | undefined>} an empty field that states the relationship */
function pickRelation() {
  const tags = [...new Set([...module.tags, ...Object.keys(module.fields)])].filter(isLink);
  const relations = tags.flatMap((tag) => {
    const { label = "", indicators = [] } = module.fields[tag] ?? {};
    const kinds = /^78[05]$/.test(tag) ? indicators[1].codes : [{ value: " ", label: "" }];
    return kinds.map((kind) => ({
      value: /** @type {Field | typeof SEARCH} */ ({ tag, ind1: "0", ind2: kind.value, subfields: [] }),
      cells: [`${nameOf(tag)} ${kind.value}`.trim(), [label, kind.label].filter(Boolean).join(": ")],
    }));
  });
  return pick({
    title: t("linking.link"),
    columns: [t("editor.field"), t("linking.relation")],
    choices: [...relations, { value: SEARCH, cells: [`${nameOf(SEARCH_TAG)} «n»`, t("linking.toSearch")] }],
  });
}

/**
 * @param {string} title
 * @param {{typed?: string, serials?: boolean, other?: (typed: string) => Target | undefined}} [options]
 * @returns {Promise<Target | undefined>}
 */
export function pickTarget(title, { typed, serials, other } = {}) {
  return pick({
    title,
    columns: ["TITN", t("linking.title"), t("linking.imprint"), "ISSN", t("linking.module")],
    typed,
    hint: t("linking.findHint"),
    other,
    choices: async (query) => {
      /** @type {Target[]} */
      const found = query ? await ask("GET", `/staff/editor/links/targets?${new URLSearchParams({ q: query })}`) : [];
      return found
        .filter(({ id, serial }) => id !== session.base.id && (serial || !serials))
        .map((each) => ({ value: each, cells: [each.titn, each.title, each.imprint, each.issn, each.module] }));
    },
  });
}

export async function linkSearch() {
  const atCaret = linkRowAtCaret();
  const row = atCaret && !valueOf(wholeField(atCaret), "w") ? atCaret : undefined;
  const field = row ? wholeField(row) : { tag: SEARCH_TAG, ind1: "0", ind2: "8", subfields: [] };
  const known = field.subfields?.find(isSearch)?.value.slice(SEARCH.length);
  const code = valueOf(field, "t") ? "t" : "n";
  const text = element("input", { required: true, autocomplete: "off", value: valueOf(field, code) });
  const query = element("input", { required: true, maxlength: 300, autocomplete: "off", value: known });
  const kind = element(
    "select",
    {},
    ...ACCOMPANYING.map((type) => element("option", { value: type }, t(`linking.type.${type}`))),
  );
  const notes = await accompanyingNotes();
  const suggest = () => {
    const named = firstValue(doc.rows, "022", "a") || firstValue(doc.rows, "245", "a").replaceAll('"', "");
    query.value = `${kind.value}.ld06. ETA "${named}"`;
    if (!text.value || [...notes.values()].includes(text.value)) {
      text.value = notes.get(kind.value) ?? "";
    }
  };
  kind.value = known?.[0] ?? ACCOMPANYING.find((type) => notes.get(type) === text.value) ?? ACCOMPANYING[0];
  kind.addEventListener("change", suggest);
  if (!known) {
    suggest();
  }
  const accepted = await openDialog({
    title: t("linking.toSearch"),
    content: [
      labelled(t("linking.accompanying"), kind),
      labelled(t("linking.searchText"), text),
      labelled(t("linking.query"), query),
    ],
    accept: () => true,
  });
  if (accepted) {
    const kept = field.subfields?.filter((each) => each.value && each.code !== code && !isSearch(each)) ?? [];
    const subfields = [...kept, { code, value: text.value.trim() }, { code: "9", value: SEARCH + query.value.trim() }];
    write({ ...field, ind2: code === "n" && !kept.length ? "8" : field.ind2, subfields }, row);
  }
}

/** The profile's wording of 777 $n for each type of item, in the cataloguing language. */
async function accompanyingNotes() {
  const name = module.fields[SEARCH_TAG]?.subfields.find(({ code }) => code === "n")?.table;
  const entries = name
    ? await table(name).then(
        (list) => list.entries,
        () => [],
      )
    : [];
  const language = firstValue(doc.rows, "040", "b") || module.languages[0];
  return new Map(entries.map((entry) => [entry.type, entry[language]]));
}

/**
 * @param {Field} field
 * @param {Row} [row] the row that it replaces; otherwise an empty one with its tag, or a new one
 * @param {string} [after] the text that the caret is to follow
 */
function write(field, row, after) {
  const old = row ?? doc.rows.find((each) => each.tag === field.tag && !fieldOf(each));
  const fresh = rowOf(field);
  const written = old ? { ...fresh, key: old.key } : fresh;
  const rows = old
    ? doc.rows.map((each) => (each.key === old.key ? written : each))
    : doc.rows.toSpliced(placeFor(doc.rows, field.tag), 0, written);
  const start = after ? written.text.indexOf(after) + after.length : written.text.length;
  change({ rows }, { key: written.key, part: "text", start, end: start });
}
