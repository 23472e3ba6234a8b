// Warns when the network already has a record with this standard number or title.
import { byId, element, redraw } from "../dom.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { current } from "./store.js";

const TAGS = ["017", "020", "022", "245"];

let asked = "";

/** @param {import("./types.js").Field} field */
const firstText = ({ tag, subfields }) => `${tag} ${subfields?.[0]?.value}`;

export async function watchDuplicates() {
  const { leader, fields } = current().record;
  const { id, state, record } = session.base;
  // What is already public was weighed by whoever typed it.
  const published = id && state !== "draft" ? record.fields.map(firstText) : [];
  const typed = fields.filter((field) => TAGS.includes(field.tag) && !published.includes(firstText(field)));
  const question = { id, record: { leader, fields: typed } };
  const key = JSON.stringify(question);
  if (session.base.kind !== "bibs" || key === asked) {
    return;
  }
  asked = key;
  try {
    /** @type {{tag: string, titn: string, title: string, imprint: string, href: string}[]} */
    const found = await ask("POST", "/staff/editor/duplicates", question);
    if (asked === key) {
      redraw(byId("duplicates"), found, () =>
        found.length
          ? [element("h2", { class: "caption" }, t("editor.duplicates")), element("ul", {}, ...found.map(item))]
          : [],
      );
    }
  } catch (thrown) {
    // The check that comes with every change reports the trouble, and this is then asked again.
    troubleOf(thrown);
    asked = "";
  }
}

/** @param {{tag: string, titn: string, title: string, imprint: string, href: string}} duplicate */
function item({ tag, titn, title, imprint, href }) {
  return element(
    "li",
    { class: "finding warning" },
    element("a", { href, target: "_blank" }, title),
    element("p", {}, imprint),
    element("footer", {}, `${t(`editor.duplicate.${tag}`)} · TITN ${titn}`),
  );
}
