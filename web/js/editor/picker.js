// A list to choose from, narrowed by typing: absysNET's "Katalogoen taulak".
import { element, setAttribute } from "../dom.js";
import { openDialog } from "./dialog.js";
import { troubleOf } from "./server.js";
import { t } from "./start.js";

/**
 * @template T
 * @typedef {{value: T, cells: string[], lead?: boolean, chosen?: boolean}} Choice
 */

/** @type {Record<string, number>} */
const MOVES = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const SEARCH_PAUSE_MS = 150;

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/**
 * @param {string[]} cells
 * @param {string} query
 * @returns {number} 0 for the very code or term, more for looser matches, and -1 for none
 */
function rank(cells, query) {
  const tests = [
    () => cells[0] === query || cells[0].replace(/^t(?=\d)|[«»]/g, "") === query,
    () => cells.includes(query),
    () => cells[0].startsWith(query),
    () => cells.some((cell) => cell.startsWith(query)),
    () => query.split(/\s+/).every((word) => cells.some((cell) => cell.includes(word))),
  ];
  return query ? tests.findIndex((test) => test()) : 0;
}

/**
 * @template T
 * @param {object} options
 * @param {string} options.title
 * @param {string[]} options.columns
 * @param {Choice<T>[] | Promise<Choice<T>[]> | ((query: string) => Promise<Choice<T>[]>)} options.choices may still
 *     be loading, and typing need not wait for them. A function is a search, which is asked again as the text changes
 * @param {string} [options.typed] what the box starts with
 * @param {string} [options.hint] what to type in it
 * @param {boolean} [options.coded] whether the first column is a code
 * @param {(typed: string) => T | undefined} [options.other] what a text that matches nothing stands for
 * @returns {Promise<T | undefined>}
 */
export function pick({ title, columns, choices, coded = true, other, typed, hint = t("editor.filter") }) {
  const filter = element("input", {
    role: "combobox",
    "aria-expanded": "true",
    "aria-haspopup": "grid",
    "aria-controls": "choices",
    "aria-label": hint,
    placeholder: hint,
    value: typed,
    autocomplete: "off",
  });
  const body = element("tbody");
  const head = element("thead", {}, element("tr", {}, ...columns.map((name) => element("th", { scope: "col" }, name))));
  const note = element("p", { class: "quiet", role: "status" });
  /** @type {{choice: Choice<T>, cells: string[], line: HTMLElement}[]} */
  let all = [];
  let listed = all;
  let at = 0;
  const search = typeof choices === "function" ? choices : undefined;

  /** @param {number} index */
  function select(index) {
    listed[at]?.line.setAttribute("aria-selected", "false");
    at = Math.max(0, Math.min(index, listed.length - 1));
    listed[at]?.line.setAttribute("aria-selected", "true");
    listed[at]?.line.scrollIntoView({ block: "nearest" });
    setAttribute(filter, "aria-activedescendant", listed[at]?.line.id);
  }

  function narrow() {
    const query = search ? "" : folded(filter.value);
    listed[at]?.line.setAttribute("aria-selected", "false");
    listed = all
      .map((item) => ({ item, rank: rank(item.cells, query) }))
      .filter((each) => each.rank >= 0)
      .sort((one, another) => one.rank - another.rank)
      .map((each) => each.item);
    body.replaceChildren(...listed.map((item) => item.line));
    note.textContent = t("editor.choices", listed.length);
    select(query ? 0 : listed.findIndex((item) => item.choice.chosen));
  }

  /** @param {Choice<T>[]} loaded */
  function fill(loaded) {
    all = loaded.map((choice, i) => {
      const cells = choice.cells.map((cell) => element("td", {}, cell));
      const line = element("tr", { id: `choice-${i}`, class: choice.lead && "lead" }, ...cells);
      line.addEventListener("click", () => {
        select(listed.findIndex((item) => item.line === line));
        filter.focus();
      });
      line.addEventListener("dblclick", () => filter.form?.requestSubmit());
      return { choice, cells: choice.cells.map(folded), line };
    });
    narrow();
  }

  /**
   * @param {number} pause lets the typing go on before the server is asked
   * @returns {Promise<boolean>} whether the list now answers what is typed
   */
  async function load(pause) {
    const query = filter.value;
    const isWanted = () => !search || query === filter.value;
    try {
      if (pause) {
        await new Promise((resume) => setTimeout(resume, pause));
      }
      const loaded = isWanted() && (await (typeof choices === "function" ? choices(query.trim()) : choices));
      if (loaded && isWanted()) {
        fill(loaded);
        return true;
      }
    } catch (trouble) {
      note.textContent = troubleOf(trouble).message;
    }
    return false;
  }

  let filled = load(0);
  filter.addEventListener("input", () => (search ? (filled = load(SEARCH_PAUSE_MS)) : narrow()));
  filter.addEventListener("focus", () => filter.select(), { once: true });
  filter.addEventListener("keydown", (event) => {
    if (MOVES[event.key] && !event.isComposing) {
      event.preventDefault();
      select(at + MOVES[event.key]);
    }
  });

  const grid = element("table", { id: "choices", role: "grid", "aria-label": title }, head, body);
  return openDialog({
    title,
    broad: columns.length > 2 || !coded,
    content: [
      filter,
      element(
        "div",
        { class: coded ? "picker coded" : "picker", tabindex: 0, role: "group", "aria-label": title },
        grid,
      ),
      note,
    ],
    accept: async () =>
      (await filled) || !search ? (listed[at]?.choice.value ?? other?.(filter.value.trim())) : undefined,
  });
}
