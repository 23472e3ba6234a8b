// What every htmx request of a staff page needs: its token, and a word when it fails.

import { byId, csrfField, element } from "./dom.js";

const offline = document.querySelector("meta[name=offline]")?.getAttribute("content") ?? "";
const trouble = element("p", { id: "trouble", class: "fault", role: "alert", hidden: true });

/** @param {string} text */
function showTrouble(text) {
  trouble.textContent = text;
  trouble.hidden = false;
  byId("content").prepend(trouble);
  trouble.scrollIntoView({ block: "nearest" });
}

/** @param {Event} event */
function afterRequest(event) {
  const { xhr, successful } = /** @type {CustomEvent<{xhr: XMLHttpRequest, successful?: boolean}>} */ (event).detail;
  if (xhr.status === 401) {
    location.reload();
  } else if (successful) {
    trouble.hidden = true;
  } else if (xhr.status) {
    const isProblem = xhr.getResponseHeader("Content-Type")?.includes("problem+json");
    showTrouble(isProblem ? JSON.parse(xhr.responseText).detail : offline);
  }
}

document.addEventListener("htmx:configRequest", (event) => {
  /** @type {CustomEvent} */ (event).detail.headers["X-CSRF-Token"] = csrfField().value;
});
document.addEventListener("htmx:afterRequest", afterRequest);
document.addEventListener("htmx:sendError", () => showTrouble(offline));
