// The keys of the review desk and the history pages. Each control names its own key in aria-keyshortcuts.

/** @param {string} selector */
const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
const boxes = () => /** @type {HTMLInputElement[]} */ (all(".queue input[type=checkbox]"));
const comments = /** @type {HTMLTextAreaElement[]} */ (all("#decision textarea"));
const reason = comments.find(({ name }) => name === "reason");

let isSent = false;

/** @param {KeyboardEvent} event */
const nameOf = ({ key, ctrlKey, metaKey, altKey, shiftKey }) =>
  `${ctrlKey || metaKey ? "Control+" : ""}${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${key}`;

/**
 * Moves to the nearest of these elements below the focus or above it.
 * @param {string} selector
 * @param {boolean} down
 */
function step(selector, down) {
  const here = document.activeElement?.closest(".line, tbody tr") ?? document.activeElement ?? document.body;
  const side = down ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const beyond = all(selector).filter((stop) => !here.contains(stop) && here.compareDocumentPosition(stop) & side);
  const target = here === document.body ? all(selector)[0] : beyond.at(down ? 0 : -1);
  target?.focus();
  return target;
}

/** @param {HTMLDetailsElement} line */
function openComment(line) {
  line.open = true;
  line.querySelector("textarea")?.focus();
}

/** @param {HTMLElement} comment */
function leaveComment(comment) {
  const line = comment.closest("details");
  (line?.querySelector("summary") ?? all("[data-stop]")[0])?.focus();
  if (line) {
    line.open = Boolean(line.querySelector("textarea")?.value.trim());
  }
}

/**
 * @param {string} key
 * @param {HTMLElement} target
 * @returns {(() => unknown) | undefined}
 */
function actionOf(key, target) {
  const control = all("[aria-keyshortcuts]").find((each) => each.getAttribute("aria-keyshortcuts") === key);
  if (control) {
    return () => (control instanceof HTMLTextAreaElement ? control.focus() : control.click());
  }
  if (/^(Shift\+)?F8$/.test(key)) {
    return () =>
      step("[data-marked] summary", key === "F8") ??
      all("[data-marked] summary")
        .at(key === "F8" ? 0 : -1)
        ?.focus();
  }
  if (target instanceof HTMLTextAreaElement) {
    return key === "Escape" || key === "Enter" ? () => leaveComment(target) : undefined;
  }
  if (/^Arrow(Down|Up)$/.test(key) && target.matches("[data-stop], .queue input")) {
    return () => step("[data-stop]", key === "ArrowDown");
  }
  if (key === " " && target.matches(".queue a")) {
    return () => target.closest("tr")?.querySelector("input")?.click();
  }
  return undefined;
}

document.addEventListener("keydown", (event) => {
  const action = event.target instanceof HTMLElement && !event.isComposing && actionOf(nameOf(event), event.target);
  if (action) {
    event.preventDefault();
    // A key that is held down must not decide on records that nobody has seen.
    if (!event.repeat || event.key.startsWith("Arrow")) {
      action();
    }
  }
});

document.addEventListener("click", (event) => {
  const target = /** @type {Element} */ (event.target);
  const line = target.closest(".line summary")?.closest("details");
  if (line) {
    event.preventDefault();
    openComment(line);
  } else if (target.closest("#select-clean")) {
    const checked = !boxes().every((box) => box.checked);
    boxes().forEach((box) => (box.checked = checked));
  }
});

document.addEventListener("submit", (event) => {
  if (!(event.target instanceof HTMLFormElement) || event.target.method !== "post") {
    return;
  }
  if (event.submitter?.getAttribute("value") === "validate" && reason && !reason.value.trim()) {
    event.preventDefault();
    reason.setCustomValidity(reason.dataset.missing ?? "");
    reason.reportValidity();
    for (const type of ["input", "blur", "keydown"]) {
      reason.addEventListener(type, () => reason.setCustomValidity(""), { once: true });
    }
  } else {
    isSent = true;
  }
});

// A long record has more fields than a form may send.
document.addEventListener(
  "formdata",
  (event) => {
    comments
      .filter(({ value }) => !value)
      .forEach(({ name }) => /** @type {FormDataEvent} */ (event).formData.delete(name));
  },
  true,
);

window.addEventListener("pageshow", () => (isSent = false));
window.addEventListener("beforeunload", (event) => {
  if (!isSent && comments.some(({ value }) => value.trim())) {
    event.preventDefault();
  }
});

// Only on arrival: a list that is redrawn leaves the focus in its filter.
(all("[data-marked] summary")[0] ?? all("[data-stop], .choosing input:enabled")[0])?.focus({ preventScroll: true });
