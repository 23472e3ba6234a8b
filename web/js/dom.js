/**
 * Makes an element. Children that are strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} name
 * @param {Record<string, string | number | boolean | undefined>} [attributes] false and undefined are left out
 * @param {...(Node | string | false | null | undefined)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(name, attributes = {}, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) {
    setAttribute(made, attribute, value);
  }
  made.append(...children.filter((child) => child instanceof Node || typeof child === "string"));
  return made;
}

/**
 * @param {Element} target
 * @param {string} name
 * @param {string | number | boolean | undefined} value false and undefined remove the attribute
 */
export function setAttribute(target, name, value) {
  const text = value === true ? "" : String(value);
  if (value === false || value === undefined) {
    target.removeAttribute(name);
  } else if (target.getAttribute(name) !== text) {
    target.setAttribute(name, text);
  }
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Record<string, string | number | boolean | undefined>} [attributes]
 */
export function button(label, action, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/**
 * An element that the page's template is known to have.
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @returns {HTMLInputElement} the field that holds the page's token against forged requests */
export function csrfField() {
  return /** @type {HTMLInputElement} */ (document.querySelector("input[name=csrf]"));
}

/** @type {WeakMap<Element, string>} */
const drawn = new WeakMap();

/**
 * Replaces an element's children, unless they were last drawn from the same data. Focus and scrolling then stay.
 * @param {Element} target
 * @param {unknown} data
 * @param {() => (Node | string)[]} draw
 */
export function redraw(target, data, draw) {
  const key = JSON.stringify(data) ?? "";
  if (drawn.get(target) !== key) {
    drawn.set(target, key);
    target.replaceChildren(...draw());
  }
}
