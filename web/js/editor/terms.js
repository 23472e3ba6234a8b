// When 040 $b changes, offers to put the supplied terms into the new language.
import { applyPatch, askForPatch } from "./findings.js";
import { notify, status, withdraw } from "./notices.js";
import { module } from "./profile.js";
import { firstValue } from "./rows.js";
import { t } from "./start.js";
import { doc } from "./store.js";

const TOPIC = "terms";

/** The last cataloguing language that the record was in. */
let known = "";

export async function watchLanguage() {
  const from = known;
  const now = firstValue(doc.rows, "040", "b");
  if (now === from || !module.languages.includes(now)) {
    return;
  }
  known = now;
  withdraw(TOPIC);
  const preview = from ? await askForPatch("terms", { language: from }) : undefined;
  const changed = preview?.insert.flatMap((item) => (typeof item === "number" ? [] : [`T${item.tag}`])) ?? [];
  if (changed.length && known === now) {
    const action = async () => {
      const patch = await askForPatch("terms", { language: from });
      if (patch) {
        withdraw(TOPIC);
        applyPatch(patch);
        status(t("editor.termsChanged"));
      }
    };
    notify(TOPIC, t("editor.termsOffer", now, [...new Set(changed)].join(", ")), {
      label: t("editor.changeTerms"),
      action,
      offered: true,
    });
  }
}
