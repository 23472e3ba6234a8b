// Rows of the grid from fields of a record, and back.
import { fromText, spans, toText } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Field} Field */
/** @typedef {import("./types.js").Marc} Marc */

export const LEADER = "LDR";

/** The system writes these, so the grid leaves them out. */
export const SYSTEM_TAGS = ["001", "003", "005"];

/** The spaces in a Library of Congress number are part of it. */
const SPACED_TAG = "010";

// Starting from the clock keeps new keys clear of those in a recovered draft.
let lastKey = Date.now() * 1000;

export const newKey = () => ++lastKey;

/** @param {string} tag */
export const isWellFormed = (tag) => /^[0-9A-Za-z]{3}$/.test(tag);

/** @param {string} tag */
export const isControl = (tag) => tag === LEADER || (tag.length === 3 && tag.startsWith("00"));

/** @param {string} tag whether each character has a meaning, so that blanks are shown as # */
export const isFixed = (tag) => [LEADER, "006", "007", "008"].includes(tag);

/** @param {string} value */
export const hashed = (value) => value.replaceAll(" ", "#");

/** @param {string} text */
export const blanked = (text) => text.replaceAll("#", " ");

/** @param {Field} field */
export function textOf(field) {
  if (field.subfields) {
    return toText(field.subfields);
  }
  return isFixed(field.tag) ? hashed(field.value ?? "") : (field.value ?? "");
}

/**
 * @param {Field} field
 * @param {boolean} [isStored] whether to give the field back exactly, with any empty subfields, until it is edited
 * @returns {Row}
 */
export function rowOf(field, isStored = false) {
  const { tag, ind1 = " ", ind2 = " " } = field;
  return { key: newKey(), tag, ind1, ind2, text: textOf(field), source: isStored ? field : undefined };
}

/**
 * @param {Marc} record
 * @param {boolean} isStored
 */
export function rowsOf(record, isStored) {
  return [{ tag: LEADER, value: record.leader }, ...record.fields]
    .filter((field) => !SYSTEM_TAGS.includes(field.tag))
    .map((field) => rowOf(field, isStored));
}

/** @param {Row} row */
const isUnedited = (row) => row.source?.tag === row.tag && textOf(row.source) === row.text;

/**
 * The field with its empty subfields, as a template keeps it.
 * @param {Row} row
 * @returns {Field}
 */
export function wholeField(row) {
  const { tag, ind1, ind2, text, source } = row;
  if (source && isUnedited(row)) {
    return source.subfields ? { tag, ind1, ind2, subfields: source.subfields } : source;
  }
  if (isControl(tag)) {
    return { tag, value: isFixed(tag) ? blanked(text) : text };
  }
  const subfields = fromText(
    text,
    ({ code, value }) =>
      (tag === SPACED_TAG && value.trim() !== "") ||
      Boolean(source?.subfields?.some((old) => old.code === code && old.value === value)),
  );
  return { tag, ind1, ind2, subfields };
}

/** @type {WeakMap<Row, Field | null>} */
const fields = new WeakMap();

/**
 * @param {Row} row
 * @returns {Field | null} nothing for a row with no text
 */
export function fieldOf(row) {
  if (!fields.has(row)) {
    const field = wholeField(row);
    const subfields = field.subfields?.filter(({ value }) => value !== "");
    const filled = (subfields ?? field.value)?.length ? { ...field, ...(subfields && { subfields }) } : null;
    fields.set(row, isUnedited(row) ? field : filled);
  }
  return fields.get(row) ?? null;
}

/**
 * The places of the subfields that the row's field has, by their index in it.
 * @param {Row} row
 */
export function filledSpans(row) {
  const all = spans(row.text);
  const subfields = wholeField(row).subfields ?? [];
  return isUnedited(row) ? all : all.filter((_, i) => subfields[i]?.value);
}

/**
 * The record that the rows make, and the row of each of its fields.
 * @param {Row[]} rows
 * @returns {{record: Marc, filled: Row[]}}
 */
export function recordOf(rows) {
  const filled = rows.slice(1).filter((row) => isWellFormed(row.tag) && row.tag !== LEADER && fieldOf(row));
  const leader = wholeField(rows[0]).value ?? "";
  return { record: { leader, fields: filled.map((row) => /** @type {Field} */ (fieldOf(row))) }, filled };
}

/**
 * @param {Row[]} rows
 * @returns {Row | undefined} the first whose text no record could hold, for want of a tag
 */
export function untagged(rows) {
  return rows.slice(1).find((row) => (!isWellFormed(row.tag) || row.tag === LEADER) && fieldOf(row));
}

/**
 * @param {Row[]} rows
 * @param {string} tag
 * @param {string} code
 */
export function firstValue(rows, tag, code) {
  const found = rows.filter((row) => row.tag === tag).flatMap((row) => fieldOf(row)?.subfields ?? []);
  return found.find((subfield) => subfield.code === code)?.value ?? "";
}

/**
 * Where a field with this tag belongs: after the last row whose tag is no higher.
 * @param {Row[]} rows
 * @param {string} tag
 */
export function placeFor(rows, tag) {
  return rows.findLastIndex((row, i) => i === 0 || (isWellFormed(row.tag) && row.tag <= tag)) + 1;
}
