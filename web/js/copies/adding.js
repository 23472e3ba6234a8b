// The short form. A scanner types faster than the server answers, so each barcode leaves the box at once and waits its turn.
import { button, byId, csrfField, element } from "../dom.js";
import { refreshList } from "./choosing.js";

/** @typedef {{barcode: string, id: number, refusal: string}} Added */
/** @typedef {Record<string, string>} Fields */

const MOST_AT_ONCE = 100;
const form = /** @type {HTMLFormElement | null} */ (document.querySelector("form#add"));
const words = form?.dataset ?? {};
/** @type {number[]} */
const added = [];
let queue = Promise.resolve();
let waiting = 0;

/** @param {string} name */
const box = (name) => /** @type {HTMLInputElement} */ (form?.elements.namedItem(name));

/** @returns {Fields} */
const fields = () =>
  Object.fromEntries(
    ["library", "branch", "shelfmark", "statement", "note", "staffNote"].map((name) => [name, box(name)?.value ?? ""]),
  );

/** Whoever scans is looking at the books. */
function beep() {
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 220 });
  tone.connect(new GainNode(audio, { gain: 0.3 })).connect(audio.destination);
  tone.addEventListener("ended", () => audio.close());
  tone.start();
  tone.stop(audio.currentTime + 0.25);
}

/**
 * The line stays until it is dismissed, whatever is scanned next.
 * @param {string} text
 * @param {() => void} [again]
 */
function showRefusal(text, again) {
  const close = () => {
    line.remove();
    box("barcode").focus();
  };
  const line = element(
    "p",
    { class: "fault" },
    element("span", {}, `${words.notAdded} ${text}`),
    again &&
      button(words.again ?? "", () => {
        close();
        again();
      }),
    button(words.dismiss ?? "", close),
  );
  byId("refused").prepend(line);
}

/**
 * @param {Fields} copy
 * @param {string[]} barcodes
 * @returns {Promise<Added[] | string>} what became of each, or why nothing is known
 */
async function post(copy, barcodes) {
  const offline = document.querySelector("meta[name=offline]")?.getAttribute("content") ?? "";
  try {
    const reply = await fetch(words.url ?? "", {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRF-Token": csrfField().value },
      body: JSON.stringify({ ...copy, barcodes }),
      signal: AbortSignal.timeout(30_000),
    });
    const answer = await reply.json();
    return reply.ok ? answer : reply.status === 401 ? (words.loggedOut ?? "") : (answer.detail ?? offline);
  } catch {
    return offline;
  }
}

/**
 * @param {Fields} copy
 * @param {string[]} barcodes
 */
async function send(copy, barcodes) {
  const answer = await post(copy, barcodes);
  waiting--;
  if (typeof answer === "string") {
    showRefusal(`${barcodes.filter(Boolean).join(", ")} ${answer}`, () => enqueue(copy, barcodes));
    beep();
    return;
  }
  added.push(...answer.map(({ id }) => id).filter(Boolean));
  const refusals = new Set(answer.map(({ refusal }) => refusal).filter(Boolean));
  refusals.forEach((refusal) => showRefusal(refusal));
  if (refusals.size) {
    beep();
  }
  if (added.length) {
    byId("added").textContent = words.added?.replace("{0}", String(added.length)) ?? "";
  }
  if (!waiting) {
    await refreshList(added.slice(-MOST_AT_ONCE));
  }
}

/**
 * @param {Fields} copy
 * @param {string[]} barcodes
 */
function enqueue(copy, barcodes) {
  for (let at = 0; at < barcodes.length; at += MOST_AT_ONCE) {
    waiting++;
    queue = queue.then(() => send(copy, barcodes.slice(at, at + MOST_AT_ONCE)));
  }
}

/** @param {SubmitEvent} event */
function onSubmit(event) {
  event.preventDefault();
  const barcodes = box("barcode")
    .value.split(/[,;]/)
    .filter((barcode) => barcode.trim());
  enqueue(fields(), barcodes.length ? barcodes : Array(box("count").valueAsNumber).fill(""));
  box("barcode").value = "";
  box("count").value = "1";
  box("barcode").focus();
  try {
    sessionStorage.setItem(`branch ${box("library").value}`, box("branch").value);
  } catch {
    // The branch is then typed again for the next title.
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { target } = event;
  if (event.key !== "Enter" || event.isComposing || !(target instanceof HTMLInputElement)) {
    return;
  }
  event.preventDefault();
  if (event.ctrlKey || event.metaKey || target.name === "count" || (target.name === "barcode" && target.value.trim())) {
    form?.requestSubmit();
  } else if (target.name !== "barcode") {
    const order = ["branch", "shelfmark", "statement"].map(box).filter(Boolean);
    const next = (order.includes(target) && order[order.indexOf(target) + 1]) || box("barcode");
    next.focus();
    next.select();
  } else if (!waiting) {
    // Some scanners send Enter twice, which must not add a copy without a barcode.
    byId("added").textContent = words.noBarcode ?? "";
  }
}

/** @param {ClipboardEvent} event a column of barcodes, which the box would run together */
function onPaste(event) {
  const lines =
    event.clipboardData
      ?.getData("text")
      .trim()
      .split(/\s*[\r\n\t]\s*/) ?? [];
  if (lines.length > 1) {
    event.preventDefault();
    const { selectionStart, selectionEnd } = box("barcode");
    box("barcode").setRangeText(lines.join(", "), selectionStart ?? 0, selectionEnd ?? 0, "end");
  }
}

if (form) {
  form.addEventListener("submit", onSubmit);
  form.addEventListener("keydown", onKey);
  box("barcode").addEventListener("paste", onPaste);
  window.addEventListener("beforeunload", (event) => waiting && event.preventDefault());
  const hasCopies = Boolean(box("branch").value || box("shelfmark").value);
  try {
    box("branch").value ||= sessionStorage.getItem(`branch ${box("library").value}`) ?? "";
  } catch {
    // Storage is switched off.
  }
  box(hasCopies ? "barcode" : box("branch").value ? "shelfmark" : "branch").focus();
}
