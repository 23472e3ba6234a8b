// What the editor says: a bar above the grid for what needs attention, and the status line for the rest.
import { button, byId, element } from "../dom.js";
import { t } from "./start.js";

/** @type {Map<string, {text: string, bar: HTMLElement, action?: () => unknown}>} */
const shown = new Map();

/**
 * @param {string} topic a later notice on it takes the place of this one
 * @param {string} text
 * @param {{grave?: boolean, label?: string, action?: () => unknown, offered?: boolean}} [options] F6 runs an action
 *     that is `offered`
 */
export function notify(topic, text, { grave, label, action, offered } = {}) {
  if (shown.get(topic)?.text === text) {
    return;
  }
  withdraw(topic);
  const act = action && button(label ?? "", action);
  if (offered) {
    act?.append(" ", element("kbd", {}, "F6"));
  }
  const bar = element(
    "p",
    { class: grave ? "notice grave" : "notice", "data-topic": topic },
    element("span", {}, text),
    act,
    button(t("editor.close"), () => withdraw(topic)),
  );
  shown.set(topic, { text, bar, action: offered ? action : undefined });
  byId("notices").append(bar);
}

/** @param {string} topic */
export function withdraw(topic) {
  shown.get(topic)?.bar.remove();
  shown.delete(topic);
}

export function acceptOffer() {
  [...shown.values()].findLast(({ action }) => action)?.action?.();
}

/** @param {string} text */
export function status(text) {
  if (byId("status").textContent !== text) {
    byId("status").textContent = text;
  }
}

/** @param {string} text is for screen readers alone */
export function announce(text) {
  byId("announcement").textContent = text;
}
