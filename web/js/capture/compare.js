// Records side by side: left and right go between them, F2 captures one, and a link that names a key answers to it.

document.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  const links = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("a.take, a[aria-keyshortcuts]"))];
  const columns = links.filter((link) => link.matches(".take"));
  const here = columns.findIndex((link) => link === document.activeElement);
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  const keyed = event.key === "F2" ? columns[here] : links.find((link) => link.ariaKeyShortcuts === event.key);
  if (step) {
    event.preventDefault();
    columns[Math.max(0, here + step)]?.focus();
  } else if (keyed) {
    event.preventDefault();
    keyed.click();
  }
});
