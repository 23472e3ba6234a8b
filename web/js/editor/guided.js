// The guided steps that start from a serial: merger, split, another carrier, and a monographic issue.
import { button, element } from "../dom.js";
import { faultLine, labelled, openDialog } from "./dialog.js";
import { pickTarget } from "./linking.js";
import { save } from "./saving.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { doc } from "./store.js";

/** @typedef {import("./linking.js").Target} Target */
/** @typedef {{course: string, titles?: string[], partners?: {id: number, title: string}[], year: string, lastYear?: string, number?: string, url?: string}} Step */

/** @param {Record<string, string | boolean>} [attributes] */
const textBox = (attributes) => element("input", { maxlength: 500, autocomplete: "off", ...attributes });

const yearBox = () =>
  textBox({ required: true, pattern: "[0-9]{4}", inputmode: "numeric", value: String(new Date().getFullYear()) });

/** The years in which the new records start and the old ones end. */
function turningPoint() {
  const [year, lastYear, number] = [yearBox(), yearBox(), textBox()];
  const ending = [labelled(t("linking.lastYear"), lastYear), labelled(t("linking.lastIssue"), number)];
  return {
    ending,
    content: [element("div", { class: "pair" }, labelled(t("linking.year"), year), ending[0]), ending[1]],
    read: () => ({ year: year.value, lastYear: lastYear.value, number: number.value }),
  };
}

export async function merger() {
  /** @type {Target[]} */
  const partners = [];
  const listed = element("p", { role: "status" });
  /** @param {string} title */
  const other = (title) => (title ? /** @type {Target} */ ({ id: 0, title }) : undefined);
  const addPartner = async () => {
    const partner = await pickTarget(t("linking.partner"), { serials: true, other });
    if (partner && !partners.some(({ id, title }) => id === partner.id && title === partner.title)) {
      partners.push(partner);
    }
    const names = partners.map(({ title, titn }) => `${title} (${titn ?? t("linking.noRecord")})`);
    listed.textContent = t("linking.mergesWith", names.join("; "));
  };
  await addPartner();
  if (!partners.length) {
    return;
  }
  const title = textBox({ required: true, autofocus: true });
  const { content, read } = turningPoint();
  await take(
    t("linking.merger"),
    [
      listed,
      element("div", {}, button(t("linking.addPartner"), addPartner)),
      labelled(t("linking.result"), title),
      ...content,
      help(t("linking.mergerHelp")),
    ],
    () => ({
      course: "MERGER",
      titles: [title.value],
      partners: partners.map(({ id, title }) => ({ id, title })),
      ...read(),
    }),
  );
}

export async function split() {
  const titles = [textBox({ required: true }), textBox({ required: true })];
  const boxes = element("div", { class: "stack" }, ...titles.map((box, i) => labelled(t("linking.part", i + 1), box)));
  const addTitle = () => {
    const box = textBox();
    boxes.append(labelled(t("linking.part", titles.push(box)), box));
    box.focus();
  };
  const { content, read } = turningPoint();
  await take(
    t("linking.split"),
    [boxes, element("div", {}, button(t("linking.addPart"), addTitle)), ...content, help(t("linking.splitHelp"))],
    () => ({ course: "SPLIT", titles: titles.map(({ value }) => value), ...read() }),
  );
}

export async function otherCarrier() {
  const isOnline = doc.rows.some(({ tag, text }) => tag === "007" && text.startsWith("cr"));
  const courses = ["ALSO_ONLINE", "ONLY_ONLINE", "ALSO_PRINT"].map((value, i) =>
    element("input", {
      type: "radio",
      name: "course",
      value,
      checked: i === (isOnline ? 2 : 0),
      autofocus: i === (isOnline ? 2 : 0),
    }),
  );
  const course = () => courses.find(({ checked }) => checked)?.value ?? "";
  const url = textBox({ type: "url", maxlength: "2000" });
  const address = labelled(t("linking.url"), url);
  const { ending, content, read } = turningPoint();
  const choices = element(
    "fieldset",
    { class: "choices" },
    element("legend", {}, t("linking.carrierCase")),
    ...courses.map((box) => labelled(t(`linking.course.${box.value}`), box)),
  );
  const adapt = () => {
    ending.forEach((label) => (label.hidden = course() !== "ONLY_ONLINE"));
    address.hidden = url.disabled = course() === "ALSO_PRINT";
    url.required = !address.hidden;
  };
  choices.addEventListener("change", adapt);
  adapt();
  await take(t("linking.carrier"), [choices, address, ...content, help(t("linking.carrierHelp"))], () => ({
    course: course(),
    url: url.value,
    ...read(),
  }));
}

export async function monographicIssue() {
  const [title, number, year] = [textBox({ required: true }), textBox({ required: true }), yearBox()];
  await take(
    t("linking.issue"),
    [
      labelled(t("linking.issueTitle"), title),
      element(
        "div",
        { class: "pair" },
        labelled(t("linking.issueNumber"), number),
        labelled(t("linking.issueYear"), year),
      ),
      help(t("linking.issueHelp")),
    ],
    () => ({ course: "ISSUE", titles: [title.value], number: number.value, year: year.value }),
  );
}

/** @param {string} text */
const help = (text) => element("p", { class: "quiet" }, text);

/**
 * Asks, has the server write every record at once, and goes on to the first new one.
 * @param {string} title
 * @param {Node[]} content
 * @param {() => Step} read
 */
async function take(title, content, read) {
  const fault = faultLine();
  /** @type {Target[] | undefined} */
  const written = await openDialog({
    title,
    content: [...content, fault.line],
    accept: async () => {
      if (session.isDirty && !(await save(false))) {
        fault.show(t("linking.saveFirst"));
        return undefined;
      }
      const { id, version } = session.base;
      const step = { titles: [], partners: [], lastYear: "", number: "", url: "", ...read() };
      try {
        return await ask("POST", "/staff/editor/links/step", { id, version, step });
      } catch (thrown) {
        fault.show(troubleOf(thrown).message);
        return undefined;
      }
    },
  });
  if (written) {
    await showWritten(title, written);
  }
}

/**
 * @param {string} title
 * @param {Target[]} written
 */
async function showWritten(title, written) {
  const lines = written.map((each) =>
    element(
      "li",
      {},
      element("a", { href: `/staff/bibs/${each.titn}` }, each.title),
      ` · ${each.titn} · ${t(each.draft ? "linking.newDraft" : "linking.changed")}`,
    ),
  );
  const goesOn = await openDialog({
    title,
    content: [element("p", {}, t("linking.written")), element("ul", { class: "stack" }, ...lines)],
    acceptLabel: t("linking.openFirst"),
    acceptFirst: true,
    accept: () => true,
  });
  location.assign(`/staff/bibs/${goesOn ? written[0].titn : session.base.titn}`);
}
