// Sends the chosen file in parts, and then the form, which asks for its preview.

import { byId, csrfField } from "./dom.js";

const form = /** @type {HTMLFormElement} */ (byId("upload"));
const chooser = /** @type {HTMLInputElement} */ (byId("file"));
const sent = /** @type {HTMLProgressElement} */ (byId("sent"));
const offline = document.querySelector("meta[name=offline]")?.getAttribute("content") ?? "";

/** Kept while the same file is chosen, so that another try goes on from the part that failed. */
let upload = /** @type {{id: number, part: number, next: number} | undefined} */ (undefined);

/**
 * @param {string} method
 * @param {string} path
 * @param {URLSearchParams | Blob} body
 */
async function send(method, path, body) {
  const reply = await fetch(path, { method, body, headers: { "X-CSRF-Token": csrfField().value } }).catch(() => {
    throw new Error(offline);
  });
  if (!reply.ok) {
    throw new Error((await reply.json().catch(() => ({ detail: offline }))).detail);
  }
  return reply;
}

/** @param {File} file */
async function sendAll(file) {
  const about = new URLSearchParams({ name: file.name, size: String(file.size) });
  const own = (upload ??= { ...(await (await send("POST", "/staff/import", about)).json()), next: 0 });
  sent.max = file.size;
  for (; own.next * own.part < file.size; own.next++) {
    sent.value = own.next * own.part;
    const part = file.slice(sent.value, sent.value + own.part, "application/octet-stream");
    await send("PUT", `/staff/import/${own.id}/${own.next}`, part);
  }
  form.action = `/staff/import/${own.id}/preview`;
  form.submit();
}

chooser.addEventListener("change", () => (upload = undefined));
window.addEventListener("pageshow", () => {
  upload = undefined;
  sent.hidden = true;
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const file = chooser.files?.[0];
  if (file && sent.hidden) {
    const refusal = byId("refusal");
    refusal.hidden = true;
    sent.hidden = false;
    sendAll(file).catch((/** @type {Error} */ error) => {
      refusal.textContent = error.message;
      refusal.hidden = false;
      sent.hidden = true;
    });
  }
});
