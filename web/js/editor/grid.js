// Keeps the grid in step with the record, and knows where the caret is.
import { byId } from "../dom.js";
import { RowView } from "./row-view.js";
import { caret, doc, noteCaret, rowByKey } from "./store.js";

/** @typedef {import("./types.js").Caret} Caret */
/** @typedef {import("./types.js").Finding} Finding */

const container = byId("rows");

/** @type {Map<number, RowView>} */
const views = new Map();

/** @type {Map<number, Finding[]>} */
let marks = new Map();

/** @type {(() => void)[]} */
const caretListeners = [];

/** @param {boolean} [force] whether to redraw unchanged rows too */
export function drawGrid(force) {
  const keys = new Set(doc.rows.map(({ key }) => key));
  for (const [key, view] of views) {
    if (!keys.has(key)) {
      views.delete(key);
      view.root.remove();
    }
  }
  let next = container.firstElementChild;
  doc.rows.forEach((row, i) => {
    const view = views.get(row.key) ?? new RowView(row, i === 0);
    views.set(row.key, view);
    // Moving an element takes the focus from it, so the others move around the one that has it.
    while (next && next !== view.root && view.root.contains(document.activeElement)) {
      next = next.nextElementSibling;
    }
    if (view.root === next) {
      next = next.nextElementSibling;
    } else {
      container.insertBefore(view.root, next);
    }
    view.show(row, marks.get(row.key) ?? [], force);
  });
}

/** @param {Map<number, Finding[]>} byRow */
export function showMarks(byRow) {
  marks = byRow;
  drawGrid();
}

/** @param {Caret | undefined} [target] is where the caret last stood, if left out */
export function focusAt(target = caret) {
  const known = target && views.has(target.key) ? target : { key: doc.rows[0].key, part: "text" };
  views.get(known.key)?.focus(known);
  trackCaret();
}

/** @param {() => void} listener */
export function onCaret(listener) {
  caretListeners.push(listener);
}

/**
 * @param {EventTarget | null} target
 * @returns {{row: import("./types.js").Row, part: string, input: HTMLInputElement} | undefined} a textarea or a select
 *     is used through what it shares with an input
 */
export function inputOf(target) {
  if (!(target instanceof HTMLElement) || !target.dataset.part) {
    return undefined;
  }
  const row = rowByKey(Number(target.closest(".row")?.getAttribute("data-key")));
  return row && { row, part: target.dataset.part, input: /** @type {HTMLInputElement} */ (target) };
}

/** Notes where the caret is now. Commands call it first, since the browser reports a move only later. */
export function trackCaret() {
  const here = inputOf(document.activeElement);
  if (here) {
    const { selectionStart, selectionEnd } = here.input;
    noteCaret({ key: here.row.key, part: here.part, start: selectionStart ?? 0, end: selectionEnd ?? 0 });
    caretListeners.forEach((listener) => listener());
  }
}

container.addEventListener("focusin", trackCaret);
document.addEventListener("selectionchange", trackCaret);
