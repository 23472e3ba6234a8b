// Lists of copies: ticking some, keeping the list fresh, and the page's keys.

/** @typedef {{ajax: (verb: string, path: string, options: object) => Promise<void>}} Htmx */

/** @param {string} selector */
const inputs = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

function enableActions() {
  const none = inputs(".choosing [name=id]:checked").length === 0;
  document.querySelectorAll(".choosing button").forEach((action) => action.toggleAttribute("disabled", none));
}

/**
 * Draws the list again, as it now stands on the server.
 * @param {number[]} marked the records to set apart
 */
export async function refreshList(marked = []) {
  const address = document.getElementById("listed")?.dataset.address + marked.map((id) => `&mark=${id}`).join("");
  const htmx = /** @type {Htmx} */ (Reflect.get(window, "htmx"));
  // requests.js reports a failure.
  await htmx.ajax("GET", address, { source: "#listed" }).catch(() => {});
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const isFunctionKey = /^F\d+$/.test(event.key);
  if (!event.altKey && !event.shiftKey && isFunctionKey !== (event.ctrlKey || event.metaKey)) {
    const link = [...document.querySelectorAll("a")].find(
      ({ dataset }) => dataset.key?.toLowerCase() === event.key?.toLowerCase(),
    );
    if (link) {
      event.preventDefault();
      link.click();
    }
  }
}

document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLInputElement && "all" in target.dataset) {
    inputs(".choosing [name=id]").forEach((box) => (box.checked = target.checked));
  }
  enableActions();
});
document.addEventListener("copies-changed", async () => {
  await refreshList();
  inputs("[name=barcode]")[0]?.focus();
});
document.addEventListener("keydown", onKey);
window.addEventListener("pageshow", enableActions);
