// The list of findings: marking them in the grid, jumping to them and repairing them.
import { button, byId, element, redraw } from "../dom.js";
import { isChecked, result, settled } from "./checking.js";
import { reportTrouble } from "./connection.js";
import { caretIn, goToTag } from "./fields.js";
import { focusAt, showMarks } from "./grid.js";
import { rangeOf } from "./mirror.js";
import { announce, status } from "./notices.js";
import { patched } from "./patch.js";
import { layoutOf } from "./profile.js";
import { LEADER, fieldOf } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { caret, change, current, doc, rowByKey } from "./store.js";
import { inTextMode, selectRow, textOfRows } from "./text-mode.js";

/** @typedef {import("./types.js").Finding} Finding */

/** The finding that was last jumped to. */
let visited = "";

/** @type {Set<string>} */
let announced = new Set();

/** @param {Finding} finding */
const identity = (finding) =>
  `${finding.rule} ${rowOf(finding)?.key} ${finding.place.subfield} ${finding.place.first} ${finding.place.indicator}`;

/**
 * @param {Finding} finding
 * @returns {import("./types.js").Row | undefined} for a missing field, the empty row that waits for it
 */
function rowOf({ place }) {
  if (place.field >= 0) {
    return rowByKey(result?.filled[place.field]?.key);
  }
  return doc.rows.find((row) => row.tag === place.tag && (row.tag === LEADER || !fieldOf(row)));
}

/** @param {import("./checking.js").Result} checked */
export function showFindings({ findings, omitted }) {
  /** @type {Map<number, Finding[]>} */
  const byRow = new Map();
  for (const finding of findings) {
    const key = rowOf(finding)?.key ?? 0;
    byRow.set(key, [...(byRow.get(key) ?? []), finding]);
  }
  showMarks(byRow);
  const list = byId("findings");
  const hadFocus = list.contains(document.activeElement);
  const shown = findings.map((finding) => [identity(finding), finding.message, finding.repair?.label]);
  redraw(list, shown, () =>
    findings.length ? findings.map(item) : [element("li", { class: "quiet" }, `✓ ${t("editor.noFindings")}`)],
  );
  if (hadFocus && !list.contains(document.activeElement)) {
    focusAt();
  }
  byId("finding-count").textContent = findings.length ? `· ${findings.length + omitted}` : "";
  byId("repair-all").hidden = findings.filter(({ repair }) => repair).length < 2;
  const fresh = findings.filter((finding) => !announced.has(identity(finding)));
  if (fresh.length || findings.length !== announced.size) {
    announce(`${t("editor.findingCount", findings.length + omitted)} ${fresh[0] ? spoken(fresh[0]) : ""}`);
  }
  announced = new Set(findings.map(identity));
}

/** @param {Finding} finding */
const spoken = ({ severity, message }) => `${t(`editor.severity.${severity}`)}. ${message}`;

/** @param {Finding} finding */
function item(finding) {
  const { message, repair, rule, severity } = finding;
  const id = identity(finding);
  const jump = button("", () => jumpTo(finding), { class: "jump" });
  const place = /^T[0-9A-Z]{3}[0-9/-]*/.exec(message)?.[0] ?? "";
  jump.append(element("b", {}, place), message.slice(place.length));
  return element(
    "li",
    { class: `finding ${severity}`, "data-rule": rule },
    jump,
    element(
      "footer",
      {},
      repair && button(repair.label, () => repairFirst((each) => identity(each) === id), { class: "repair" }),
      `${t(`editor.severity.${severity}`)} · ${rule}`,
    ),
  );
}

/** @param {Finding} finding */
function jumpTo(finding) {
  const { place } = finding;
  const row = rowOf(finding);
  visited = identity(finding);
  status(spoken(finding));
  if (inTextMode()) {
    selectRow(row?.key);
  } else if (!row) {
    goToTag(/^\d{3}$/.test(place.tag) ? place.tag : LEADER);
  } else if (place.indicator) {
    focusAt({ key: row.key, part: `ind${place.indicator}` });
  } else {
    const box = layoutOf(row)?.positions.find(({ first, last }) => first <= place.first && place.first <= last);
    const atEnd = { key: row.key, part: "text", start: rangeOf(row, place)[1] };
    focusAt(box ? { key: row.key, part: box.name } : place.subfield < 0 ? caretIn(row) : atEnd);
  }
}

/** @param {number} by 1 for the next, -1 for the one before */
export async function visitFinding(by) {
  await settled();
  const findings = result?.findings ?? [];
  const at = findings.findIndex((finding) => identity(finding) === visited);
  const next = findings.at(at < 0 ? Math.min(by, 0) : (at + by) % findings.length);
  if (next) {
    jumpTo(next);
  } else {
    status(t("editor.noFindings"));
  }
}

/**
 * Makes a change that the server worked out, as one step to undo.
 * @param {import("./types.js").Patch} patch
 */
export function applyPatch(patch) {
  const rows = patched(doc.rows, patch);
  const before = rowByKey(caret?.key);
  const after = rows.find(({ key }) => key === caret?.key);
  const target = after && after.text !== before?.text && caret?.part === "text" ? caretIn(after) : caret;
  change({ rows, text: inTextMode() ? textOfRows(rows) : undefined }, inTextMode() ? undefined : target);
}

/** @param {...(finding: Finding) => boolean} wishes are tried in order */
async function repairFirst(...wishes) {
  const repairable = (isChecked() || (await settled())) && result ? result.findings.filter(({ repair }) => repair) : [];
  const repair = wishes.flatMap((wish) => repairable.filter(wish))[0]?.repair;
  if (repair) {
    applyPatch(repair.patch);
  }
  status(repair ? t("editor.repaired", repair.label) : t("editor.noRepair"));
}

/** Repairs the finding that was jumped to, or else the first in the caret's field. */
export function repairHere() {
  /** @param {Finding} finding */
  const isHere = (finding) => inTextMode() || rowOf(finding)?.key === caret?.key;
  return repairFirst((finding) => isHere(finding) && identity(finding) === visited, isHere);
}

/**
 * Asks the server for a change to the record, and makes it unless the record has changed meanwhile.
 * @param {string} route
 * @param {object} [more]
 */
export async function askForPatch(route, more = {}) {
  try {
    for (;;) {
      await settled();
      const { record, json } = current();
      /** @type {import("./types.js").Patch} */
      const patch = await ask("POST", `/staff/editor/${route}`, { id: session.base.id, record, ...more });
      if (current().json === json) {
        return patch;
      }
    }
  } catch (thrown) {
    reportTrouble(troubleOf(thrown));
    return undefined;
  }
}

export async function repairAll() {
  const patch = await askForPatch("repair");
  if (patch) {
    applyPatch(patch);
    status(t("editor.repairedAll"));
  }
}
