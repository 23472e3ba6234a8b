// The ISBD, MARC and Update views.
import { byId, element, redraw } from "../dom.js";
import { isSystems, valueAt } from "./boxes.js";
import { result } from "./checking.js";
import { labelOf, layoutOf, nameOf } from "./profile.js";
import { LEADER, SYSTEM_TAGS, hashed, textOf } from "./rows.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { current, doc } from "./store.js";

const VIEWS = { isbd, marc, update };
const NAMES = /** @type {(keyof typeof VIEWS)[]} */ (Object.keys(VIEWS));

let shown = NAMES[0];

export function drawView() {
  const data = shown === "isbd" ? result?.isbd : [current().json, session.base.version];
  redraw(byId("view"), [shown, data], VIEWS[shown]);
}

/** @param {number} index */
function choose(index) {
  shown = NAMES[(index + NAMES.length) % NAMES.length];
  for (const name of NAMES) {
    byId(`tab-${name}`).setAttribute("aria-selected", String(name === shown));
    byId(`tab-${name}`).tabIndex = name === shown ? 0 : -1;
  }
  byId("view").setAttribute("aria-labelledby", `tab-${shown}`);
  drawView();
}

export const nextView = () => choose(NAMES.indexOf(shown) + 1);

function isbd() {
  const lines = (result?.isbd ?? []).map(({ role, constant, text }) =>
    element("p", { class: role }, constant && element("span", { class: "constant" }, `${constant} `), text),
  );
  return [
    element(
      "div",
      { class: "card" },
      ...(lines.length ? lines : [element("p", { class: "constant" }, t("editor.emptyCard"))]),
    ),
  ];
}

const systemFields = () => session.base.record.fields.filter(({ tag }) => SYSTEM_TAGS.includes(tag));

function marc() {
  const { leader, fields } = current().record;
  /** @type {import("./types.js").Field[]} */
  const all = [{ tag: LEADER, value: leader }, ...systemFields(), ...fields];
  const lines = all.map((field) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, field.tag),
      element("td", {}, hashed((field.ind1 ?? "") + (field.ind2 ?? ""))),
      element(
        "td",
        {},
        ...(field.subfields?.flatMap(({ code, value }) => [
          element("b", { class: "code" }, `«${code}»`),
          `${value} `,
        ]) ?? [textOf(field)]),
      ),
    ),
  );
  return [element("table", { class: "marc" }, element("tbody", {}, ...lines))];
}

/** What the system keeps, and a cataloguer cannot type. */
function update() {
  const positions = doc.rows.flatMap((row) =>
    (layoutOf(row)?.positions ?? [])
      .filter((position) => isSystems(row.tag, position))
      .map((position) => [`${nameOf(row.tag)}/${position.name} ${position.label}`, valueAt(row.text, position)]),
  );
  const facts = [
    ...systemFields().map((field) => [`${nameOf(field.tag)} ${labelOf(field.tag)}`, textOf(field)]),
    ...positions,
  ];
  const versions = session.base.history.map(({ version, at, user }) => [
    t("editor.version", version),
    `${at} · ${user || t("editor.byImport")}`,
  ]);
  return [versions, facts]
    .filter((pairs) => pairs.length)
    .map((pairs) =>
      element(
        "table",
        { class: "marc facts" },
        element(
          "tbody",
          {},
          ...pairs.map(([name, value]) =>
            element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, value)),
          ),
        ),
      ),
    );
}

NAMES.forEach((name, index) => {
  const tab = byId(`tab-${name}`);
  tab.addEventListener("click", () => choose(index));
  tab.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowLeft" || key === "ArrowRight") {
      choose(index + (key === "ArrowLeft" ? -1 : 1));
      byId(`tab-${shown}`).focus();
    }
  });
});
