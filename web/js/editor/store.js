// The record being edited, and its undo history. Every change goes through here.
import { recordOf } from "./rows.js";

/** @typedef {import("./types.js").Doc} Doc */
/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Caret} Caret */

const MOST_STEPS = 500;
const TYPING_PAUSE_MS = 1000;

/** @type {{doc: Doc, caret?: Caret}[]} */
const past = [];
/** @type {{doc: Doc, caret?: Caret}[]} */
const future = [];
/** @type {((target?: Caret) => void)[]} */
const listeners = [];
let typing = { group: "", time: 0 };

/** @type {Doc} */
export let doc = { rows: [] };

/**
 * Where the caret last stood in the grid. It stays while a button or a dialog has the focus.
 * @type {Caret | undefined}
 */
export let caret;

/** @param {Caret} where */
export function noteCaret(where) {
  caret = where;
}

/** @param {(target?: Caret) => void} listener is told of every change, and of where it puts the caret */
export function onChange(listener) {
  listeners.push(listener);
}

/**
 * Makes a change that can be undone.
 * @param {Partial<Doc>} changed
 * @param {Caret} [target]
 * @param {string} [group] changes in one group undo together until the typist pauses
 */
export function change(changed, target, group = "") {
  const now = Date.now();
  if (!group || group !== typing.group || now - typing.time > TYPING_PAUSE_MS) {
    past.push({ doc, caret });
    past.splice(0, past.length - MOST_STEPS);
  }
  typing = { group, time: now };
  future.length = 0;
  amend(changed, target);
}

/**
 * Makes a change that belongs to the last one, such as a code that follows from it.
 * @param {Partial<Doc>} changed
 * @param {Caret} [target]
 */
export function amend(changed, target) {
  doc = { ...doc, ...changed };
  listeners.forEach((listener) => listener(target));
}

/**
 * @param {number} key
 * @param {Partial<Row>} changed
 * @param {Caret} [target]
 * @param {string} [group]
 */
export function changeRow(key, changed, target, group) {
  change({ rows: doc.rows.map((row) => (row.key === key ? { ...row, ...changed } : row)) }, target, group);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/**
 * @param {{doc: Doc, caret?: Caret}[]} from
 * @param {{doc: Doc, caret?: Caret}[]} to
 */
function travel(from, to) {
  const step = from.pop();
  if (step) {
    to.push({ doc, caret });
    typing = { group: "", time: 0 };
    amend({ text: undefined, following: undefined, linked: undefined, ...step.doc }, step.caret);
  }
}

/** @param {number | undefined} key */
export function rowByKey(key) {
  return doc.rows.find((row) => row.key === key);
}

/** @type {WeakMap<Row[], ReturnType<typeof recordOf> & {json: string}>} */
const records = new WeakMap();

/** The record as it stands. Two states with the same `json` hold the same record. */
export function current() {
  let known = records.get(doc.rows);
  if (!known) {
    const made = recordOf(doc.rows);
    known = { ...made, json: JSON.stringify(made.record) };
    records.set(doc.rows, known);
  }
  return known;
}
