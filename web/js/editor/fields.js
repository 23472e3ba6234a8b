// Adding, repeating, moving and deleting fields.
import { focusAt } from "./grid.js";
import { status } from "./notices.js";
import { pick } from "./picker.js";
import { blankRow, hasChoice, labelOf, module, nameOf } from "./profile.js";
import { LEADER, SYSTEM_TAGS, fieldOf, hashed, isControl, isWellFormed, newKey, placeFor } from "./rows.js";
import { t } from "./start.js";
import { caret, change, changeRow, doc, rowByKey } from "./store.js";
import { spans } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Caret} Caret */

const caretIndex = () =>
  Math.max(
    0,
    doc.rows.findIndex((row) => row.key === caret?.key),
  );

/**
 * @param {Row} row
 * @returns {Caret} where typing goes on in a row: in its first empty subfield, or at its end, short of a heading's link
 */
export function caretIn(row) {
  const typed = spans(row.text).filter(({ code }) => code !== "0" || !module.fields[row.tag]?.control);
  const empty = typed.find(({ from, to }) => from === to);
  return {
    key: row.key,
    part: "text",
    start: isControl(row.tag) ? 0 : (empty?.from ?? typed.at(-1)?.to ?? row.text.length),
  };
}

/**
 * @param {Row} row
 * @param {string} part
 * @returns {Caret} the next thing to type after the tag or an indicator, passing over indicators with one value
 */
export function stopAfter(row, part) {
  const number = [1, 2].find((n) => n > ["tag", "ind1", "ind2"].indexOf(part) && hasChoice(row.tag, n));
  return number ? { key: row.key, part: `ind${number}` } : caretIn(row);
}

/**
 * @param {number} index
 * @param {Row} row
 * @param {Caret} target
 */
function insert(index, row, target) {
  change({ rows: doc.rows.toSpliced(index, 0, row) }, target);
}

export function newField() {
  const row = blankRow("");
  insert(caretIndex() + 1, row, { key: row.key, part: "tag" });
}

/**
 * Gives a row the tag typed so far. A whole tag brings its indicators and first subfield.
 * @param {Row} row
 * @param {string} tag
 * @param {string} [group]
 */
export function setTag(row, tag, group) {
  if (!isWellFormed(tag) || tag === row.tag) {
    changeRow(row.key, { tag }, isWellFormed(tag) ? stopAfter(row, "tag") : undefined, group);
    return;
  }
  if (SYSTEM_TAGS.includes(tag) || tag === LEADER) {
    changeRow(row.key, { tag: "" }, { key: row.key, part: "tag" }, group);
    status(t("editor.systemField", nameOf(tag)));
    return;
  }
  const blank = { ...blankRow(tag), key: row.key };
  const isEmpty = !fieldOf(row);
  const twin = doc.rows.find((other) => other.tag === tag && other !== row);
  if (isEmpty && twin && module.fields[tag]?.repeatable === false) {
    change({ rows: doc.rows.filter((other) => other !== row) }, stopAfter(twin, "tag"), group);
    status(t("editor.notRepeatable", nameOf(tag)));
    return;
  }
  const [ind1, ind2] = [row.ind1, row.ind2].map((value, i) => {
    const indicator = module.fields[tag]?.indicators[i];
    return !indicator || indicator.codes.some((code) => code.value === value) ? value : indicator.start;
  });
  const changed = isEmpty ? blank : { ...row, tag, ind1, ind2 };
  changeRow(row.key, changed, stopAfter(changed, "tag"), group);
  if (isEmpty) {
    chooseStart(changed);
  }
}

/**
 * A new 006 or 007 starts from a choice of material or carrier.
 * @param {Row} row
 */
export async function chooseStart({ key, tag }) {
  const starts = module.starts[tag] ?? [];
  if (starts.length > 1) {
    const text = await pick({
      title: `${nameOf(tag)} ${labelOf(tag)}`,
      columns: [t("editor.code"), t("editor.carrier")],
      choices: starts.map(({ value, label }) => ({ value: hashed(value), cells: [hashed(value), label] })),
    });
    if (text) {
      changeRow(key, { text }, { key, part: "text", start: 0 });
    }
  }
}

/** @returns {Promise<string | undefined>} a tag of the module, or of MARC 21, or any other that is typed */
export function pickTag() {
  const tags = [...new Set([...module.tags, ...Object.keys(module.fields).sort()])];
  return pick({
    title: t("editor.addField"),
    columns: [t("editor.field"), t("editor.description")],
    choices: tags
      .filter((tag) => !SYSTEM_TAGS.includes(tag))
      .map((tag) => ({ value: tag, cells: [nameOf(tag), labelOf(tag)] })),
    other: (typed) => /^T?([0-9A-Z]{3})$/.exec(typed.toUpperCase())?.[1],
  });
}

/** Eremua gaineratu: as in absysNET, the new field goes in front of the one that the caret is in. */
export async function addField() {
  const tag = await pickTag();
  if (tag) {
    addAt(Math.max(1, caretIndex()), tag);
  }
}

/**
 * @param {number} index
 * @param {string} tag
 */
function addAt(index, tag) {
  const row = blankRow("");
  const group = `${row.key} tag`;
  change({ rows: doc.rows.toSpliced(index, 0, row) }, undefined, group);
  setTag(row, tag, group);
}

/**
 * Goes to the next field with a tag, and makes one in its place if there is none.
 * @param {string} tag
 */
export function goToTag(tag) {
  const rows = doc.rows.filter((row) => row.tag === tag);
  const next = rows[rows.findIndex((row) => row.key === caret?.key) + 1] ?? rows[0];
  if (next) {
    focusAt(caretIn(next));
  } else {
    addAt(placeFor(doc.rows, tag), tag);
  }
}

export function duplicateField() {
  const index = caretIndex();
  if (index > 0) {
    const copy = { ...doc.rows[index], key: newKey() };
    insert(index + 1, copy, caretIn(copy));
  }
}

/** @param {number} [towards] -1 puts the caret in the field above */
export function deleteField(towards = 0) {
  const index = caretIndex();
  if (index > 0) {
    const rows = doc.rows.toSpliced(index, 1);
    const { tag } = doc.rows[index];
    change({ rows }, caretIn(rows[Math.min(index + towards, rows.length - 1)]));
    status(t("editor.fieldDeleted", nameOf(tag)));
  }
}

/** @param {number} by -1 or 1 */
export function moveField(by) {
  const index = caretIndex();
  const row = rowByKey(caret?.key);
  if (row && index > 0 && index + by > 0 && index + by < doc.rows.length) {
    change({ rows: doc.rows.toSpliced(index, 1).toSpliced(index + by, 0, row) }, caret);
  }
}
