/**
 * Unsaved work, kept in the browser under the user's name.
 * @typedef {object} Draft
 * @property {string} token names one spell of editing
 * @property {string} kind
 * @property {number} id 0 for a record that was never saved
 * @property {string} title
 * @property {number} time
 * @property {import("./editor/types.js").Opened} base the version that the typing started from
 * @property {import("./editor/types.js").Doc} doc
 */

/** @param {string} login */
const prefix = (login) => `fitxa:draft:1:${login}:`;

/**
 * @param {string} login
 * @returns {Draft[]} newest first
 */
export function listDrafts(login) {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix(login)))
      .flatMap((key) => read(key))
      .sort((one, other) => other.time - one.time);
  } catch {
    return [];
  }
}

/**
 * @param {string} key
 * @returns {Draft[]}
 */
function read(key) {
  try {
    const draft = JSON.parse(localStorage.getItem(key) ?? "");
    return Array.isArray(draft.doc.rows) ? [draft] : [];
  } catch {
    return [];
  }
}

/**
 * @param {string} login
 * @param {Draft} draft
 * @returns {boolean} whether the browser took it; its storage may be full or turned off
 */
export function keepDraft(login, draft) {
  try {
    localStorage.setItem(prefix(login) + draft.token, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} login
 * @param {string} token
 */
export function dropDraft(login, token) {
  try {
    localStorage.removeItem(prefix(login) + token);
  } catch {
    // With storage turned off there was nothing to drop.
  }
}

/** @param {Draft} draft */
export function draftAddress(draft) {
  return `/staff/${draft.kind}/${draft.id ? draft.base.titn : "new"}?draft=${draft.token}`;
}
