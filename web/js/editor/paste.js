// Pasting into the grid: fields make rows, and anything else is text.
import { caretIn } from "./fields.js";
import { inputOf, trackCaret } from "./grid.js";
import { codedText, hasRareMnemonics, parseLines, startsWithField } from "./lines.js";
import { status } from "./notices.js";
import { module } from "./profile.js";
import { LEADER, fieldOf, isControl, placeFor, rowsOf } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { t } from "./start.js";
import { change, doc } from "./store.js";
import { insertText } from "./typing.js";

/** @typedef {import("./types.js").Row} Row */

/** @param {ClipboardEvent} event */
export async function onPaste(event) {
  const here = inputOf(event.target);
  const text = event.clipboardData?.getData("text/plain").replace(/^\ufeff/, "") ?? "";
  if (!here) {
    return;
  }
  trackCaret();
  if (startsWithField(text)) {
    event.preventDefault();
    const pasted = hasRareMnemonics(text) ? await readByServer(text) : parseLines(text);
    const rows = filledWith(doc.rows, pasted, here.row.key);
    const last = rows.findLast((row) => pasted.includes(row));
    change({ rows }, last && caretIn(last));
    status(t("editor.pasted", pasted.length));
  } else if (here.part === "text" && !isControl(here.row.tag)) {
    event.preventDefault();
    const line = text.replace(/\s*[\r\n\t]+\s*/g, " ");
    const coded = /^\$[a-z]/.test(line) ? codedText(line) : line;
    insertText(
      coded,
      coded.length,
      /^«[a-z0-9]»/.test(coded) && !fieldOf(here.row) ? [0, here.row.text.length] : undefined,
    );
  }
}

/**
 * @param {string} text
 * @returns {Promise<Row[]>}
 */
export async function readByServer(text) {
  try {
    const rows = rowsOf(await ask("POST", "/staff/editor/read", { text }), true);
    return /^\s*=LDR/m.test(text) ? rows : rows.slice(1);
  } catch (thrown) {
    status(troubleOf(thrown).message);
    return parseLines(text);
  }
}

/**
 * Each pasted row takes an empty row with its tag, or the place of a field that cannot be repeated. The rest follow
 * the caret's row if the paste is short, and go by their tags if it is a whole record.
 * @param {Row[]} old
 * @param {Row[]} pasted
 * @param {number} key the caret's row
 */
function filledWith(old, pasted, key) {
  const rows = [...old];
  const isWhole = pasted.some(({ tag }) => tag === LEADER || tag === "245") && pasted.length > 2;
  let anchor = rows.find((row) => row.key === key) ?? rows[0];
  const blank = !anchor.tag && !anchor.text ? anchor : undefined;
  for (const row of pasted) {
    const single = [LEADER, "007"].includes(row.tag) || module.fields[row.tag]?.repeatable === false;
    const taken = rows.findIndex(
      (each) => each.tag === row.tag && !pasted.includes(each) && (single || !fieldOf(each)),
    );
    if (taken >= 0 && row.tag) {
      rows[taken] = row;
    } else {
      rows.splice(isWhole && row.tag ? placeFor(rows, row.tag) : rows.indexOf(anchor) + 1, 0, row);
    }
    anchor = row;
  }
  return rows.filter((row) => row !== blank);
}
