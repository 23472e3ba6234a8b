// A leader, 006, 007 or 008 as a form of labelled boxes.
import { element, setAttribute } from "../dom.js";
import { gravest } from "./mirror.js";
import { nameForReader, table } from "./profile.js";
import { LEADER, blanked, hashed } from "./rows.js";
import { troubleOf } from "./server.js";
import { t } from "./start.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Position} Position */

/** @param {Position} position */
export const widthOf = (position) => position.last - position.first + 1;

/**
 * @param {string} text
 * @param {Position} position
 */
export const valueAt = (text, position) => text.padEnd(position.last + 1, "#").slice(position.first, position.last + 1);

/**
 * @param {string} text
 * @param {Position} position
 * @param {string} value is padded with blanks
 */
export function withValue(text, position, value) {
  const whole = text.padEnd(position.last + 1, "#");
  const padded = hashed(value).padEnd(widthOf(position), "#").slice(0, widthOf(position));
  return whole.slice(0, position.first) + padded + whole.slice(position.last + 1);
}

/**
 * @param {string} tag
 * @param {Position} position
 * @returns {boolean} whether the system writes it
 */
export function isSystems(tag, { first }) {
  return tag === LEADER ? first < 5 || (first > 8 && first < 17) || first > 19 : tag === "008" && first === 0;
}

/**
 * A position with nothing to choose gets a box only while it is wrong.
 * @param {Row} row
 * @param {Position} position
 */
function needsBox(row, position) {
  const codes = position.codes.map(({ value }) => hashed(value));
  const value = valueAt(row.text, position);
  const isUndefined = codes.every((code) => /^[#|]+$/.test(code));
  if (isSystems(row.tag, position)) {
    return false;
  }
  return (
    !codes.length ||
    position.digits ||
    (codes.length > 1 && !isUndefined) ||
    !(codes.includes(value) || [...value].every((c) => codes.includes(c)))
  );
}

/** @param {Position} position */
const isList = (position) =>
  position.codes.length > 0 && !position.digits && !position.table && (!position.each || widthOf(position) === 1);

export class Boxes {
  root = element("div", { class: "boxes" });

  /** @type {Map<Position, HTMLInputElement | HTMLSelectElement>} */
  #inputs = new Map();

  /** @type {import("./types.js").Layout | undefined} */
  #layout;

  /**
   * @param {Row} row
   * @param {import("./types.js").Layout | undefined} layout
   * @param {import("./types.js").Finding[]} findings
   */
  show(row, layout, findings) {
    if (layout !== this.#layout) {
      this.#build(layout);
    }
    for (const [position, input] of this.#inputs) {
      const label = /** @type {HTMLElement} */ (input.parentElement);
      const value = valueAt(row.text, position);
      label.hidden = input !== document.activeElement && !needsBox(row, position);
      if (input instanceof HTMLSelectElement) {
        choose(input, value);
      } else {
        if (withValue(row.text, position, input.value) !== withValue(row.text, position, value)) {
          input.value = value.replace(/#+$/, "");
        }
        explain(/** @type {HTMLElement} */ (label.lastElementChild), position, blanked(value));
      }
      const here = findings.filter(({ place }) => place.first <= position.last && place.last >= position.first);
      setAttribute(input, "data-mark", gravest(here));
      setAttribute(input, "aria-invalid", here.length > 0 && "true");
      setAttribute(input, "aria-description", here.map(({ message }) => message).join(" ") || undefined);
    }
  }

  /** @param {import("./types.js").Layout | undefined} layout */
  #build(layout) {
    this.#layout = layout;
    this.#inputs.clear();
    this.root.replaceChildren(
      ...(layout?.positions ?? []).map((position) => {
        const name = `${position.name} ${position.label}`;
        const common = { "data-part": position.name, "aria-label": name };
        const options = position.codes.map(
          ({ value, label }) => new Option(`${hashed(value)} · ${label}`, hashed(value)),
        );
        const input = isList(position)
          ? element("select", common, ...options)
          : element("input", { ...common, maxlength: widthOf(position), autocomplete: "off", spellcheck: "false" });
        this.#inputs.set(position, input);
        const meaning = element("span", { class: "meaning" });
        return element(
          "label",
          { title: name },
          element("span", { class: "name" }, name),
          input,
          !isList(position) && meaning,
        );
      }),
    );
  }
}

/**
 * @param {HTMLSelectElement} select
 * @param {string} value is listed for as long as it is there, even if it is not allowed
 */
function choose(select, value) {
  if (select.value !== value) {
    select.querySelector(".unlisted")?.remove();
    if (![...select.options].some((option) => option.value === value)) {
      select.prepend(element("option", { class: "unlisted", value }, `${value} · ${t("editor.unlisted")}`));
    }
    select.value = value;
  }
}

/**
 * @param {HTMLElement} meaning
 * @param {Position} position
 * @param {string} value
 */
async function explain(meaning, position, value) {
  meaning.dataset.value = value;
  const codes = position.each ? [...value.trim()].filter((c) => !/[0-9u|]/.test(c) || position.first > 14) : [value];
  let text = codes.flatMap((code) => position.codes.find((each) => each.value === code)?.label ?? []).join(", ");
  if (position.table) {
    const entries = await table(position.table).then(
      (loaded) => loaded.entries,
      (e) => (troubleOf(e), []),
    );
    text = entries.filter(({ code }) => code === value.trim()).map(nameForReader)[0] ?? text;
  }
  if (meaning.dataset.value === value) {
    meaning.textContent = text;
  }
}
