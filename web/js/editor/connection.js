// Tells when the server cannot be reached or the login has ended, and logs in again without leaving the page.
import { element } from "../dom.js";
import { faultLine, labelled, openDialog } from "./dialog.js";
import { notify, withdraw } from "./notices.js";
import { logIn } from "./server.js";
import { start, t } from "./start.js";

const TOPIC = "connection";

export function connected() {
  withdraw(TOPIC);
}

/** @param {import("./server.js").Trouble} trouble */
export function reportTrouble(trouble) {
  if (trouble.loggedOut) {
    notify(TOPIC, t("editor.loggedOut"), { label: t("editor.logIn"), action: logInAgain, offered: true });
  } else {
    notify(TOPIC, trouble.told, { grave: !trouble.passing });
  }
}

/** @returns {Promise<boolean>} whether the user is logged in again */
export async function logInAgain() {
  const name = element("input", { value: start.login, autocomplete: "username", readonly: true });
  const password = element("input", {
    type: "password",
    autocomplete: "current-password",
    required: true,
    autofocus: true,
  });
  const fault = faultLine();
  const done = await openDialog({
    title: t("editor.logIn"),
    content: [
      element("p", {}, t("editor.loggedOut")),
      labelled(t("editor.login"), name),
      labelled(t("editor.password"), password),
      fault.line,
    ],
    accept: async () => {
      const trouble = await logIn(start.login, password.value);
      fault.show(trouble);
      password.select();
      return trouble ? undefined : true;
    },
  });
  if (done) {
    connected();
  }
  return Boolean(done);
}
