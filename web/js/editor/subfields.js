// Subfields as one line of text, «a»Title «c»Author, and back.
//
// A title may itself hold «a». An invisible mark after the « then says that it is text. Another invisible mark makes a
// delimiter of a code that is not a lower-case letter or a digit.

/** @typedef {import("./types.js").Subfield} Subfield */

export const LITERAL = "\u2060";
const ODD_CODE = "\u2063";
const DELIMITER = /«(?:([a-z0-9])|\u2063([^]))»/g;
const NEEDS_MARK = /«(?=\u2060|[a-z0-9]»|\u2063[^]»)/g;

/**
 * A subfield's place in the text: its delimiter runs from `start` to `from`, and its value from there to `to`.
 * @typedef {{code: string, start: number, from: number, to: number}} Span
 */

/** @param {string} code */
export function delimiter(code) {
  return `«${/^[a-z0-9]$/.test(code) ? "" : ODD_CODE}${code}»`;
}

/** @param {string} value */
export function literal(value) {
  return value.replace(NEEDS_MARK, `«${LITERAL}`);
}

/** @param {Subfield[]} subfields */
export function toText(subfields) {
  return subfields.map(({ code, value }) => delimiter(code) + literal(value)).join(" ");
}

/**
 * Text before the first delimiter is subfield a.
 * @param {string} text
 * @returns {Span[]}
 */
export function spans(text) {
  const found = [...text.matchAll(DELIMITER)].map((match) => ({
    code: match[1] ?? match[2],
    start: match.index,
    from: match.index + match[0].length,
    to: text.length,
  }));
  if (text.slice(0, found[0]?.start).trim()) {
    found.unshift({ code: "a", start: 0, from: 0, to: text.length });
  }
  found.slice(1).forEach(({ start }, i) => {
    found[i].to = start > found[i].from && text[start - 1] === " " ? start - 1 : start;
  });
  return found;
}

/**
 * @param {string} text
 * @param {number} offset
 * @returns {Span | undefined} the subfield that a caret there stands in
 */
export function spanAt(text, offset) {
  const all = spans(text);
  return all.findLast((span) => span.start < offset) ?? all[0];
}

/**
 * Every subfield, empty ones too. Spaces at the ends of a value go, unless `keep` has the value just so.
 * @param {string} text
 * @param {(subfield: Subfield) => boolean} [keep]
 * @returns {Subfield[]}
 */
export function fromText(text, keep = () => false) {
  return spans(text).map(({ code, from, to }) => {
    const value = text.slice(from, to).replaceAll(`«${LITERAL}`, "«");
    return { code, value: keep({ code, value }) ? value : value.trim() };
  });
}
