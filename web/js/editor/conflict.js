// Someone else saved first: both versions side by side, merged where they do not collide.
import { element } from "../dom.js";
import { labelled, openDialog } from "./dialog.js";
import { lineOf } from "./lines.js";
import { merge } from "./merge.js";
import { fieldOf, rowsOf, textOf } from "./rows.js";
import { t } from "./start.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./merge.js").Step} Step */

/**
 * @param {Row[]} base
 * @param {Row[]} typed
 * @param {import("./types.js").Opened} theirs
 * @returns {Promise<Row[] | undefined>} the merged rows, or nothing to go on editing
 */
export async function resolveConflict(base, typed, theirs) {
  const mine = typed.flatMap((row) => {
    const field = fieldOf(row);
    return field ? [{ ...row, text: textOf(field), source: field }] : [];
  });
  const steps = merge(base, mine, rowsOf(theirs.record, true));
  const picks = steps.map((step, i) => (step.take === "clash" ? radios(i) : undefined));
  const merged = () =>
    steps.flatMap((step, i) => {
      const side = step.take === "theirs" || picks[i]?.theirs.checked ? step.theirs : (step.blend ?? step.mine);
      return side ? [side] : [];
    });
  // A save of our own whose reply was lost comes back as a version with nothing new in it.
  if (steps.every(({ take }) => take === "same" || take === "mine")) {
    return merged();
  }
  const { user, at } = theirs.history[0];
  const clashes = picks.filter(Boolean).length;
  picks.find(Boolean)?.mine.setAttribute("autofocus", "");
  const head = element(
    "tr",
    {},
    ...[t("editor.mine"), t("editor.theirs")].map((name) => element("th", { scope: "col" }, name)),
  );
  const lines = steps.map((step, i) => line(step, picks[i]));
  return openDialog({
    title: t("editor.conflict"),
    broad: true,
    acceptLabel: t("editor.mergeAndSave"),
    content: [
      element(
        "p",
        {},
        t("editor.conflictBy", user || t("editor.byImport"), at),
        " ",
        clashes ? t("editor.clashes", clashes) : t("editor.noClashes"),
      ),
      element(
        "div",
        { class: "picker", tabindex: 0, role: "group", "aria-label": t("editor.conflict") },
        element("table", { class: "comparison" }, element("thead", {}, head), element("tbody", {}, ...lines)),
      ),
    ],
    accept: merged,
  });
}

/** @param {number} index */
function radios(index) {
  const name = `clash-${index}`;
  return {
    mine: element("input", { type: "radio", name, checked: true }),
    theirs: element("input", { type: "radio", name }),
  };
}

/**
 * @param {Step} step
 * @param {ReturnType<typeof radios> | undefined} pick
 */
function line(step, pick) {
  const cells = /** @type {const} */ (["mine", "theirs"]).map((side) => {
    const row = step[side];
    const taken = step.take === side || step.take === "blend";
    return element(
      "td",
      { class: taken && "taken" },
      pick && labelled(t("editor.keepThis"), pick[side]),
      taken && element("b", {}, "✓ "),
      row ? lineOf(row) : t("editor.absent"),
    );
  });
  return element("tr", { class: step.take }, ...cells);
}
