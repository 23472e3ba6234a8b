// Looking a heading up, and making its authority without leaving the record.

import { element } from "../dom.js";
import { faultLine, labelled, openDialog } from "./dialog.js";
import { alone, isControlled, takeHeading } from "./headings.js";
import { status } from "./notices.js";
import { firstValue, wholeField } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { caret, doc, rowByKey } from "./store.js";
import { suggest } from "./type-ahead.js";

/**
 * @typedef {object} Draft
 * @property {string} type
 * @property {{language: string, label: string, heading: string}[]} columns
 * @property {boolean} same
 * @property {boolean} proposed
 * @property {string[]} unknown
 */

const CLASH = 409;

const isTitle = () => session.base.kind === "bibs";

/** @type {Record<string, import("./types.js").Command>} */
export const HEADING_COMMANDS = {
  findHeading: { keys: ["Ctrl+Space"], label: "headings.find", run: () => suggest(true), inGrid: true, when: isTitle },
  createHeading: { keys: ["Ctrl+K"], label: "headings.createHere", run: createHeading, inGrid: true, when: isTitle },
  authorityCard: {
    label: "headings.card",
    run: () => open(`/staff/auto/${session.base.titn}`),
    when: () => session.base.kind === "authorities" && session.isStored && session.base.state !== "draft",
  },
};

async function createHeading() {
  const row = rowByKey(caret?.key);
  if (!row || !isControlled(row.tag)) {
    return status(t("headings.notControlled"));
  }
  const typed = alone(wholeField(row));
  try {
    const field = await askForAuthority(typed, await ask("POST", "/staff/editor/headings/draft", typed));
    if (field) {
      takeHeading(row, field);
      status(t("headings.created"));
    }
  } catch (thrown) {
    status(troubleOf(thrown).message);
  }
}

/**
 * @param {import("./types.js").Marc} typed
 * @param {Draft} draft
 * @returns {Promise<import("./types.js").Field | undefined>}
 */
function askForAuthority(typed, { type, columns, same, proposed, unknown }) {
  const first = same
    ? 0
    : Math.max(
        0,
        columns.findIndex(({ heading }) => !heading),
      );
  const inputs = columns.map(({ heading }, i) =>
    element("input", { value: heading, maxlength: 1000, autocomplete: "off", autofocus: i === first }),
  );
  const isSame = element("input", { type: "checkbox", checked: same });
  const source = element("input", { value: firstValue(doc.rows, "245", "a").replace(/ ?[/:=;.]$/, "") });
  const established = element("input", { type: "checkbox" });
  const insists = element("input", { type: "checkbox" });
  const insisting = labelled(t("headings.insist"), insists);
  const fault = faultLine();
  insisting.hidden = true;
  inputs[1]?.addEventListener("input", () => (isSame.checked = false));
  let isSaving = false;

  async function accept() {
    if (isSaving) {
      return undefined;
    }
    isSaving = true;
    const halves = columns.map(({ language }, i) => ({ language, heading: inputs[i].value, variants: "" }));
    const form = {
      type,
      halves,
      same: isSame.checked,
      source: source.value,
      provisional: !established.checked,
      insists: insists.checked,
    };
    try {
      return await ask("POST", "/staff/editor/headings/create", { typed, form });
    } catch (thrown) {
      const trouble = troubleOf(thrown);
      fault.show(trouble.message);
      insisting.hidden = trouble.status !== CLASH;
      return undefined;
    } finally {
      isSaving = false;
    }
  }

  const proposal = [
    t("headings.proposed"),
    ...(unknown.length ? [t("headings.untranslated", unknown.join(", "))] : []),
  ];
  return openDialog({
    title: `${t("headings.createHere")} · ${t(`headings.type.${type}`)}`,
    acceptLabel: t("headings.create"),
    accept,
    content: [
      ...(proposed ? [element("p", { class: "proposal" }, proposal.join(" "))] : []),
      ...columns.map(({ label }, i) => labelled(label, inputs[i])),
      element("p", { class: "quiet" }, t("headings.how")),
      labelled(t("headings.source"), source),
      element(
        "div",
        { class: "choices" },
        columns.length > 1 && labelled(t("headings.same"), isSame),
        labelled(t("headings.established"), established),
        insisting,
      ),
      fault.line,
    ],
  });
}
