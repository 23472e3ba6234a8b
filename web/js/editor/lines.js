// A whole record as text, a field a line. It writes `T245 10 «a»…`, and reads that, `T245 10 $a…` and .mrk.
import { LEADER, SYSTEM_TAGS, hashed, isControl, isFixed, newKey } from "./rows.js";
import { toText } from "./subfields.js";

/** @typedef {import("./types.js").Row} Row */

const CONTROL = /^\s*(?:(=)|T)?(LDR|00[0-9])(?:\s+(.*))?$/i;
const DATA = /^\s*(?:(=)([0-9A-Za-z]{3}) {1,2}|T([0-9A-Za-z]{3})[ \t]?|([0-9]{3})[ \t]?)([^$«‡ǂ|]{0,6})([$«‡ǂ|].*)$/;
const UNCODED = /^\s*T([0-9]{3})(?:\s+([0-9#_\\]{2})(?=\s|$))?\s*(.*)$/;
const MNEMONIC = /\{(dollar|bsol|lcub|rcub|num)\}/g;

/** @type {Record<string, string>} */
const MNEMONICS = { dollar: "$", bsol: "\\", lcub: "{", rcub: "}", num: "#" };

/** @param {Row} row */
export function lineOf({ tag, ind1, ind2, text }) {
  const name = tag === LEADER ? LEADER : `T${tag}`;
  const body = text.replace(/[\r\n]+/g, " ");
  if (tag.length < 3) {
    return body;
  }
  return isControl(tag) ? `${name} ${body}` : `${name} ${hashed(ind1 + ind2)} ${body}`;
}

/** @param {string} text whether it starts with a field, and so should make rows when pasted */
export function startsWithField(text) {
  const line = text.trimStart().split(/\r\n|[\r\n]/)[0];
  return /^(=|T00|LDR)/.test(line)
    ? Boolean(parseLine(line))
    : /^T?[0-9]{3}\b.{0,6}[$«‡ǂ|][a-z0-9]/.test(line) && DATA.test(line);
}

/** @param {string} text whether it is .mrk with mnemonics that only the server knows */
export function hasRareMnemonics(text) {
  return /^\s*=/.test(text) && /\{[^{}\s]+\}/.test(text.replace(MNEMONIC, ""));
}

/**
 * A line that is no field becomes a row without a tag, so that nothing typed is lost; an indented one continues the
 * field above.
 * @param {string} text
 * @returns {Row[]}
 */
export function parseLines(text) {
  /** @type {Row[]} */
  const rows = [];
  for (const line of text.replace(/^\ufeff/, "").split(/\r\n|[\r\n]/)) {
    const row = parseLine(line);
    const above = rows.at(-1);
    if (row) {
      rows.push(row);
    } else if (above && /^\s+\S/.test(line)) {
      above.text += ` ${line.trim()}`;
    } else if (line.trim()) {
      rows.push({ key: newKey(), tag: "", ind1: " ", ind2: " ", text: line.trim() });
    }
  }
  return rows.filter((row) => !SYSTEM_TAGS.includes(row.tag));
}

/**
 * @param {string} line
 * @returns {Row | undefined}
 */
function parseLine(line) {
  const control = CONTROL.exec(line);
  if (control) {
    const [, isMrk, name, value = ""] = control;
    const tag = name.toUpperCase();
    const plain = isMrk ? unescaped(value.replaceAll("\\", " ")) : value;
    return row(tag, "", isFixed(tag) ? hashed(plain.replace(/[\\^]/g, " ")) : plain);
  }
  const data = DATA.exec(line);
  if (data && /^[0-9a-z#_\\]?\s*[0-9a-z#_\\]?$/.test(data[5].trim())) {
    return row(data[2] ?? data[3] ?? data[4], data[5], data[6].startsWith("«") ? data[6] : codedText(data[6]));
  }
  const uncoded = UNCODED.exec(line);
  return uncoded ? row(uncoded[1], uncoded[2] ?? "", uncoded[3]) : undefined;
}

/**
 * @param {string} tag
 * @param {string} indicators as they stood between the tag and the text
 * @param {string} text
 * @returns {Row}
 */
function row(tag, indicators, text) {
  const marks = indicators.replace(/\s/g, "");
  // A lone indicator is the second when a blank stands where the first would be.
  const pair = marks.length === 1 && /^\s/.test(indicators) ? ` ${marks}` : marks;
  const [ind1, ind2] = pair.padEnd(2).replace(/[#_\\]/g, " ");
  return { key: newKey(), tag, ind1, ind2, text };
}

/**
 * Turns `$aTitle$cAuthor` into the editor's text. The first character is the delimiter.
 * @param {string} text
 */
export function codedText(text) {
  const parts = text.slice(1).split(new RegExp(`[${text[0]}](?=[a-z0-9])`));
  return toText(parts.map((part) => ({ code: part[0] ?? "a", value: unescaped(part.slice(1)).trim() })));
}

/** @param {string} text */
function unescaped(text) {
  return text.replace(MNEMONIC, (_, name) => MNEMONICS[name]);
}

/**
 * The rows of a text in text mode. A line that has not changed gives its old row, which may hold what text cannot.
 * @param {string} text
 * @param {Row[]} old
 */
export function reparsed(text, old) {
  /** @type {Map<string, Row[]>} */
  const byLine = new Map();
  old.forEach((each) => byLine.set(lineOf(each), [...(byLine.get(lineOf(each)) ?? []), each]));
  const rows = parseLines(text).map((each) => byLine.get(lineOf(each))?.shift() ?? each);
  const leader = rows.find((each) => each.tag === LEADER) ?? old[0];
  return [leader, ...rows.filter((each) => each !== leader)];
}
