// The module's tags, with those that the record uses marked. It is one stop for Tab; the arrows move within it.
import { button, byId, element, redraw, setAttribute } from "../dom.js";
import { goToTag } from "./fields.js";
import { labelOf, module, nameOf } from "./profile.js";
import { LEADER } from "./rows.js";
import { t } from "./start.js";
import { caret, current, rowByKey } from "./store.js";
import { inTextMode, toggleTextMode } from "./text-mode.js";

const tree = byId("tree");

export function drawTree() {
  const used = new Set([LEADER, ...current().filled.map(({ tag }) => tag)]);
  const tags = [LEADER, ...[...new Set([...module.tags, ...used])].filter((tag) => tag !== LEADER).sort()];
  byId("tree-title").textContent = module.label;
  redraw(tree, [module.id, tags], () => tags.map(branch));
  const typedIn = rowByKey(caret?.key)?.tag ?? "";
  const here = tags.includes(typedIn) ? typedIn : LEADER;
  tree.querySelectorAll("button").forEach((item, i) => {
    if (
      tags[i] === here &&
      !item.hasAttribute("aria-current") &&
      tree.parentElement?.scrollHeight !== tree.parentElement?.clientHeight
    ) {
      item.scrollIntoView({ block: "nearest" });
    }
    item.classList.toggle("used", used.has(tags[i]));
    setAttribute(item, "aria-description", used.has(tags[i]) && t("editor.used"));
    setAttribute(item, "aria-current", tags[i] === here && "true");
    setAttribute(item, "tabindex", tags[i] === here ? 0 : -1);
  });
}

/** @param {string} tag */
function branch(tag) {
  const go = () => {
    if (inTextMode()) {
      toggleTextMode();
    }
    goToTag(tag);
  };
  const item = button("", go, { title: labelOf(tag), "data-tag": tag });
  item.append(element("b", {}, nameOf(tag)), tag === LEADER ? "" : element("span", {}, ` ${labelOf(tag)}`));
  return item;
}

tree.addEventListener("keydown", (event) => {
  const here = /** @type {HTMLElement} */ (event.target);
  const next = {
    ArrowDown: here.nextElementSibling,
    ArrowUp: here.previousElementSibling,
    Home: tree.firstElementChild,
    End: tree.lastElementChild,
  }[event.key];
  if (next instanceof HTMLElement) {
    event.preventDefault();
    next.focus();
  }
});
