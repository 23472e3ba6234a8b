// The administration's and the account's pages: F2, arrows through a list, and a question before what cannot be undone.

document.addEventListener("submit", (event) => {
  const question = /** @type {HTMLFormElement} */ (event.target).dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "F2") {
    event.preventDefault();
    /** @type {HTMLElement | null} */ (document.querySelector("[aria-keyshortcuts=F2]"))?.click();
  } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    const stops = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".search input, #results a")]);
    const here = stops.findIndex((stop) => stop === document.activeElement);
    if (here >= 0) {
      event.preventDefault();
      stops[here + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    }
  }
});

/** @type {HTMLInputElement | null} */ (document.querySelector("#secret"))?.select();
