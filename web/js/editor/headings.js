// Keeps the record's headings linked to the authorities as it is edited: their forms, their twins, and the other half
// of each subject. The field that is being typed waits until the caret leaves it.

import { caretIn } from "./fields.js";
import { patched } from "./patch.js";
import { module } from "./profile.js";
import { fieldOf, recordOf, rowsOf } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { amend, caret, changeRow, current, doc, rowByKey } from "./store.js";
import { toText } from "./subfields.js";
import { inTextMode } from "./text-mode.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Field} Field */

/** @type {{json: string, done: Promise<void>} | undefined} */
let flight;

/** @param {string} tag */
export const isControlled = (tag) => module.fields[tag]?.control === "heading";

/** @param {import("./types.js").Marc} record */
const headingsOf = ({ fields }) => fields.filter(({ tag }) => tag === "040" || module.fields[tag]?.control);

/** The headings as they stood when they were last linked. */
const linked = () => doc.linked ?? headingsOf(recordOf(rowsOf(session.base.record, session.isStored)).record);

function isBeingTyped() {
  const row = rowByKey(caret?.key);
  const field = row && isControlled(row.tag) && fieldOf(row);
  return Boolean(field) && !linked().some((known) => JSON.stringify(known) === JSON.stringify(field));
}

export function watchHeadings() {
  if (!isBeingTyped()) {
    linkHeadings();
  }
}

/** @returns {Promise<void>} once the headings are linked, or the server has failed to answer */
export function linkHeadings() {
  const { record, json } = current();
  if (session.base.kind !== "bibs" || inTextMode() || JSON.stringify(headingsOf(record)) === JSON.stringify(linked())) {
    return Promise.resolve();
  }
  if (flight?.json !== json) {
    const done = request().finally(() => (flight = flight?.done === done ? undefined : flight));
    flight = { json, done };
  }
  return flight.done;
}

async function request() {
  const { record, json } = current();
  try {
    const before = { leader: record.leader, fields: linked() };
    const patch = await ask("POST", "/staff/editor/headings/link", { record, before });
    if (current().json === json && !inTextMode()) {
      const rows = patched(doc.rows, patch, caret?.key);
      const index = doc.rows.findIndex(({ key }) => key === caret?.key);
      const isGone =
        index >= 0 && !rows.some(({ key }) => key === caret?.key) && !document.querySelector("dialog[open]");
      const target = isGone ? caretIn(rows[Math.min(index, rows.length - 1)]) : undefined;
      amend({ rows, linked: headingsOf(recordOf(rows).record) }, target);
    }
  } catch (thrown) {
    // The check of the record tells of the trouble, and the save links it in any case.
    troubleOf(thrown);
  }
}

/**
 * What the server needs to know of one field: its record's kind and language.
 * @param {Field} field
 */
export function alone(field) {
  const { leader, fields } = current().record;
  return { leader, fields: [...fields.filter(({ tag }) => tag === "040"), field] };
}

/**
 * Puts a heading that was picked or created into its row.
 * @param {Row} row
 * @param {Field} field
 */
export function takeHeading(row, { ind1 = " ", ind2 = " ", subfields = [] }) {
  const changed = { ...row, ind1, ind2, text: toText(subfields) };
  changeRow(row.key, changed, caretIn(changed));
  linkHeadings();
}
