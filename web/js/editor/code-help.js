// F5: the choices for wherever the caret stands.
import { valueAt, widthOf, withValue } from "./boxes.js";
import { chooseStart, pickTag, setTag, stopAfter } from "./fields.js";
import { status } from "./notices.js";
import { pick } from "./picker.js";
import { layoutOf, module, nameOf, table } from "./profile.js";
import { firstValue, hashed, isControl } from "./rows.js";
import { t } from "./start.js";
import { caret, changeRow, doc, rowByKey } from "./store.js";
import { delimiter, literal, spanAt } from "./subfields.js";
import { insertDelimiter } from "./typing.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Table["entries"][number]} Entry */

/** A blank to fill in, in a set phrase. */
const GAP = "…";

/** @param {boolean} [codesOnly] whether to list the subfields even where there is a table */
export async function codeHelp(codesOnly = false) {
  const row = rowByKey(caret?.key);
  if (!row || !caret) {
    return;
  }
  if (caret.part === "tag" || !row.tag) {
    const tag = await pickTag();
    if (tag) {
      setTag(row, tag);
    }
  } else if (caret.part.startsWith("ind")) {
    await indicatorHelp(row, caret.part);
  } else if (isControl(row.tag)) {
    await positionHelp(row, caret);
  } else {
    await textHelp(row, caret.start ?? 0, codesOnly);
  }
}

/**
 * @param {string} title
 * @param {import("./types.js").Code[]} codes
 * @param {string} current
 */
function pickCode(title, codes, current) {
  const choices = codes.map(({ value, label }) => ({
    value,
    cells: [hashed(value), label],
    chosen: hashed(value) === hashed(current),
  }));
  return pick({ title, columns: [t("editor.code"), t("editor.description")], choices });
}

/**
 * @param {string} name
 * @param {string} title
 * @param {boolean} coded
 * @param {string} current
 * @returns {Promise<Entry | undefined>}
 */
function pickEntry(name, title, coded, current) {
  const languages = module.languages.includes("eng") ? ["eng", "spa", "baq"] : ["spa", "baq"];
  const columns = [...(coded ? ["code"] : []), ...languages];
  return pick({
    title,
    coded,
    columns: columns.map((column) => t(`editor.column.${column}`)),
    choices: table(name).then(({ entries }) =>
      entries.map((entry) => ({
        value: entry,
        cells: columns.map((column) => entry[column] ?? ""),
        lead: entry.code !== undefined && entry.group === entry.code,
        chosen: columns.some((column) => entry[column] === current),
      })),
    ),
  });
}

/**
 * @param {Row} row
 * @param {string} part
 */
async function indicatorHelp(row, part) {
  const number = Number(part.at(-1));
  const indicator = module.fields[row.tag]?.indicators[number - 1];
  if (!indicator) {
    status(t("editor.noHelp"));
    return;
  }
  const title = `${nameOf(row.tag)} · ${t("editor.indicator", number)}: ${indicator.label}`;
  const value = await pickCode(title, indicator.codes, number === 1 ? row.ind1 : row.ind2);
  if (value !== undefined) {
    changeRow(row.key, { [part]: value }, stopAfter(row, part));
  }
}

/**
 * @param {Row} row
 * @param {import("./types.js").Caret} at
 */
async function positionHelp(row, at) {
  const offset = at.start ?? 0;
  const position = layoutOf(row)?.positions.find(({ name, first, last }) =>
    at.part === "text" ? first <= offset && offset <= last : name === at.part,
  );
  if (/00[67]/.test(row.tag) && (position?.first ?? 0) === 0) {
    return chooseStart(row);
  }
  if (!position || (!position.table && !position.codes.length)) {
    return status(t("editor.noHelp"));
  }
  const title = `${nameOf(row.tag)}/${position.name} ${position.label}`;
  const old = valueAt(row.text, position).replace(/#+$/, "");
  const picked = position.table
    ? (await pickEntry(position.table, title, true, old))?.code
    : await pickCode(title, position.codes, old);
  if (picked !== undefined) {
    // Where each character is a code of its own, a chosen one joins those that are there.
    const joins = position.each && /[^ |]/.test(picked) && old.length < widthOf(position) && !old.includes(picked);
    changeRow(row.key, { text: withValue(rowByKey(row.key)?.text ?? "", position, joins ? old + picked : picked) }, at);
  }
}

/**
 * @param {Row} row
 * @param {number} at
 * @param {boolean} codesOnly
 */
async function textHelp(row, at, codesOnly) {
  const span = spanAt(row.text, at);
  const isOpen = row.text.slice(at - 1, at + 1) === "«»";
  const inCode = span !== undefined && span.start < at && at < span.from;
  const subfields = module.fields[row.tag]?.subfields ?? [];
  const definition = subfields.find(({ code }) => code === span?.code);
  if (span && definition?.table && !isOpen && !inCode && !codesOnly) {
    return termHelp(row, span, at, definition);
  }
  if (!subfields.length) {
    return status(t("editor.noHelp"));
  }
  const code = await pick({
    title: `${nameOf(row.tag)} · ${t("editor.subfields")}`,
    columns: [t("editor.code"), t("editor.description")],
    choices: subfields.map((each) => ({
      value: each.code,
      cells: [delimiter(each.code), each.label],
      chosen: inCode && each === definition,
    })),
  });
  if (code !== undefined && (isOpen || inCode)) {
    replace(row, isOpen || !span ? [at - 1, at + 1] : [span.start, span.from], delimiter(code));
  } else if (code !== undefined) {
    insertDelimiter(delimiter(code));
  }
}

/**
 * @param {Row} row
 * @param {import("./subfields.js").Span} span
 * @param {number} at
 * @param {import("./types.js").SubfieldDefinition} definition
 */
async function termHelp(row, span, at, { code, label, table: name }) {
  const value = row.text.slice(span.from, span.to);
  const coded = row.tag < "100" || code === "4";
  const entry = await pickEntry(name ?? "", `${nameOf(row.tag)} ${delimiter(code)} ${label}`, coded, value);
  if (!entry) {
    return;
  }
  const language = module.fields[row.tag]?.languages[row.ind2] ?? firstValue(doc.rows, "040", "b");
  const { entries } = await table(name ?? "");
  // A code or a whole term gives way to the new one. Other text stays, as the count before a carrier does.
  const replaces = coded || !value.trim() || entries.some((each) => Object.values(each).includes(value));
  const from = replaces ? span.from : Math.max(span.from, Math.min(at, span.to));
  const before = row.text.slice(span.from, from);
  const plural = /(\d\d|[2-9])\s*$/.test(before) ? entry[`${language}-plural`] : undefined;
  const term = (coded ? entry.code : (plural ?? entry[language] ?? entry[module.languages[0]] ?? entry.eng)) ?? "";
  const space = /[^\s([]$/.test(before) ? " " : "";
  replace(
    row,
    [from, replaces ? span.to : from],
    space + literal(term) + (/^\d/.test(row.text.slice(from)) && !replaces ? " " : ""),
  );
}

/**
 * Puts text into a row, and the caret after it or on its first gap.
 * @param {Row} row
 * @param {[number, number]} range
 * @param {string} text
 */
function replace(row, [from, to], text) {
  const gap = text.indexOf(GAP);
  const start = from + (gap < 0 ? text.length : gap);
  const target = { key: row.key, part: "text", start, end: gap < 0 ? start : start + 1 };
  changeRow(row.key, { text: row.text.slice(0, from) + text + row.text.slice(to) }, target);
}
