// Starts the editor, and says what is redrawn when.
import { byId } from "../dom.js";
import { checkSoon, forgetResult, onChecked } from "./checking.js";
import { listenToCommands } from "./commands.js";
import { watchDuplicates } from "./duplicates.js";
import { drawFieldHelp } from "./field-help.js";
import { caretIn } from "./fields.js";
import { showFindings } from "./findings.js";
import { drawGrid, focusAt, onCaret } from "./grid.js";
import { watchHeadings } from "./headings.js";
import { notify } from "./notices.js";
import { onPaste } from "./paste.js";
import { module, useModule } from "./profile.js";
import { fieldOf } from "./rows.js";
import { troubleOf } from "./server.js";
import { session } from "./session.js";
import { start, t } from "./start.js";
import { doc, onChange } from "./store.js";
import { watchLanguage } from "./terms.js";
import { drawMode, inTextMode, selectRow } from "./text-mode.js";
import { drawTree } from "./tree.js";
import { listenToHeadings } from "./type-ahead.js";
import { listenToTyping } from "./typing.js";
import { drawView } from "./views.js";

let wasInTextMode = false;

function drawHeading() {
  const { kind, titn, state } = session.base;
  byId("module-name").textContent = module.label;
  byId("titn").textContent = titn && `· ${kind === "bibs" ? "TITN " : ""}${titn}`;
  const badge = byId("state");
  badge.hidden = false;
  badge.className = `state ${state}`;
  badge.textContent = state === "new" ? t("editor.new") : t(`catalogue.state.${state}`);
}

/** @param {import("./types.js").Caret} [target] */
function changed(target) {
  session.keep();
  if (!inTextMode()) {
    drawGrid();
  }
  drawMode();
  if (inTextMode() && !wasInTextMode) {
    selectRow(undefined);
  } else if (target && !inTextMode()) {
    focusAt(target);
  }
  if (inTextMode() !== wasInTextMode) {
    wasInTextMode = inTextMode();
    forgetResult();
  }
  drawHeading();
  drawTree();
  drawView();
  checkSoon();
}

function open() {
  onChange(changed);
  onCaret(drawTree);
  onCaret(drawFieldHelp);
  onCaret(watchHeadings);
  [showFindings, drawView, watchDuplicates, watchLanguage, watchHeadings].forEach(onChecked);
  session.open();
  if (start.note) {
    notify("note", start.note);
  }
  listenToTyping();
  listenToHeadings();
  listenToCommands();
  byId("rows").addEventListener("paste", onPaste);
  window.addEventListener("pagehide", () => session.keep());
  window.addEventListener("beforeunload", (event) => session.isAtRisk && event.preventDefault());
  const { rows } = doc;
  const first = session.base.id ? rows.find(({ tag }) => /^(245|852)$/.test(tag)) : rows.find((row) => !fieldOf(row));
  if (!inTextMode()) {
    focusAt(caretIn(first ?? rows.find(({ tag }) => tag.startsWith("1")) ?? rows[0]));
  }
  byId("content").removeAttribute("aria-busy");
}

useModule(start.module, start.layout).then(open, (thrown) =>
  notify("start", troubleOf(thrown).message, {
    grave: true,
    label: t("editor.retry"),
    action: () => location.reload(),
  }),
);
