// The whole record in one text box.
import { byId } from "../dom.js";
import { focusAt } from "./grid.js";
import { hasRareMnemonics, lineOf, reparsed } from "./lines.js";
import { readByServer } from "./paste.js";
import { caretIn } from "./fields.js";
import { amend, caret, change, doc, redo, undo } from "./store.js";

const box = /** @type {HTMLTextAreaElement} */ (byId("text"));

export const inTextMode = () => doc.text !== undefined;

/** @param {import("./types.js").Row[]} rows */
export const textOfRows = (rows) => rows.map(lineOf).join("\n");

export function toggleTextMode() {
  if (inTextMode()) {
    const line = box.value.slice(0, box.selectionStart).split("\n").length - 1;
    amend({ text: undefined }, caretIn(doc.rows[Math.min(line, doc.rows.length - 1)]));
  } else {
    amend({ text: textOfRows(doc.rows) });
    selectRow(caret?.key);
  }
}

/** @param {number | undefined} key the row at the end of whose line the caret goes */
export function selectRow(key) {
  const row = doc.rows.find((each) => each.key === key);
  const start = row ? box.value.indexOf(lineOf(row)) : -1;
  const at = row && start >= 0 ? start + lineOf(row).length : box.selectionStart;
  box.focus();
  box.setSelectionRange(at, at);
}

/** Shows the text box or the grid, whichever the record is being edited in. */
export function drawMode() {
  const hadFocus = document.activeElement === box;
  box.hidden = !inTextMode();
  byId("grid").hidden = inTextMode();
  document.querySelector("[data-command=textMode]")?.setAttribute("aria-pressed", String(inTextMode()));
  if (doc.text !== undefined && box.value !== doc.text) {
    const at = box.selectionStart;
    box.value = doc.text;
    box.setSelectionRange(at, at);
  } else if (hadFocus && box.hidden) {
    focusAt();
  }
}

/**
 * Types into the text box.
 * @param {string} text
 * @param {number} [back] how far before its end the caret goes
 */
export function typeInText(text, back = 0) {
  box.focus();
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.setSelectionRange(box.selectionEnd - back, box.selectionEnd - back);
  read();
}

function read() {
  change({ text: box.value, rows: reparsed(box.value, doc.rows) }, undefined, "text mode");
}

box.addEventListener("input", (event) => {
  const at = box.selectionStart;
  const typed = event instanceof InputEvent && !event.isComposing ? (event.data ?? "") : "";
  if (/^[a-z0-9]$/.test(typed) && box.value.slice(at - 2, at + 1) === `«${typed}»`) {
    box.setSelectionRange(at + 1, at + 1);
  }
  read();
});

box.addEventListener("beforeinput", (event) => {
  if (event.inputType.startsWith("history")) {
    event.preventDefault();
    (event.inputType === "historyUndo" ? undo : redo)();
  }
});

box.addEventListener("paste", async (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (hasRareMnemonics(text)) {
    event.preventDefault();
    typeInText(textOfRows(await readByServer(text)));
  }
});
