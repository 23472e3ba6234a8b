// The keys that move the caret through the grid.
import { caretIn, deleteField, newField, stopAfter } from "./fields.js";
import { focusAt, inputOf } from "./grid.js";
import { isControl } from "./rows.js";
import { doc } from "./store.js";
import { spanAt, spans } from "./subfields.js";

/** @typedef {NonNullable<ReturnType<typeof inputOf>>} Here */

/**
 * @param {KeyboardEvent} event
 * @param {string} key
 * @returns {boolean} whether the key was used; if not, it does what it does in any box
 */
export function move(event, key) {
  const here = inputOf(event.target);
  if (!here) {
    return false;
  }
  switch (key) {
    case "ArrowUp":
    case "ArrowDown":
      return leavesRow(here, key === "ArrowUp") && toRow(here, key === "ArrowUp" ? -1 : 1);
    case "PageUp":
    case "PageDown":
      return toRow(here, key === "PageUp" ? -10 : 10);
    case "Ctrl+Home":
    case "Ctrl+End":
      return toRow(here, key === "Ctrl+Home" ? -Infinity : Infinity);
    case "Tab":
    case "Shift+Tab":
      return toSubfield(here, key === "Tab" ? 1 : -1);
    case "Enter":
    case "Shift+Enter":
      return enter(here);
    case "Backspace":
      return backOut(here);
    default:
      return false;
  }
}

/**
 * In a text of several lines the arrows first go to its start or end.
 * @param {Here} here
 * @param {boolean} upwards
 */
function leavesRow({ part, input }, upwards) {
  if (part !== "text") {
    return input.tagName !== "SELECT";
  }
  const isOneLine = input.clientHeight < 2 * parseFloat(getComputedStyle(input).lineHeight);
  return isOneLine || input.selectionStart === (upwards ? 0 : input.value.length);
}

/**
 * @param {Here} here
 * @param {number} by
 */
function toRow({ row, part }, by) {
  const target = doc.rows[Math.max(0, Math.min(doc.rows.indexOf(row) + by, doc.rows.length - 1))];
  focusAt(/^(tag|ind)/.test(part) && !isControl(target.tag) ? { key: target.key, part } : caretIn(target));
  return true;
}

/**
 * @param {Here} here
 * @param {number} by
 */
function toSubfield({ row, part, input }, by) {
  if (part !== "text") {
    const next = stopAfter(row, part);
    return by > 0 && /^(tag|ind)/.test(part) && next.part === "text" && !isControl(row.tag) && (focusAt(next), true);
  }
  const all = isControl(row.tag) ? [] : spans(row.text);
  const at = spanAt(row.text, input.selectionStart ?? 0);
  const next = all[all.findIndex(({ start }) => start === at?.start) + by];
  if (next) {
    focusAt({ key: row.key, part, start: next.to });
  }
  return Boolean(next);
}

/** @param {Here} here */
function enter({ row, part }) {
  if (/^(tag|ind)/.test(part)) {
    focusAt(caretIn(row));
  } else {
    newField();
  }
  return true;
}

/**
 * Backspace in a row with neither tag nor text takes the row away again.
 * @param {Here} here
 */
function backOut({ row }) {
  return !row.tag && !row.text && (deleteField(-1), true);
}
