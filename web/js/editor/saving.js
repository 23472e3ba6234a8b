import { forgetResult, settled } from "./checking.js";
import { resolveConflict } from "./conflict.js";
import { connected, logInAgain } from "./connection.js";
import { goToTag } from "./fields.js";
import { focusAt } from "./grid.js";
import { linkHeadings } from "./headings.js";
import { notify, status, withdraw } from "./notices.js";
import { firstValue, hashed, recordOf, rowsOf, untagged } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { amend, change, current, doc } from "./store.js";
import { inTextMode, selectRow, textOfRows } from "./text-mode.js";
import { patched } from "./patch.js";

/** @typedef {import("./types.js").Opened} Opened */

const TOPIC = "save";
/** @type {Record<string, string>} */
const SAVED_AS = {
  draft: "editor.savedDraft",
  pending: "editor.submitted",
  returned: "comments.savedReturned",
  validated: "comments.savedValidated",
};

/** @type {Promise<boolean>} */
let queue = Promise.resolve(true);
/** @type {((before: Opened, after: Opened) => void)[]} */
const listeners = [];

/** @param {(before: Opened, after: Opened) => void} listener is told of each save, with the version that it replaced */
export function onSaved(listener) {
  listeners.push(listener);
}

/**
 * Saves after any save that is under way, so that two never race.
 * @param {boolean} submit
 * @returns {Promise<boolean>} whether the record is now stored
 */
export function save(submit) {
  queue = queue.catch(() => false).then(() => attempt(submit));
  return queue;
}

/**
 * @param {boolean} submit
 * @returns {Promise<boolean>}
 */
async function attempt(submit) {
  const stray = untagged(doc.rows);
  if (stray) {
    notify(TOPIC, t("editor.needsTag", stray.text.slice(0, 40)), { grave: true });
    inTextMode() ? selectRow(stray.key) : focusAt({ key: stray.key, part: "tag" });
    return false;
  }
  const { kind, id, version, state } = session.base;
  if (id && !session.isDirty && !(submit && ["draft", "returned"].includes(state))) {
    status(t("editor.nothingToSave"));
    return true;
  }
  status(t("editor.saving"));
  withdraw(TOPIC);
  await linkHeadings();
  await settled();
  const { record } = current();
  try {
    /** @type {{saved: boolean, opened: Opened, notes: string[]}} */
    const reply = await ask("POST", `/staff/editor/${kind}`, { id, version, token: session.token, submit, record });
    connected();
    if (reply.notes.length) {
      notify(TOPIC, reply.notes.join(" "));
    }
    return reply.saved ? stored(record, reply.opened) : await overtaken(reply.opened, submit);
  } catch (thrown) {
    return failed(troubleOf(thrown), submit);
  }
}

/**
 * Takes in what the system changed in saving, and keeps what was typed meanwhile.
 * @param {import("./types.js").Marc} sent
 * @param {Opened} opened
 */
function stored(sent, opened) {
  const before = session.base;
  const kept = recordOf(session.rest(opened)).record;
  const entered = hashed(kept.fields.find(({ tag }) => tag === "008")?.value?.slice(0, 6) ?? "");
  const texts = sent.fields.map((field) => JSON.stringify(field));
  const insert = kept.fields.map((field) => {
    const index = texts.indexOf(JSON.stringify(field));
    return index < 0 ? field : ((texts[index] = ""), index);
  });
  const rows =
    JSON.stringify(sent) === current().json
      ? patched(doc.rows, { leader: kept.leader, start: 0, remove: sent.fields.length, insert })
      : doc.rows.map((row) => (row.tag === "008" && entered ? { ...row, text: entered + row.text.slice(6) } : row));
  amend(
    inTextMode() && JSON.stringify(sent) !== current().json
      ? {}
      : { rows, text: inTextMode() ? textOfRows(rows) : undefined },
  );
  withdraw("recovered");
  forgetResult();
  if (!session.isDirty) {
    status(t(SAVED_AS[opened.state], opened.history[0].at.slice(-5)));
  }
  listeners.forEach((listener) => listener(before, opened));
  return true;
}

/**
 * @param {Opened} theirs
 * @param {boolean} submit
 */
async function overtaken(theirs, submit) {
  const rows = await resolveConflict(rowsOf(session.base.record, true), doc.rows, theirs);
  if (!rows) {
    notify(TOPIC, t("editor.notMerged"), { grave: true });
    status(t("editor.unsaved"));
    return false;
  }
  session.rest(theirs);
  change({ rows, following: undefined, text: inTextMode() ? textOfRows(rows) : undefined });
  return attempt(submit);
}

/**
 * @param {import("./server.js").Trouble} trouble
 * @param {boolean} submit
 */
async function failed(trouble, submit) {
  status(t("editor.unsaved"));
  if (trouble.loggedOut && (await logInAgain())) {
    return attempt(submit);
  }
  const message = t("editor.notSaved", trouble.told);
  if (trouble.status === 404) {
    const action = () => {
      session.rest({ ...session.base, id: 0, titn: "", version: 0, state: "new", history: [] });
      return save(submit);
    };
    notify(TOPIC, t("editor.goneMeanwhile"), { grave: true, label: t("editor.saveAsNew"), action, offered: true });
  } else {
    const retry = trouble.passing ? { label: t("editor.retry"), action: () => save(submit), offered: true } : {};
    notify(TOPIC, message, { grave: true, ...retry });
  }
  if (trouble.status === 422 && session.base.kind === "bibs" && !firstValue(doc.rows, "245", "a") && !inTextMode()) {
    goToTag("245");
  }
  return false;
}
