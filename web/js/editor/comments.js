// What the supervisor wrote in returning the record: a bar above the grid, and each comment under its field.
import { button, byId, element } from "../dom.js";
import { caretIn } from "./fields.js";
import { focusAt } from "./grid.js";
import { status } from "./notices.js";
import { nameOf } from "./profile.js";
import { LEADER, textOf } from "./rows.js";
import { session } from "./session.js";
import { start, t } from "./start.js";
import { caret, doc, onChange, rowByKey } from "./store.js";
import { inTextMode, selectRow } from "./text-mode.js";

/**
 * @typedef {object} Comment
 * @property {string} tag
 * @property {string} text
 * @property {HTMLElement} line
 * @property {string} [field] the text that its field had when it was last seen
 * @property {number} [key] of its row
 */

/** @type {{supervisor: string, at: string, comment: string, fields: {field: number, tag: string, comment: string}[]} | null} */
const request = JSON.parse(byId("content").dataset.returned || "null");

/** @type {Comment[]} */
const comments = (request?.fields ?? []).map(({ field, tag, comment }) => ({
  tag,
  text: comment,
  line: element("p", { class: "comment" }, element("b", {}, `${request?.supervisor}: `), comment),
  field: field >= 0 ? textOf(start.opened.record.fields[field]) : undefined,
}));

const strays = element("span");
const next = button(t("comments.next"), nextComment);
const bar = element("p", { class: "notice returned" });

export const hasComments = () => session.base.state === "returned" && comments.some(({ key }) => rowByKey(key));

/**
 * Text mode and recovered work give a field a new row, which is then known by its text, or by being the only one.
 * @param {Comment} comment
 */
function rowFor({ key, tag, field }) {
  const alike = field !== undefined || tag === LEADER ? doc.rows.filter((row) => row.tag === tag) : [];
  const isRenewed = !keys.some(rowByKey);
  return (
    rowByKey(key) ?? alike.find((row) => row.text === field) ?? (isRenewed && alike.length === 1 ? alike[0] : undefined)
  );
}

/** @type {number[]} the rows that there were at the last drawing, but for the leader's */
let keys = [];

function draw() {
  const isOpen = session.base.state === "returned";
  const lost = [];
  for (const comment of comments) {
    const row = isOpen ? rowFor(comment) : undefined;
    const holder = row && document.querySelector(`.row[data-key="${row.key}"]`);
    if (row) {
      Object.assign(comment, { key: row.key, field: row.text });
    } else {
      lost.push(t("comments.onGoneField", nameOf(comment.tag), comment.text));
    }
    if (!holder) {
      comment.line.remove();
    } else if (comment.line.parentElement !== holder) {
      holder.append(comment.line);
    }
  }
  keys = doc.rows.slice(1).map(({ key }) => key);
  if (strays.textContent !== lost.join("\n")) {
    strays.textContent = lost.join("\n");
  }
  next.hidden = !hasComments();
  bar.hidden = !isOpen;
}

export function nextComment() {
  const here = doc.rows.findIndex(({ key }) => key === caret?.key);
  const onward = [...doc.rows.slice(here + 1), ...doc.rows.slice(0, here + 1)];
  const row = onward.find(({ key }) => comments.some((comment) => comment.key === key));
  if (row) {
    inTextMode() ? selectRow(row.key) : focusAt(caretIn(row));
    status(`${nameOf(row.tag)}: ${comments.find(({ key }) => key === row.key)?.text}`);
  }
}

if (request) {
  next.append(" ", element("kbd", {}, "Shift F6"));
  const heading = element("b", {}, t("comments.returnedBy", request.supervisor, request.at));
  bar.append(element("span", {}, heading, ` ${request.comment}`, strays), next);
  byId("notices").append(bar);
  // The grid draws its rows first.
  onChange(() => queueMicrotask(draw));
}
