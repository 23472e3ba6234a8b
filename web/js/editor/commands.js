// Everything that the editor does on a key, a button or a line of its menu.
import { byId, element } from "../dom.js";
import { codeHelp } from "./code-help.js";
import { openDialog } from "./dialog.js";
import { addField, deleteField, duplicateField, moveField } from "./fields.js";
import { repairAll, repairHere, visitFinding } from "./findings.js";
import { focusAt, trackCaret } from "./grid.js";
import { move } from "./moving.js";
import { acceptOffer } from "./notices.js";
import { pick } from "./picker.js";
import { deleteRecord, leaveFor, saveTemplate } from "./record-actions.js";
import { save } from "./saving.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { redo, undo } from "./store.js";
import { LITERAL } from "./subfields.js";
import { inTextMode, selectRow, toggleTextMode, typeInText } from "./text-mode.js";
import { CAPTURE_COMMANDS } from "./capture-commands.js";
import { HEADING_COMMANDS } from "./heading-commands.js";
import { HOLDING_COMMANDS } from "./holding-commands.js";
import { LINK_COMMANDS } from "./link-commands.js";
import { REVIEW_COMMANDS } from "./review-commands.js";
import { insertDelimiter, insertGuillemets } from "./typing.js";
import { nextView } from "./views.js";

/** @typedef {import("./types.js").Command} Command */

const isStored = () => session.isStored;

/**
 * @type {Record<string, Command>}
 */
const COMMANDS = {
  copy: { run: () => leaveFor((titn, kind) => `/staff/${kind}/new?copy=${titn}`), when: isStored },
  saveTemplate: { run: saveTemplate },
  ...HEADING_COMMANDS,
  ...LINK_COMMANDS,
  ...HOLDING_COMMANDS,
  ...REVIEW_COMMANDS,
  ...CAPTURE_COMMANDS,
  publicPage: { run: () => open(`/records/${session.base.titn}`), when: () => session.isPublicTitle },
  deleteRecord: { run: deleteRecord, when: isStored },
  addField: { keys: ["F2"], run: addField, inGrid: true },
  delimiter: { keys: ["F3", "Ctrl+D"], run: () => (inTextMode() ? typeInText("«»", 1) : insertDelimiter()) },
  guillemets: { keys: ["Shift+F3"], run: () => (inTextMode() ? typeInText(`«${LITERAL}»`, 1) : insertGuillemets()) },
  duplicateField: { keys: ["F4"], run: duplicateField, inGrid: true },
  deleteField: { keys: ["Shift+F4"], run: () => deleteField(), inGrid: true },
  moveUp: { keys: ["Alt+ArrowUp"], run: () => moveField(-1), inGrid: true },
  moveDown: { keys: ["Alt+ArrowDown"], run: () => moveField(1), inGrid: true },
  help: { keys: ["F5"], run: () => codeHelp(), inGrid: true },
  subfieldHelp: { keys: ["Shift+F5"], run: () => codeHelp(true), inGrid: true },
  offer: { keys: ["F6"], run: acceptOffer },
  textMode: { keys: ["F7"], run: toggleTextMode },
  nextView: { keys: ["Shift+F7"], run: nextView },
  nextFinding: { keys: ["F8"], run: () => visitFinding(1) },
  previousFinding: { keys: ["Shift+F8"], run: () => visitFinding(-1) },
  repair: { keys: ["F9"], run: repairHere },
  repairAll: { keys: ["Shift+F9"], run: repairAll },
  undo: { keys: ["Ctrl+Z"], run: undo },
  redo: { keys: ["Ctrl+Y", "Ctrl+Shift+Z"], run: redo },
  save: { keys: ["Ctrl+S"], run: () => save(false) },
  submit: { keys: ["Ctrl+Enter"], run: () => save(true) },
  menu: { keys: ["F10"], run: showMenu },
  keys: { keys: ["F1"], run: showKeys },
};

/** The keys that moving.js handles. */
const MOVES = { enter: "Enter", arrows: "↑ ↓", tab: "Tab" };

/** @param {Command} command */
const keysOf = ({ keys = [] }) => keys.join(", ").replace("ArrowUp", "↑").replace("ArrowDown", "↓");

/** @param {string} name */
const describe = (name) => t(COMMANDS[name]?.label ?? `editor.key.${name}`);

/** @param {Command} command */
function run(command) {
  trackCaret();
  if (command.inGrid && inTextMode()) {
    toggleTextMode();
  }
  command.run();
}

async function showMenu() {
  const listed = Object.entries(COMMANDS).filter(([name, { when }]) => name !== "menu" && (when?.() ?? true));
  const chosen = await pick({
    title: t("editor.menu"),
    coded: false,
    columns: [t("editor.action"), t("editor.keys")],
    choices: listed.map(([name, command]) => ({ value: command, cells: [describe(name), keysOf(command)] })),
  });
  if (chosen) {
    run(chosen);
  }
}

function showKeys() {
  const keyed = Object.entries(COMMANDS).flatMap(([name, command]) => (command.keys ? [[name, keysOf(command)]] : []));
  const lines = [...Object.entries(MOVES), ...keyed].map(([name, keys]) =>
    element("div", {}, element("dt", {}, keys), element("dd", {}, describe(name))),
  );
  openDialog({
    title: t("editor.keys"),
    broad: true,
    content: [element("dl", { class: "keys", tabindex: 0 }, ...lines)],
  });
}

/** @param {KeyboardEvent} event */
function nameOfKey({ key, ctrlKey, metaKey, altKey, shiftKey }) {
  // AltGr comes as Ctrl and Alt together, and so names no command.
  return `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${key === " " ? "Space" : key?.length === 1 ? key.toUpperCase() : key}`;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const key = nameOfKey(event);
  const command = Object.values(COMMANDS).find(({ keys }) => keys?.includes(key));
  if (event.isComposing) {
    return;
  }
  if (document.querySelector("dialog[open]")) {
    // A second F5 must not reload the page.
    if (/F\d|Ctrl\+[SD]$/.test(key) && command) {
      event.preventDefault();
    }
  } else if (command) {
    event.preventDefault();
    if (command.when?.() ?? true) {
      run(command);
    }
  } else if (key === "Escape") {
    backToRecord();
  } else if (move(event, key)) {
    event.preventDefault();
  }
}

function backToRecord() {
  if (inTextMode()) {
    selectRow(undefined);
  } else {
    focusAt();
  }
}

export function listenToCommands() {
  document.addEventListener("keydown", onKey);
  byId("content").addEventListener("click", ({ target }) => {
    const name = target instanceof Element && target.closest("[data-command]")?.getAttribute("data-command");
    if (name) {
      backToRecord();
      run(COMMANDS[name]);
    }
  });
}
