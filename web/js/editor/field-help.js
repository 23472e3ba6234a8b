// What the profile says of the field that the caret is in.
import { byId, element, redraw } from "../dom.js";
import { labelOf, layoutOf, module, nameOf } from "./profile.js";
import { LEADER, hashed, isControl, isFixed, isWellFormed } from "./rows.js";
import { t } from "./start.js";
import { caret, rowByKey } from "./store.js";
import { delimiter, spanAt } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */

export function drawFieldHelp() {
  const row = rowByKey(caret?.key);
  if (!row || !caret) {
    return;
  }
  const { part, start = 0 } = caret;
  const position = layoutOf(row)?.positions.find(({ name, first, last }) =>
    part === "text" ? first <= start && start <= last : name === part,
  );
  const here = position?.name ?? (part === "text" ? spanAt(row.text, start)?.code : part);
  redraw(byId("field-help"), [module.id, row.tag, row.ind1, row.ind2, here, position?.label], () => {
    if (!isWellFormed(row.tag)) {
      return [element("h2", { class: "caption" }, t("editor.field")), element("p", {}, t("editor.typeTag"))];
    }
    return [
      element(
        "h2",
        { class: "caption" },
        row.tag === LEADER ? nameOf(row.tag) : `${nameOf(row.tag)} ${labelOf(row.tag)}`,
      ),
      ...sentences(row, position).map((text) => element("p", {}, text)),
      ...(isControl(row.tag) ? [] : [parts(row, here)]),
    ];
  });
}

/**
 * @param {Row} row
 * @param {import("./types.js").Position | undefined} position
 */
function sentences({ tag }, position) {
  const field = module.fields[tag];
  const traits =
    field &&
    `${t(field.required ? "editor.required" : "editor.optional")} · ${t(field.repeatable ? "editor.repeatable" : "editor.once")}`;
  return [
    traits ?? (tag === LEADER ? "" : t("editor.unknownField")),
    position ? `${position.name}: ${position.label}` : "",
    ...(field?.help ?? []),
    isFixed(tag) ? t("editor.fixedHelp") : "",
  ].filter(Boolean);
}

/**
 * @param {Row} row
 * @param {string | undefined} here
 */
function parts(row, here) {
  const field = module.fields[row.tag];
  const indicators = (field?.indicators ?? []).flatMap(({ label, codes }, i) => {
    const value = i ? row.ind2 : row.ind1;
    const meaning = codes.find((code) => code.value === value)?.label ?? t("editor.unlisted");
    return codes.length > 1
      ? [[`ind${i + 1}`, t(`editor.ind${i + 1}Short`), `${label}: ${hashed(value)} · ${meaning}`]]
      : [];
  });
  const subfields = (field?.subfields ?? []).map(({ code, label, repeatable, required, table }) => {
    const notes = [required && t("editor.required").toLowerCase(), repeatable && "R", table && "F5"].filter(Boolean);
    return [code, delimiter(code), notes.length ? `${label} (${notes.join(", ")})` : label];
  });
  return element(
    "dl",
    {},
    ...[...indicators, ...subfields].flatMap(([id, name, text]) => [
      element("dt", {}, name),
      element("dd", { class: id === here && "here" }, text),
    ]),
  );
}
