// The coloured copy of a row's text, with its codes and its underlined findings.
import { element } from "../dom.js";
import { filledSpans, isControl } from "./rows.js";
import { spans } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */
/** @typedef {import("./types.js").Finding} Finding */

/**
 * @param {Row} row
 * @param {import("./types.js").Place} place
 * @returns {[number, number]} the part of the row's text that a finding points at
 */
export function rangeOf(row, place) {
  if (place.first >= 0 && isControl(row.tag)) {
    return [place.first, place.last + 1];
  }
  const span = place.subfield >= 0 ? filledSpans(row)[place.subfield] : undefined;
  return span ? [span.to > span.from ? span.from : span.start, span.to] : [0, row.text.length];
}

/**
 * @param {Row} row
 * @param {Finding[]} findings
 * @returns {(Node | string)[]}
 */
export function mirrored(row, findings) {
  const { text } = row;
  const ranges = [
    ...(isControl(row.tag) ? [] : spans(text)).map(({ start, from }) => ({ name: "code", from: start, to: from })),
    ...spans(text).flatMap(({ code, from, to }) => (code === "0" ? [{ name: "link", from, to }] : [])),
    ...findings
      .filter(({ place }) => !place.indicator)
      .map(({ place, severity }) => {
        const [from, to] = rangeOf(row, place);
        return { name: severity, from, to };
      }),
  ];
  const cuts = [...new Set([0, text.length, ...ranges.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, i) => {
    const names = new Set(ranges.filter(({ from, to }) => from <= cuts[i] && end <= to).map(({ name }) => name));
    if (names.has("error")) {
      names.delete("warning");
    }
    const piece = text.slice(cuts[i], end);
    return names.size ? element("span", { class: [...names].join(" ") }, piece) : piece;
  });
}

/**
 * @param {Finding[]} findings
 * @returns {string | undefined} the gravest severity among them
 */
export function gravest(findings) {
  return findings.some(({ severity }) => severity === "error") ? "error" : findings[0]?.severity;
}
