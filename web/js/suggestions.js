// Offers titles and headings under the search box. The box works the same without it.

/** @typedef {{text: string, kind: string, url: string}} Suggestion */

const PAUSE_MILLISECONDS = 120;

/** @param {HTMLElement} frame @param {HTMLInputElement} box */
function suggestIn(frame, box) {
  const list = document.createElement("ul");
  list.id = "suggestions";
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", frame.dataset.label ?? "");
  frame.append(list);
  box.setAttribute("role", "combobox");
  box.setAttribute("aria-autocomplete", "list");
  box.setAttribute("aria-controls", list.id);

  /** @type {Suggestion[]} */
  let shown = [];
  let chosen = -1;
  let asking = new AbortController();
  let pause = 0;

  /** @param {number} index */
  function choose(index) {
    chosen = index;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", String(at === index)));
    if (index < 0) {
      box.removeAttribute("aria-activedescendant");
    } else {
      box.setAttribute("aria-activedescendant", `suggestion-${index}`);
    }
  }

  /** @param {Suggestion[]} suggestions */
  function show(suggestions) {
    shown = suggestions;
    list.replaceChildren(...suggestions.map(option));
    list.hidden = suggestions.length === 0;
    box.setAttribute("aria-expanded", String(!list.hidden));
    choose(-1);
  }

  function stopAsking() {
    clearTimeout(pause);
    asking.abort();
  }

  function close() {
    stopAsking();
    show([]);
  }

  async function ask() {
    asking = new AbortController();
    const query = new URLSearchParams({ q: box.value, lang: document.documentElement.lang });
    try {
      const reply = await fetch(`/api/v1/suggestions?${query}`, { signal: asking.signal });
      show(reply.ok ? await reply.json() : []);
    } catch {
      // Overtaken by more typing, or offline: the search itself will say so.
    }
  }

  box.addEventListener("input", () => {
    stopAsking();
    choose(-1);
    pause = setTimeout(ask, PAUSE_MILLISECONDS);
  });
  box.addEventListener("blur", close);
  box.addEventListener("keydown", (event) => {
    if (list.hidden || event.isComposing) {
      return;
    }
    const picked = shown[chosen];
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const places = shown.length + 1;
      choose(((chosen + 1 + (event.key === "ArrowDown" ? 1 : shown.length)) % places) - 1);
    } else if (event.key === "Enter" && picked) {
      location.assign(picked.url);
    } else if (event.key === "Escape") {
      close();
    } else {
      return;
    }
    event.preventDefault();
  });
  show([]);
}

/** @param {Suggestion} suggestion @param {number} index */
function option(suggestion, index) {
  const item = document.createElement("li");
  const kind = document.createElement("span");
  item.id = `suggestion-${index}`;
  item.setAttribute("role", "option");
  kind.className = "quiet";
  kind.textContent = suggestion.kind;
  item.append(suggestion.text, " ", kind);
  // Keeps the focus in the box, whose blur would take the list away before the click.
  item.addEventListener("mousedown", (event) => event.preventDefault());
  item.addEventListener("click", () => location.assign(suggestion.url));
  return item;
}

const frame = document.querySelector(".suggesting");
const box = frame?.querySelector("input");
if (frame instanceof HTMLElement && box) {
  suggestIn(frame, box);
}
