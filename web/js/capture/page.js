// The capture page: Space marks a record, Enter shows it beside the marked ones, and F2 captures it.

import { byId, element } from "../dom.js";
import { t } from "../editor/start.js";
import { Finder } from "./finder.js";

const MOST_COMPARED = 4;

const form = byId("capture");
const bar = byId("marked");

/** @type {Set<number>} */
const marked = new Set();

/** @param {number[]} ids */
function comparison(ids) {
  const query = new URLSearchParams(finder.asked);
  [...new Set(ids)].slice(-MOST_COMPARED).forEach((id) => query.append("c", `${id}`));
  return `/staff/capture/compare?${query}`;
}

function drawMarks() {
  bar.hidden = marked.size === 0;
  const link = element("a", { href: comparison([...marked]) }, t("capture.compareMarked", marked.size));
  bar.replaceChildren(link, marked.size === MOST_COMPARED ? ` ${t("capture.compareLimit", MOST_COMPARED)}` : "");
  for (const title of /** @type {NodeListOf<HTMLAnchorElement>} */ (form.querySelectorAll("a[data-stop]"))) {
    title.href = comparison([...marked, Number(title.dataset.stop)]);
  }
}

/** @param {import("./finder.js").Line} line */
function controls({ id, title }) {
  const link = element("a", { href: comparison([...marked, id]), "data-stop": id }, title);
  const mark = element("input", { type: "checkbox", "aria-label": t("capture.mark", title) });
  const capture = element("a", { class: "take", href: `/staff/bibs/new?captured=${id}` }, t("capture.capture"));
  mark.addEventListener("change", () => {
    mark.checked &&= marked.size < MOST_COMPARED;
    marked[mark.checked ? "add" : "delete"](id);
    drawMarks();
  });
  link.addEventListener("keydown", (event) => {
    if (event.key === " ") {
      event.preventDefault();
      mark.click();
    }
  });
  return [mark, link, capture];
}

/** @type {Finder} */
const finder = new Finder(controls);

function search() {
  marked.clear();
  finder.search();
  drawMarks();
  history.replaceState(null, "", `?${new URLSearchParams(finder.asked)}`);
}

form.append(finder.root);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
form.addEventListener("keydown", (event) => {
  const line = /** @type {HTMLElement} */ (event.target).closest("li");
  if (event.key === "F2" || (event.key === "Enter" && line && event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    /** @type {HTMLElement | null} */ (line?.querySelector(event.key === "F2" ? ".take" : "[data-stop]"))?.click();
  }
});
window.addEventListener("beforeunload", () => finder.stop());

const given = new URLSearchParams(location.search);
finder.fill(given.get("q") ?? "", given.get("author") ?? "");
form.querySelector("input")?.focus();
if (given.get("q") || given.get("author")) {
  search();
}
