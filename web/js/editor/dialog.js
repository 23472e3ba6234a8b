import { button, element } from "../dom.js";
import { t } from "./start.js";

/**
 * Shows a dialog with Onartu and Ezeztatu.
 * @template T
 * @param {object} options
 * @param {string} options.title
 * @param {Node[]} options.content
 * @param {() => T | undefined | Promise<T | undefined>} [options.accept] gives the answer, or undefined to stay open;
 *     without it the dialog only informs
 * @param {string} [options.acceptLabel]
 * @param {boolean} [options.acceptFirst] whether the focus starts on that button
 * @param {boolean} [options.broad]
 * @param {boolean} [options.ownSubmit] whether the content has the button that calls `accept`
 * @returns {Promise<T | undefined>} undefined when it is cancelled
 */
export function openDialog({
  title,
  content,
  accept,
  acceptLabel = t("editor.accept"),
  acceptFirst,
  broad,
  ownSubmit,
}) {
  const opener = document.activeElement;
  const box = opener instanceof HTMLTextAreaElement || opener instanceof HTMLInputElement ? opener : undefined;
  const [start, end] = [box?.selectionStart ?? null, box?.selectionEnd ?? null];
  // One dialog may open over another.
  const titleId = `dialog-title${document.querySelectorAll("dialog[open]").length || ""}`;
  let isBusy = false;
  return new Promise((resolve) => {
    /** @param {T} [answer] */
    const finish = (answer) => {
      // The close event comes later, and keys typed meanwhile would be lost.
      dialog.close();
      dialog.remove();
      // Chromium gives the focus back without the caret.
      if (start !== null) {
        box?.setSelectionRange(start, end);
      }
      resolve(answer);
    };
    const form = element(
      "form",
      { class: "stack" },
      element("h2", { id: titleId }, title),
      ...content,
      element(
        "div",
        { class: "buttons" },
        accept && !ownSubmit && element("button", { class: "primary", autofocus: acceptFirst }, acceptLabel),
        button(accept ? t("editor.cancel") : t("editor.close"), () => finish()),
      ),
    );
    const dialog = element("dialog", { "aria-labelledby": titleId, class: broad && "broad" }, form);
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      // A second Enter must not repeat a request that is under way.
      if (isBusy) {
        return;
      }
      isBusy = true;
      const answer = await Promise.resolve(accept?.()).finally(() => (isBusy = false));
      if (answer !== undefined) {
        finish(answer);
      }
    });
    dialog.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.isComposing) {
        event.preventDefault();
        event.stopPropagation();
        finish();
      }
    });
    dialog.addEventListener("close", () => dialog.isConnected && finish());
    document.body.append(dialog);
    dialog.showModal();
  });
}

/**
 * @param {string} label
 * @param {HTMLInputElement | HTMLSelectElement} input
 */
export function labelled(label, input) {
  return ["radio", "checkbox"].includes(input.type)
    ? element("label", {}, input, label)
    : element("label", {}, label, input);
}

/** A line for what went wrong in a dialog. */
export function faultLine() {
  const line = element("p", { class: "fault", role: "alert", hidden: true });
  /** @param {string} text */
  const show = (text) => {
    line.textContent = text;
    line.hidden = !text;
  };
  return { line, show };
}
