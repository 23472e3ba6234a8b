// What typing in the grid does to the record.
import { byId } from "../dom.js";
import { withValue } from "./boxes.js";
import { caretIn, setTag, stopAfter } from "./fields.js";
import { focusAt, inputOf, trackCaret } from "./grid.js";
import { layoutOf, module } from "./profile.js";
import { LEADER, hashed, isControl, isFixed } from "./rows.js";
import { caret, changeRow, redo, rowByKey, undo } from "./store.js";
import { LITERAL, spanAt } from "./subfields.js";

/** @typedef {NonNullable<ReturnType<typeof inputOf>>} Here */

/** @param {Event} event */
function onInput(event) {
  const here = inputOf(event.target);
  if (!here) {
    return;
  }
  const { row, part, input } = here;
  const typed = event instanceof InputEvent || event instanceof CompositionEvent ? (event.data ?? "") : "";
  const group = `${row.key} ${part}`;
  if (part === "text") {
    typeText(here, typed);
  } else if (input.dataset.composing) {
    return;
  } else if (part === "tag") {
    // Out of habit, a tag may be typed with its T.
    const tag = input.value
      .replace(/[^0-9a-z]/gi, "")
      .toUpperCase()
      .replace(/^T(?=[0-9])|^T$/, "");
    input.value = tag.slice(0, 3);
    setTag(row, input.value, group);
  } else if (part === "ind1" || part === "ind2") {
    typeIndicator(here, typed);
  } else {
    const position = layoutOf(row)?.positions.find(({ name }) => name === part);
    if (position) {
      changeRow(row.key, { text: withValue(row.text, position, input.value) }, undefined, group);
    }
  }
  trackCaret();
}

/**
 * What cannot be an indicator is the start of the text, typed by someone content with the indicators as they are.
 * @param {Here} here
 * @param {string} typed
 */
function typeIndicator({ row, part, input }, typed) {
  const possible = module.fields[row.tag] ? /^[0-9|#\\_ ]?$/ : /^[0-9a-z|#\\_ ]?$/;
  if (possible.test(typed)) {
    const value = typed.replace(/^[#\\_]?$/, " ");
    input.value = value.trim();
    changeRow(row.key, { [part]: value }, typed ? stopAfter(row, part) : undefined);
  } else {
    input.value = (part === "ind1" ? row.ind1 : row.ind2).trim();
    focusAt(caretIn(row));
    insertText(typed);
  }
}

/**
 * @param {Here} here
 * @param {string} typed
 */
function typeText({ row, input }, typed) {
  const at = input.selectionStart ?? 0;
  const text = (isFixed(row.tag) ? hashed(input.value) : input.value).replaceAll(
    "\n",
    row.text.includes("\n") ? "\n" : " ",
  );
  // A code typed between « » completes the delimiter, and the caret steps out of it.
  const completes = !input.dataset.composing && /^[a-z0-9]$/.test(typed) && text.slice(at - 2, at + 1) === `«${typed}»`;
  const target = completes ? { key: row.key, part: "text", start: at + 1 } : undefined;
  changeRow(row.key, { text }, target, `${row.key} text`);
}

/** @param {InputEvent} event */
function beforeInput(event) {
  const here = inputOf(event.target);
  trackCaret();
  if (event.inputType.startsWith("history")) {
    event.preventDefault();
    (event.inputType === "historyUndo" ? undo : redo)();
  } else if (here && event.inputType === "insertText" && event.data?.length === 1) {
    overtype(here);
  }
}

/**
 * A full fixed field or box is typed over, since an inserted character would shift every code after it.
 * @param {Here} here
 */
function overtype({ row, part, input }) {
  const { selectionStart: at, selectionEnd, value } = input;
  const full = part === "text" ? layoutOf(row)?.length : part === "tag" ? 3 : input.maxLength;
  if (at !== null && at === selectionEnd && value.length === full) {
    input.setSelectionRange(at === full && part !== "text" ? 0 : at, at + 1);
  }
}

/**
 * Puts text at the caret of the grid.
 * @param {string} text
 * @param {number} [offset] where in it the caret goes
 * @param {[number, number]} [range] what it replaces, if not the selection
 */
export function insertText(text, offset = text.length, range) {
  const row = rowByKey(caret?.key);
  if (!row || !caret || row.tag === LEADER || isControl(row.tag)) {
    return;
  }
  const end = row.text.length;
  const [from, to] = range ?? (caret.part === "text" ? [caret.start ?? end, caret.end ?? end] : [end, end]);
  const changed = row.text.slice(0, from) + text + row.text.slice(to);
  changeRow(row.key, { text: changed }, { ...caretIn(row), start: from + offset, end: from + offset });
}

/**
 * Inserts a delimiter, with the caret inside it if it has no code yet.
 * @param {string} [written]
 */
export function insertDelimiter(written = "«»") {
  const text = rowByKey(caret?.key)?.text ?? "";
  let at = caret?.part === "text" ? (caret.start ?? 0) : text.length;
  const span = spanAt(text, at);
  at = span && at > span.start && at < span.from ? span.to : at;
  const space = at > 0 && text[at - 1] !== " " ? " " : "";
  const offset = space.length + (written === "«»" ? 1 : written.length);
  insertText(space + written, offset, [at, at]);
}

/** Puts the selection between guillemets that are text, whatever is typed in them. */
export function insertGuillemets() {
  const selected = caret?.part === "text" ? (rowByKey(caret.key)?.text.slice(caret.start, caret.end) ?? "") : "";
  const text = `«${LITERAL}${selected}»`;
  insertText(text, selected ? text.length : 2);
}

export function listenToTyping() {
  const rows = byId("rows");
  rows.addEventListener("beforeinput", beforeInput);
  rows.addEventListener("input", onInput);
  rows.addEventListener("compositionstart", ({ target }) => {
    /** @type {HTMLElement} */ (target).dataset.composing = "true";
  });
  rows.addEventListener("compositionend", (event) => {
    delete (/** @type {HTMLElement} */ (event.target).dataset.composing);
    onInput(event);
  });
  rows.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLInputElement && target.selectionStart === target.selectionEnd) {
      target.select();
    }
  });
}
