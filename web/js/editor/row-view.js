// One row of the grid. It touches an input only when the row says something else than the input does, so the caret
// and an input method's composition are left alone.
import { button, element, setAttribute } from "../dom.js";
import { Boxes } from "./boxes.js";
import { gravest, mirrored } from "./mirror.js";
import { hasChoice, labelOf, layoutOf, module, nameOf } from "./profile.js";
import { isControl, isFixed } from "./rows.js";
import { t } from "./start.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Finding} Finding */

const PLAIN = { autocomplete: "off", autocapitalize: "none", spellcheck: "false" };

/** @param {string} tag */
const preference = (tag) => `fitxa:form:${tag}`;

export class RowView {
  #tag = element("input", { ...PLAIN, "data-part": "tag", "aria-label": t("editor.tag") });
  #indicators = [1, 2].map((number) => element("input", { ...PLAIN, class: "indicator", "data-part": `ind${number}` }));
  #mirror = element("div", { class: "mirror", "aria-hidden": "true" });
  #text = element("textarea", { ...PLAIN, rows: 1, "data-part": "text" });
  #toggle = button(t("editor.form"), () => this.expand(!this.#isExpanded, true), { class: "toggle" });
  #boxes = new Boxes();
  #isExpanded = false;
  #isLeader;

  /** @type {{row: Row, findings: Finding[]} | undefined} */
  #shown;

  /**
   * @param {Row} row
   * @param {boolean} isLeader
   */
  constructor(row, isLeader) {
    this.#isLeader = isLeader;
    this.root = element(
      "div",
      { class: "row", role: "group", "data-key": row.key },
      element("span", { class: "tag" }, ...(isLeader ? [t("editor.leaderShort")] : ["T", this.#tag])),
      ...this.#indicators,
      this.#toggle,
      element("div", { class: "content" }, this.#mirror, this.#text),
      this.#boxes.root,
    );
  }

  /**
   * @param {Row} row
   * @param {Finding[]} findings
   * @param {boolean} [force] whether to redraw even an unchanged row, because the module is another
   */
  show(row, findings, force) {
    const shown = this.#shown;
    if (!force && shown?.row === row && findings.length + shown.findings.length === 0) {
      return;
    }
    this.#shown = { row, findings };
    const fixed = isFixed(row.tag);
    const name = `${nameOf(row.tag)} ${this.#isLeader ? "" : labelOf(row.tag)}`.trim();
    if (fixed && shown?.row.tag !== row.tag) {
      this.#isExpanded = (remembered(row.tag) ?? String(!this.#isLeader)) === "true";
    }
    const isTwin = module.fields[row.tag]?.control === "twin" && row.text.includes("«0»");
    [this.#tag, ...this.#indicators, this.#text].forEach((input) => (input.readOnly = isTwin));
    setAttribute(this.#text, "title", isTwin && t("headings.twin"));
    this.root.classList.toggle("twin", isTwin);
    this.root.classList.toggle("fixed", fixed);
    setAttribute(this.root, "aria-label", name);
    setAttribute(this.root, "data-tag", row.tag);
    setAttribute(this.root, "data-mark", gravest(findings));
    setAttribute(this.#tag, "title", labelOf(row.tag) || undefined);
    setAttribute(this.#text, "aria-label", name);
    setAttribute(this.#toggle, "aria-expanded", String(this.#isExpanded));
    setValue(this.#tag, row.tag);
    setValue(this.#text, row.text);
    describe(this.#text, findings);
    this.#mirror.replaceChildren(...mirrored(row, findings));
    this.#indicators.forEach((input, i) => this.#showIndicator(input, i + 1, row, findings));
    this.#toggle.hidden = !fixed;
    this.#boxes.root.hidden = !fixed || !this.#isExpanded;
    this.#boxes.show(row, this.#isExpanded ? layoutOf(row) : undefined, findings);
  }

  /**
   * @param {HTMLInputElement} input
   * @param {number} number
   * @param {Row} row
   * @param {Finding[]} findings
   */
  #showIndicator(input, number, row, findings) {
    const value = number === 1 ? row.ind1 : row.ind2;
    const definition = module.fields[row.tag]?.indicators[number - 1];
    const here = findings.filter(({ place }) => place.indicator === number);
    input.hidden = isFixed(row.tag);
    input.disabled = isControl(row.tag);
    input.tabIndex = hasChoice(row.tag, number) || here.length ? 0 : -1;
    setValue(input, value.trim());
    setAttribute(input, "aria-label", t("editor.indicator", number));
    setAttribute(input, "title", definition?.codes.find((code) => code.value === value)?.label);
    setAttribute(input, "data-mark", gravest(here));
    describe(input, here);
  }

  /**
   * @param {boolean} open
   * @param {boolean} [remember]
   */
  expand(open, remember) {
    if (this.#shown && open !== this.#isExpanded) {
      this.#isExpanded = open;
      this.show(this.#shown.row, this.#shown.findings, true);
      try {
        if (remember) {
          localStorage.setItem(preference(this.#shown.row.tag), String(open));
        }
      } catch {
        // The form then opens as it does for everyone.
      }
    }
  }

  /** @param {import("./types.js").Caret} target */
  focus({ part, start, end = start }) {
    if (/^\d/.test(part)) {
      this.expand(true);
    }
    const named = this.root.querySelector(`[data-part="${CSS.escape(part)}"]:not(:disabled)`);
    const input = named instanceof HTMLElement && !named.closest("[hidden]") ? named : this.#text;
    input.focus();
    if (input === this.#text && start !== undefined && part === "text") {
      this.#text.setSelectionRange(start, end ?? start);
    } else if (input instanceof HTMLInputElement) {
      input.select();
    }
  }
}

/** @param {string} tag */
function remembered(tag) {
  try {
    return localStorage.getItem(preference(tag));
  } catch {
    return null;
  }
}

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {string} value
 */
function setValue(input, value) {
  if (input.value !== value.replace(/\r\n?/g, "\n") && !input.dataset.composing) {
    const { selectionStart, selectionEnd } = input;
    const wasSelected =
      input instanceof HTMLInputElement && selectionEnd === input.value.length && selectionStart === 0;
    input.value = value;
    if (input === document.activeElement) {
      input.setSelectionRange(selectionStart, wasSelected ? value.length : selectionEnd);
    }
  }
}

/**
 * @param {HTMLElement} input
 * @param {Finding[]} findings
 */
function describe(input, findings) {
  setAttribute(input, "aria-invalid", findings.length > 0 && "true");
  setAttribute(input, "aria-description", findings.map(({ message }) => message).join(" ") || undefined);
}
