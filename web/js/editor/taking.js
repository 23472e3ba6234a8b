// The record beside one from another catalogue, to choose the fields that it takes.

import { element } from "../dom.js";
import { settled } from "./checking.js";
import { faultLine, openDialog } from "./dialog.js";
import { applyPatch } from "./findings.js";
import { linkHeadings } from "./headings.js";
import { status } from "./notices.js";
import { labelOf, nameOf } from "./profile.js";
import { ask, troubleOf } from "./server.js";
import { t } from "./start.js";
import { current } from "./store.js";

/** @typedef {{index: number, indicators: string, runs: {text: string, isCode: boolean, differs: boolean}[]}} Side */
/** @typedef {{tag: string, own: Side | null, offered: Side | null, same: boolean, replaces: boolean, proposed: boolean}} Row */

/** A second Enter on a result must not open a second dialog. */
let isOpen = false;

/** @param {Side} side */
function fieldView({ indicators, runs }) {
  const words = runs.map(({ text, isCode, differs }) =>
    element(differs ? "mark" : "span", { class: isCode && "code" }, text),
  );
  return element("span", { class: "field" }, indicators && `${indicators} `, element("bdi", {}, ...words));
}

/**
 * @param {"keep" | "take"} name
 * @param {string} tag
 * @param {Side} side
 * @param {boolean} checked
 */
function choice(name, tag, side, checked) {
  const box = element("input", { type: "checkbox", name, value: side.index, checked });
  return { box, label: element("label", {}, box, element("span", { class: "unseen" }, nameOf(tag)), fieldView(side)) };
}

/** @param {Row} row */
function rowView({ tag, own, offered, same, replaces, proposed }) {
  const take = offered && !same ? choice("take", tag, offered, proposed) : undefined;
  const keep = own && take ? choice("keep", tag, own, !(proposed && replaces)) : undefined;
  if (keep && take && replaces) {
    take.box.addEventListener("change", () => (keep.box.checked = !take.box.checked));
    keep.box.addEventListener("change", () => (take.box.checked = !keep.box.checked));
  }
  return element(
    "tr",
    { "data-tag": tag },
    element("th", { scope: "row", title: labelOf(tag) }, nameOf(tag)),
    element("td", {}, keep?.label ?? (own && fieldView(own))),
    element("td", {}, take?.label ?? (same && element("span", { class: "quiet" }, t("capture.same")))),
  );
}

/** @param {KeyboardEvent} event */
function move(event) {
  const box = /** @type {HTMLElement} */ (event.target);
  const row = box.closest("tr");
  const takes = [...(box.closest("tbody")?.querySelectorAll("input[name=take]") ?? [])];
  const here = takes.findIndex((take) => row?.contains(take));
  const next = {
    ArrowDown: takes[here + 1],
    ArrowUp: takes[here - 1],
    ArrowLeft: row?.querySelector("input[name=keep]"),
    ArrowRight: takes[here],
  }[event.key];
  if (next instanceof HTMLElement) {
    event.preventDefault();
    next.focus();
  }
}

/**
 * @param {import("../capture/finder.js").Line} line
 * @returns {Promise<(() => void) | undefined>} what makes the change, unless the cataloguer gives up
 */
export async function takeFields(line) {
  if (isOpen) {
    return undefined;
  }
  isOpen = true;
  try {
    // Nothing may still be on its way into the record, since the choice names its fields by their places.
    await linkHeadings();
    await settled();
    return await choose(line, await ask("POST", `/staff/editor/taking/${line.id}`, current().record));
  } catch (thrown) {
    return openDialog({ title: line.title, content: [element("p", { class: "fault" }, troubleOf(thrown).message)] });
  } finally {
    isOpen = false;
  }
}

/**
 * @param {import("../capture/finder.js").Line} line
 * @param {Row[]} rows
 */
function choose({ id, title }, rows) {
  const { record, json } = current();
  const columns = [t("editor.field"), t("capture.own"), t("capture.offered")];
  const head = element("thead", {}, element("tr", {}, ...columns.map((name) => element("th", { scope: "col" }, name))));
  const table = element("table", { class: "taking" }, head, element("tbody", {}, ...rows.map(rowView)));
  table.addEventListener("keydown", move);
  table.querySelector("input[name=take]")?.setAttribute("autofocus", "");
  /** @param {string} selector */
  const indexes = (selector) => [...table.querySelectorAll(selector)].map((box) => Number(box.getAttribute("value")));
  const fault = faultLine();
  const accept = async () => {
    const taken = indexes("[name=take]:checked");
    try {
      const dropped = indexes("[name=keep]:not(:checked)");
      const patch = await ask("POST", `/staff/editor/taking/${id}/patch`, { record, dropped, taken });
      if (current().json === json) {
        return () => {
          applyPatch(patch);
          linkHeadings();
          status(t("capture.taken", taken.length));
        };
      }
      fault.show(t("capture.changedMeanwhile"));
    } catch (thrown) {
      fault.show(troubleOf(thrown).message);
    }
    fault.line.scrollIntoView({ block: "nearest" });
    return undefined;
  };
  const help = element("p", { class: "quiet" }, t("capture.takeKeys"));
  return openDialog({
    title,
    broad: true,
    content: [help, table, fault.line],
    acceptLabel: t("capture.takeMarked"),
    accept,
  });
}
