// What is done to the record as a whole: copying it, keeping it as a template, deleting it.
import { element } from "../dom.js";
import { faultLine, labelled, openDialog } from "./dialog.js";
import { status } from "./notices.js";
import { isWellFormed, wholeField } from "./rows.js";
import { save } from "./saving.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { current, doc } from "./store.js";

/**
 * Goes to a page that starts from the stored record, so unsaved changes are saved first.
 * @param {(titn: string, kind: string) => string} address
 */
export async function leaveFor(address) {
  if (!session.isDirty || (await save(false))) {
    location.assign(address(session.base.titn, session.base.kind));
  }
}

/**
 * Makes a request from a dialog, which stays open to show any trouble.
 * @param {ReturnType<typeof faultLine>} fault
 * @param {Parameters<typeof ask>} request
 */
async function succeeds(fault, ...request) {
  try {
    await ask(...request);
    return true;
  } catch (thrown) {
    fault.show(troubleOf(thrown).message);
    return undefined;
  }
}

export async function saveTemplate() {
  const name = element("input", { required: true, maxlength: 100, autocomplete: "off" });
  const shared = element("input", { type: "checkbox" });
  const fault = faultLine();
  const fields = doc.rows
    .slice(1)
    .filter(({ tag }) => isWellFormed(tag))
    .map(wholeField);
  const record = { leader: current().record.leader, fields };
  const done = await openDialog({
    title: t("editor.key.saveTemplate"),
    content: [
      element("p", {}, t("editor.templateHelp")),
      labelled(t("editor.templateName"), name),
      element("div", { class: "choices" }, labelled(t("editor.templateShared"), shared)),
      fault.line,
    ],
    accept: () =>
      succeeds(fault, "POST", "/staff/editor/templates", { name: name.value, shared: shared.checked, record }),
  });
  if (done) {
    status(t("editor.templateSaved", name.value));
  }
}

export async function deleteRecord() {
  const { kind, titn, version } = session.base;
  const fault = faultLine();
  const sure = element("input", { type: "checkbox", required: true });
  const done = await openDialog({
    title: t("editor.key.deleteRecord"),
    acceptLabel: t("editor.delete"),
    content: [element("div", { class: "choices" }, labelled(t("editor.deleteConfirm", titn), sure)), fault.line],
    accept: () => succeeds(fault, "DELETE", `/staff/editor/${kind}/${titn}?version=${version}`),
  });
  if (done) {
    session.end();
    location.assign(`/staff/${kind}`);
  }
}
