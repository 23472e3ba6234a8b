// The list of authorities that opens under a controlled field as it is typed.

import { byId, element, setAttribute } from "../dom.js";
import { inputOf } from "./grid.js";
import { alone, isControlled, takeHeading } from "./headings.js";
import { status } from "./notices.js";
import { fieldOf, wholeField } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { t } from "./start.js";

/**
 * @typedef {object} Suggestion
 * @property {string} text
 * @property {string | null} variant
 * @property {string | null} twin
 * @property {string} note
 * @property {number} uses
 * @property {import("./types.js").Field} field
 */

const PAUSE_MS = 60;

const list = element("ul", { id: "suggestions", role: "listbox", "aria-label": t("headings.list") });
const hint = element("p", { class: "quiet" });
const popup = element("div", { class: "type-ahead", hidden: true }, list, hint);

/** @type {Suggestion[]} */
let shown = [];
let at = -1;
/** @type {HTMLElement | undefined} */
let owner;
/** Counts what was typed and dismissed, so that a late reply is known for one. */
let turn = 0;

function close() {
  turn++;
  popup.hidden = true;
  ["aria-controls", "aria-activedescendant"].forEach((name) => owner?.removeAttribute(name));
  owner = undefined;
}

/** @param {boolean} [wanted] whether the cataloguer asked for the list, which then starts on its first line */
export async function suggest(wanted = false) {
  const here = inputOf(document.activeElement);
  if (here?.part !== "text" || !isControlled(here.row.tag) || !fieldOf(here.row)) {
    close();
    return wanted ? status(t("headings.notControlled")) : undefined;
  }
  const own = ++turn;
  try {
    /** @type {Suggestion[]} */
    const found = await ask("POST", "/staff/editor/headings/suggest", alone(wholeField(here.row)));
    if (own === turn && document.activeElement === here.input) {
      show(found, here.input);
      select(wanted ? 0 : -1);
    }
  } catch (thrown) {
    troubleOf(thrown);
  }
}

/**
 * @param {Suggestion[]} found
 * @param {HTMLElement} input
 */
function show(found, input) {
  shown = found;
  owner = input;
  list.replaceChildren(...found.map(option));
  list.hidden = found.length === 0;
  hint.textContent = t(found.length ? "headings.hint" : "headings.none");
  byId("announcement").textContent = found.length ? t("editor.choices", found.length) : t("headings.none");
  setAttribute(input, "aria-controls", found.length > 0 && list.id);
  popup.hidden = false;
  const { left, top, bottom, width } = input.getBoundingClientRect();
  popup.style.width = `${width}px`;
  popup.style.left = `${left}px`;
  popup.style.top = `${bottom + popup.offsetHeight > innerHeight ? Math.max(0, top - popup.offsetHeight) : bottom}px`;
}

/**
 * @param {Suggestion} suggestion
 * @param {number} index
 */
function option({ text, variant, twin, note, uses }, index) {
  const made = element(
    "li",
    { id: `suggestion-${index}`, role: "option" },
    element(
      "span",
      {},
      variant && element("i", {}, `${variant} → `),
      element("b", {}, text),
      twin && ` = ${twin}`,
      note && element("small", {}, ` ${note}`),
    ),
    element("span", { class: "number quiet", title: t("headings.uses") }, String(uses)),
  );
  made.addEventListener("click", () => take(index));
  return made;
}

/** @param {number} index */
function select(index) {
  at = Math.min(index, shown.length - 1);
  [...list.children].forEach((line, i) => line.setAttribute("aria-selected", String(i === at)));
  if (owner) {
    setAttribute(owner, "aria-activedescendant", list.children[at]?.id);
  }
}

/** @param {number} index */
function take(index) {
  const row = inputOf(owner ?? null)?.row;
  close();
  if (row) {
    takeHeading(row, shown[index].field);
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { key } = event;
  if (popup.hidden || event.isComposing || event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  if (key === "ArrowDown" && at + 1 < shown.length) {
    select(at + 1);
  } else if (key === "ArrowUp" && at >= 0) {
    select(at - 1);
  } else if ((key === "Enter" || key === "Tab") && at >= 0) {
    take(at);
  } else if (key === "Escape") {
    close();
  } else {
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}

export function listenToHeadings() {
  const rows = byId("rows");
  byId("content").append(popup);
  rows.addEventListener("input", () => {
    const own = ++turn;
    select(-1);
    setTimeout(() => own === turn && suggest(), PAUSE_MS);
  });
  rows.addEventListener("keydown", onKey);
  rows.addEventListener("focusout", close);
  byId("grid").addEventListener("wheel", close, { passive: true });
  // A click must not take the focus from the field.
  popup.addEventListener("mousedown", (event) => event.preventDefault());
}
