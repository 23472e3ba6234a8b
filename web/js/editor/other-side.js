// The other side of a record's links: removing it when this side goes, and writing it where it is missing.
import { checkSoon, forgetResult } from "./checking.js";
import { isLink } from "./linking.js";
import { notify, status, withdraw } from "./notices.js";
import { nameOf } from "./profile.js";
import { ask, troubleOf } from "./server.js";
import { session } from "./session.js";
import { t } from "./start.js";

/** @typedef {{titn: string, title: string}} Named */
/** @typedef {{source: Named, tag: string, target: Named}} Faulty */
/** @typedef {import("./types.js").Opened} Opened */

const TOPIC = "other-side";

/** @param {Opened} opened */
const linksOf = ({ record }) => record.fields.filter(({ tag }) => isLink(tag)).map((field) => JSON.stringify(field));

/**
 * @param {Opened} before
 * @param {Opened} after
 */
export async function offerRemoval(before, after) {
  const kept = linksOf(after);
  if (after.kind !== "bibs" || !before.id || linksOf(before).every((link) => kept.includes(link))) {
    return;
  }
  await telling(async () => {
    /** @type {Faulty[]} */
    const left = await ask("GET", `/staff/editor/links/abandoned?id=${after.id}&since=${before.version}`);
    for (const link of left) {
      const topic = `${TOPIC}-${link.source.titn}-${link.tag}`;
      const action = () =>
        telling(async () => {
          withdraw(topic);
          await repair("REMOVE", link);
          status(t("linking.removed", nameOf(link.tag), link.source.titn));
        });
      const text = t("linking.stillLinks", link.source.title, link.source.titn, nameOf(link.tag));
      notify(topic, text, { label: t("linking.removeToo"), action, offered: true });
    }
  });
}

export const answerLinks = () =>
  telling(async () => {
    /** @type {Faulty[]} */
    const all = await ask("GET", `/staff/editor/links/one-sided?id=${session.base.id}`);
    for (const link of all) {
      await repair("ANSWER", link);
    }
    forgetResult();
    checkSoon();
    status(t("linking.answered", all.length));
  });

/**
 * @param {string} kind
 * @param {Faulty} link
 */
const repair = (kind, { source, tag, target }) =>
  ask("POST", "/staff/editor/links/repair", {
    repair: kind,
    source: Number(source.titn),
    tag,
    target: Number(target.titn),
  });

/** @param {() => Promise<void>} work any trouble that it meets is shown */
async function telling(work) {
  try {
    withdraw(TOPIC);
    await work();
  } catch (thrown) {
    notify(TOPIC, troubleOf(thrown).message, { grave: true });
  }
}
