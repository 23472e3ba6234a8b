// The staff's list page: the new-record dialog, and unsaved work.

import "./arrows.js";
import { button, byId, element } from "./dom.js";
import { draftAddress, dropDraft, listDrafts } from "./drafts.js";

const login = byId("content").dataset.login ?? "";
const dialog = /** @type {HTMLDialogElement} */ (byId("module-dialog"));

function showUnsaved() {
  const section = byId("unsaved");
  const { untitled = "", discard = "", confirm: question } = section.dataset;
  const drafts = listDrafts(login);
  section.hidden = drafts.length === 0;
  section.querySelector("ul")?.replaceChildren(
    ...drafts.map((draft) =>
      element(
        "li",
        {},
        element("a", { href: draftAddress(draft) }, draft.title || untitled),
        element("span", { class: "number quiet" }, new Date(draft.time).toLocaleString("sv").slice(0, 16)),
        button(discard, () => {
          if (confirm(question)) {
            dropDraft(login, draft.token);
            showUnsaved();
          }
        }),
      ),
    ),
  );
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (dialog.open) {
    return;
  }
  if (event.key === "F2") {
    event.preventDefault();
    const capture = event.shiftKey && document.getElementById("capture");
    if (capture) {
      const q = /** @type {HTMLInputElement} */ (document.querySelector(".search input")).value;
      location.assign(`/staff/capture?${new URLSearchParams({ q })}`);
    } else {
      dialog.showModal();
    }
  }
}

byId("new-record").addEventListener("click", () => dialog.showModal());
document.addEventListener("keydown", onKey);
window.addEventListener("storage", showUnsaved);
window.addEventListener("pageshow", showUnsaved);
showUnsaved();
