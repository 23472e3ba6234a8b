// The editor's commands about other catalogues.

import { Finder } from "../capture/finder.js";
import { button } from "../dom.js";
import { openDialog } from "./dialog.js";
import { firstValue } from "./rows.js";
import { session } from "./session.js";
import { t } from "./start.js";
import { doc } from "./store.js";
import { takeFields } from "./taking.js";

const isTitle = () => session.base.kind === "bibs";

/** The record's standard number, or else its title and author. */
function question() {
  const [isbn, issn, title, author] = ["020", "022", "245", "100"].map((tag) => firstValue(doc.rows, tag, "a"));
  const number = /\d[\d -]{6,}[\dX]/i.exec(isbn || issn)?.[0];
  return { q: (number ?? title).slice(0, 200), author: number ? "" : author.slice(0, 200) };
}

async function findAndTake() {
  /** @type {(() => void) | undefined} */
  let apply;
  /** @param {import("../capture/finder.js").Line} line */
  const choose = async (line) => {
    apply = await takeFields(line);
    if (!finder.root.isConnected) {
      // The search was closed while the comparison was on its way.
      apply?.();
    } else if (apply) {
      finder.root.closest("form")?.requestSubmit();
    }
  };
  const finder = new Finder(
    (line) => [button(line.title, () => choose(line), { class: "plain", "data-stop": true })],
    session.base.id,
  );
  const closed = openDialog({
    title: t("capture.take"),
    broad: true,
    content: [finder.root],
    ownSubmit: true,
    accept: () => apply ?? void finder.search(),
  });
  const { q, author } = question();
  finder.fill(q, author);
  if (q || author) {
    finder.search();
  }
  const chosen = await closed;
  finder.stop();
  chosen?.();
}

/** @type {Record<string, import("./types.js").Command>} */
export const CAPTURE_COMMANDS = {
  takeFields: { keys: ["Shift+F2"], label: "capture.take", run: findAndTake, inGrid: true, when: isTitle },
  // Unsaved work stays in the browser, and the list of titles offers it again.
  capture: {
    label: "capture.title",
    run: () => location.assign(`/staff/capture?${new URLSearchParams(session.isStored ? {} : question())}`),
    when: isTitle,
  },
};
