// The boxes and the results of a search of other catalogues, for the capture page and for the editor's dialog.

import { button, csrfField, element } from "../dom.js";
import { language, t } from "../editor/start.js";

/** @typedef {{titn: string, href: string, title: string, details: string}} Held */
/** @typedef {{id: number, title: string, details: string, held: Held[]}} Line */
/** @typedef {{failed: boolean, total: number, next: number, lines: Line[], notes: string[]}} Page */

/** Beyond the longest that the server waits for a source, so that only a lost connection comes to it. */
const PATIENCE_MS = 130_000;

export class Finder {
  #text = element("input", { name: "q", maxlength: 200, autocomplete: "off", autofocus: true });
  #author = element("input", { name: "author", maxlength: 200, autocomplete: "off" });
  #results = element("div", { class: "found" });
  #searching = new AbortController();
  #controls;
  #own;

  /** The search whose results are shown. */
  asked = { q: "", author: "" };

  /** It goes inside a form, whose submission is to call `search`. */
  root = element(
    "div",
    { class: "finder" },
    element(
      "div",
      { class: "asking" },
      element("label", {}, t("capture.text"), this.#text),
      element("label", {}, t("capture.author"), this.#author),
      element("button", { class: "primary" }, t("capture.search")),
    ),
    this.#results,
  );

  /**
   * @param {(line: Line) => HTMLElement[]} controls what a record's line offers: first its title, with `data-stop`
   * @param {number} [own] the title that is being edited
   */
  constructor(controls, own = 0) {
    this.#controls = controls;
    this.#own = own;
    this.root.addEventListener("keydown", (event) => this.#move(event));
  }

  /**
   * @param {string} text
   * @param {string} author
   */
  fill(text, author) {
    this.#text.value = text;
    this.#author.value = author;
    this.#text.select();
  }

  /** Gives up on the sources that have not answered, which frees the browser's few connections. */
  stop() {
    this.#searching.abort();
  }

  async search() {
    this.stop();
    this.#searching = new AbortController();
    const { signal } = this.#searching;
    this.asked = { q: this.#text.value, author: this.#author.value };
    this.#results.replaceChildren();
    // A scanner's next number then takes the place of this one.
    if (document.activeElement === this.#text) {
      this.#text.select();
    }
    /** @type {{sources: {id: number, name: string}[], held: Held[]} | string} */
    const plan = await this.#get("", 1, signal);
    if (signal.aborted) {
      return;
    }
    if (typeof plan === "string" || !plan.sources.length) {
      this.#results.append(fault(typeof plan === "string" ? plan : t("capture.noSources")));
      return;
    }
    if (plan.held.length) {
      const lines = plan.held.map((held) => element("li", {}, this.#link(held, held.title), details(held.details)));
      this.#results.append(
        element("section", { class: "held" }, element("h3", {}, t("capture.held")), element("ul", {}, ...lines)),
      );
    }
    plan.sources.forEach(({ id, name }) => this.#show(id, name, signal));
  }

  /**
   * @param {number} id
   * @param {string} name
   * @param {AbortSignal} signal
   */
  #show(id, name, signal) {
    const status = element("span", { class: "quiet" });
    const list = element("ul");
    const notes = element("div");
    const heading = element("h3", { tabindex: -1, "aria-live": "polite", "aria-atomic": "true" }, name, " ", status);
    const section = element("section", { "data-source": name }, heading, list, notes);
    let from = 1;
    const more = button("", () => section.ariaBusy || load(), { "data-stop": true, hidden: true });
    const load = async () => {
      section.ariaBusy = "true";
      status.textContent = t("capture.searching");
      /** @type {Page | string} */
      const reply = await this.#get(`/${id}`, from, signal);
      if (signal.aborted) {
        return;
      }
      const page =
        typeof reply === "string" ? { failed: true, total: 0, next: from, lines: [], notes: [reply] } : reply;
      const lines = page.lines.map((line) => this.#line(line));
      list.append(...lines);
      notes.replaceChildren(...page.notes.map(fault));
      status.textContent = page.failed ? t("capture.failed") : t("capture.hits", page.total.toLocaleString(language));
      if (document.activeElement === more && (lines.length || !page.next)) {
        /** @type {HTMLElement} */ (lines[0]?.querySelector("[data-stop]") ?? heading).focus();
      }
      from = page.next;
      more.textContent = page.failed ? t("capture.again") : t("capture.more");
      more.hidden = !from;
      section.ariaBusy = null;
    };
    section.append(more);
    this.#results.append(section);
    load();
  }

  /** @param {Line} line */
  #line(line) {
    const held = line.held.map((each) => this.#link(each, `${t("capture.heldAs", each.titn)} · ${each.details}`));
    const warning = held.length > 0 && element("p", { class: "duplicates" }, ...held);
    return element("li", {}, ...this.#controls(line), details(line.details), warning);
  }

  /**
   * @param {Held} held
   * @param {string} text
   */
  #link({ href }, text) {
    return element("a", { href, target: this.root.closest("dialog") ? "_blank" : undefined }, text);
  }

  /**
   * @template T
   * @param {string} path
   * @param {number} from
   * @param {AbortSignal} signal
   * @returns {Promise<T | string>} the answer, or what went wrong
   */
  async #get(path, from, signal) {
    const query = new URLSearchParams({ ...this.asked, own: `${this.#own}`, from: `${from}`, lang: language });
    try {
      const response = await fetch(`/staff/capture/sources${path}?${query}`, {
        headers: { "X-CSRF-Token": csrfField().value },
        signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
      });
      const reply = await response.json();
      return response.ok ? reply : String(reply.detail);
    } catch {
      return t("capture.offline");
    }
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.isComposing) {
      return;
    }
    event.preventDefault();
    const found = this.#results.querySelectorAll("[data-stop]:not([hidden])");
    const stops = [this.#text, .../** @type {NodeListOf<HTMLElement>} */ (found)];
    const target = /** @type {HTMLElement} */ (event.target);
    const here = target.closest("li")?.querySelector("[data-stop]") ?? target;
    const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    const beyond = stops.filter((stop) => here.compareDocumentPosition(stop) & side);
    beyond.at(step > 0 ? 0 : -1)?.focus();
  }
}

/** @param {string} text */
const fault = (text) => element("p", { class: "fault", role: "alert" }, text);

/** @param {string} text */
const details = (text) => element("p", { class: "quiet" }, text);
