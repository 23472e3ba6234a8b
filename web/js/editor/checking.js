// Asks the server about the record as it is typed. A reply counts only if the record is still the one that was sent,
// so a late or overtaken reply changes nothing.
import { drawGrid } from "./grid.js";
import { connected, reportTrouble } from "./connection.js";
import { patched } from "./patch.js";
import { useModule } from "./profile.js";
import { recordOf } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { amend, current, doc } from "./store.js";
import { inTextMode } from "./text-mode.js";

/**
 * @typedef {import("./types.js").Checked & {json: string, filled: import("./types.js").Row[]}} Result
 *     with the record that it is about, and the row of each of its fields
 */

const PAUSE_MS = 90;
const RETRY_MS = 2000;

/** @type {Result | undefined} */
export let result;

/** @type {((result: Result) => void)[]} */
const listeners = [];

/** @type {{json: string, done: Promise<boolean>} | undefined} */
let flight;

/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** @param {(result: Result) => void} listener */
export function onChecked(listener) {
  listeners.push(listener);
}

export const isChecked = () => result?.json === current().json;

/** @param {number} [delay] */
export function checkSoon(delay = PAUSE_MS) {
  clearTimeout(timer);
  document.body.toggleAttribute("data-checking", !isChecked());
  timer = setTimeout(check, delay);
}

/** Has the next check ask the server even about the same record. */
export function forgetResult() {
  result &&= { ...result, json: "" };
  flight = undefined;
  checkSoon();
}

/** @returns {Promise<boolean>} once the record as it then stands is checked, or false when it cannot be */
export async function settled() {
  while (!isChecked()) {
    if (!(await check())) {
      return false;
    }
  }
  return true;
}

/** @returns {Promise<boolean>} whether the server answered */
function check() {
  const { json } = current();
  if (isChecked()) {
    return Promise.resolve(true);
  }
  if (flight?.json !== json) {
    const done = request().finally(() => (flight = flight?.done === done ? undefined : flight));
    flight = { json, done };
  }
  return flight.done;
}

async function request() {
  const { record, json } = current();
  // Text mode shows the text as it is typed, so nothing is filled in meanwhile.
  const frozen = inTextMode();
  try {
    /** @type {import("./types.js").Checked} */
    const reply = await ask("POST", "/staff/editor/check", {
      id: session.base.id,
      record,
      following: doc.following,
      frozen,
    });
    connected();
    if (current().json === json && (await useModule(reply.module, reply.layout))) {
      drawGrid(true);
    }
    if (current().json === json && frozen === inTextMode()) {
      take(reply, frozen);
    }
    return true;
  } catch (thrown) {
    const trouble = troubleOf(thrown);
    if (current().json === json) {
      reportTrouble(trouble);
      if (trouble.passing || trouble.loggedOut) {
        checkSoon(RETRY_MS);
      }
    }
    return false;
  }
}

/**
 * @param {import("./types.js").Checked} reply
 * @param {boolean} frozen
 */
function take(reply, frozen) {
  const rows = patched(doc.rows, reply.derived);
  const { record, filled } = recordOf(rows);
  const taken = { ...reply, filled, json: JSON.stringify(record) };
  result = taken;
  session.follow(taken.json);
  amend(frozen ? {} : { rows, following: reply.following });
  listeners.forEach((listener) => listener(taken));
}
