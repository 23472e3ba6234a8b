// Warns when the network already has a record with this standard number or title.
import { byId, element, redraw } from "../dom.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { current } from "./store.js";

const TAGS = ["017", "020", "022", "245"];

let asked = "";

export async function watchDuplicates() {
  const { leader, fields } = current().record;
  const question = { id: session.base.id, record: { leader, fields: fields.filter(({ tag }) => TAGS.includes(tag)) } };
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
