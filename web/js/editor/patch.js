import { fieldOf, hashed, recordOf, rowOf, textOf, wholeField } from "./rows.js";
import { toText } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Field} Field */

/**
 * Applies a change that the server worked out for the record of these rows. Rows keep their keys wherever they can,
 * and empty rows stay, or take a new field with their tag.
 * @param {Row[]} rows
 * @param {import("./types.js").Patch} patch
 * @param {number} [held] the key of a row that is about to be typed in, which no new field may take
 * @returns {Row[]}
 */
export function patched(rows, patch, held) {
  const { record, filled } = recordOf(rows);
  const removed = filled.slice(patch.start, patch.start + patch.remove);
  const spare = removed.filter((_, i) => !patch.insert.includes(patch.start + i));
  const result = [
    record.leader === patch.leader ? rows[0] : { ...rows[0], text: hashed(patch.leader) },
    ...rows.slice(1),
  ];
  const wanted = patch.insert.map((item) => {
    if (typeof item === "number") {
      return filled[item];
    }
    const index = spare.findIndex((row) => row.tag === item.tag);
    return index < 0 ? rowOf(item, true) : refilled(spare.splice(index, 1)[0], item);
  });
  const keys = new Set(wanted.map((row) => row.key));
  const kept = wanted.filter((row) => removed.some(({ key }) => key === row.key));
  // The rows that stay share out the places that they had, in their new order.
  const placed = result.flatMap((row) => (!removed.includes(row) ? [row] : keys.has(row.key) ? kept.splice(0, 1) : []));
  wanted.forEach((row, i) => {
    if (!placed.includes(row)) {
      insertAfter(placed, wanted[i - 1] ?? filled[patch.start - 1] ?? placed[0], row, held);
    }
  });
  return placed;
}

/**
 * @param {Row} row
 * @param {Field} field
 * @returns {Row} the row holding the field, with the empty subfields that were still to be typed
 */
function refilled(row, field) {
  const { ind1 = " ", ind2 = " ", subfields } = field;
  if (!subfields) {
    return { ...row, text: textOf(field), source: field };
  }
  if (toText(subfields) === toText(fieldOf(row)?.subfields ?? [])) {
    return { ...row, ind1, ind2 };
  }
  const all = [...subfields];
  const typed = wholeField(row).subfields ?? [];
  typed.forEach((subfield, i) => {
    if (!subfield.value && !all.some(({ code }) => code === subfield.code)) {
      all.splice(all.findLastIndex(({ code }) => code === typed[i - 1]?.code) + 1, 0, subfield);
    }
  });
  return { ...row, ind1, ind2, text: toText(all), source: field };
}

/**
 * Puts a new row among the empty ones that follow `anchor`, by its tag, and in place of one with the same tag.
 * @param {Row[]} rows
 * @param {Row} anchor
 * @param {Row} row
 * @param {number} [held]
 */
function insertAfter(rows, anchor, row, held) {
  let at = rows.findIndex(({ key }) => key === anchor.key) + 1;
  while (at < rows.length && !fieldOf(rows[at]) && rows[at].tag < row.tag) {
    at++;
  }
  if (rows[at]?.tag === row.tag && !fieldOf(rows[at]) && rows[at].key !== held) {
    row.key = rows[at].key;
    rows[at] = row;
  } else {
    rows.splice(at, 0, row);
  }
}
