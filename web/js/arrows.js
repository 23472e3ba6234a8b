// Up and down lead from a page's search box through its results.

document.addEventListener("keydown", (event) => {
  if ((event.key === "ArrowDown" || event.key === "ArrowUp") && !document.querySelector("dialog[open]")) {
    const results = document.querySelector("#results [data-stop]")
      ? "#results [data-stop]"
      : "#results a:not(.do a, .aside)";
    const stops = /** @type {HTMLElement[]} */ ([
      ...document.querySelectorAll(`.search input[type=search], ${results}`),
    ]);
    const here = stops.findIndex((stop) => stop === document.activeElement);
    if (here >= 0) {
      event.preventDefault();
      stops[here + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    }
  }
});
