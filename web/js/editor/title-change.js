// Guides a serial's change of title: a minor one adds a variant, and a major one closes the record and starts another.
import { element } from "../dom.js";
import { settled } from "./checking.js";
import { faultLine, labelled, openDialog } from "./dialog.js";
import { applyPatch } from "./findings.js";
import { status } from "./notices.js";
import { leaveFor } from "./record-actions.js";
import { firstValue } from "./rows.js";
import { ask, troubleOf } from "./server.js";
import { t } from "./start.js";
import { current, doc } from "./store.js";

/** @typedef {{title: string, year: string, lastYear: string, lastIssue: string}} TitleChange */
/** @typedef {{major: boolean, reason: string, noted: import("./types.js").Patch, closed: import("./types.js").Patch}} Advice */

/** The tests that words alone cannot settle. */
const MAJOR_TESTS = ["meaning", "body", "edition", "carrier", "independent"];
const MINOR_TESTS = ["spelling", "sameBody", "pattern", "doubt"];

export async function changeTitle() {
  await settled();
  const step = await askTitle();
  const isMajor = step && (await askVerdict(step.advice));
  if (!step || isMajor === undefined) {
    return;
  }
  applyPatch(isMajor ? step.advice.closed : step.advice.noted);
  if (isMajor) {
    const { title, year } = step.change;
    await leaveFor((copy) => `/staff/bibs/new?${new URLSearchParams({ copy, title, year })}`);
  } else {
    status(t("editor.titleChange.noted"));
  }
}

/** @returns {Promise<{change: TitleChange, advice: Advice} | undefined>} */
function askTitle() {
  const thisYear = String(new Date().getFullYear());
  const title = element("input", { required: true, maxlength: 500, autocomplete: "off" });
  const [year, lastYear] = [0, 1].map(() =>
    element("input", { required: true, pattern: "[0-9]{4}", inputmode: "numeric", value: thisYear }),
  );
  const lastIssue = element("input", { autocomplete: "off" });
  const fault = faultLine();
  return openDialog({
    title: `${t("editor.key.changeTitle")} · 1/2`,
    content: [
      element("p", {}, t("editor.titleChange.old", firstValue(doc.rows, "245", "a"))),
      labelled(t("editor.titleChange.title"), title),
      element(
        "div",
        { class: "pair" },
        labelled(t("editor.titleChange.year"), year),
        labelled(t("editor.titleChange.lastYear"), lastYear),
      ),
      labelled(t("editor.titleChange.lastIssue"), lastIssue),
      fault.line,
    ],
    accept: async () => {
      const change = { title: title.value, year: year.value, lastYear: lastYear.value, lastIssue: lastIssue.value };
      try {
        return {
          change,
          advice: await ask("POST", "/staff/editor/title-change", { record: current().record, change }),
        };
      } catch (thrown) {
        fault.show(troubleOf(thrown).message);
        return undefined;
      }
    },
  });
}

/**
 * @param {Advice} advice
 * @returns {Promise<boolean | undefined>} whether the change is major
 */
function askVerdict({ major, reason }) {
  const tests = (major ? MINOR_TESTS : MAJOR_TESTS).map((name) => ({
    name,
    box: element("input", { type: "checkbox" }),
  }));
  const isMajor = () => major !== tests.some(({ box }) => box.checked);
  const outcome = element("p", { class: "notice", role: "status" });
  const explain = () => (outcome.textContent = t(isMajor() ? "editor.titleChange.major" : "editor.titleChange.minor"));
  const list = element(
    "fieldset",
    { class: "choices" },
    element("legend", {}, t(major ? "editor.titleChange.unlessMinor" : "editor.titleChange.unlessMajor")),
    ...tests.map(({ name, box }) => labelled(t(`editor.titleChange.test.${name}`), box)),
  );
  list.addEventListener("change", explain);
  explain();
  return openDialog({
    title: `${t("editor.key.changeTitle")} · 2/2`,
    content: [element("p", {}, reason), list, outcome],
    accept: isMajor,
  });
}
