// A three-way merge of two people's changes to one record, field by field.
import { lineOf } from "./lines.js";
import { isFixed } from "./rows.js";

/** @typedef {import("./types.js").Row} Row */

/**
 * One field in both versions. `take` is whose row goes into the merged record; in a `clash` a person chooses.
 * @typedef {object} Step
 * @property {Row} [mine]
 * @property {Row} [theirs]
 * @property {"same" | "mine" | "theirs" | "blend" | "clash"} take
 * @property {Row} [blend] a fixed field in which each changed other positions
 */

/**
 * @param {Row[]} base the version that both started from
 * @param {Row[]} mine
 * @param {Row[]} theirs
 * @returns {Step[]} in my order, with what I lack after the field that precedes it in theirs
 */
export function merge(base, mine, theirs) {
  const myBase = match(mine, base);
  const theirBase = match(theirs, base);
  const byBase = new Map([...theirBase].map(([row, old]) => [old, row]));
  const addedByBoth = match(
    mine.filter((row) => !myBase.has(row)),
    theirs.filter((row) => !theirBase.has(row)),
    (row) => isSingle(row.tag),
  );
  const steps = mine.map((row) => {
    const old = myBase.get(row);
    return step(old, row, old ? byBase.get(old) : addedByBoth.get(row));
  });
  let at = 0;
  for (const row of theirs) {
    const known = steps.findIndex((each) => each.theirs === row);
    if (known < 0) {
      // Fields that we both added in one place go by their tags.
      while (steps[at]?.take === "mine" && !steps[at].theirs && (steps[at].mine?.tag ?? "") <= row.tag) {
        at++;
      }
      steps.splice(at, 0, step(theirBase.get(row), undefined, row));
    }
    at = (known < 0 ? at : known) + 1;
  }
  return steps;
}

/** @param {string} tag whether two different new fields with this tag must be versions of one */
const isSingle = (tag) => /^(LDR|008|040|1..|245)$/.test(tag);

/**
 * @param {Row | undefined} old
 * @param {Row | undefined} mine
 * @param {Row | undefined} theirs
 * @returns {Step}
 */
function step(old, mine, theirs) {
  const [before, my, their] = [old, mine, theirs].map((row) => row && lineOf(row));
  const take = my === their ? "same" : their === before ? "mine" : my === before ? "theirs" : "clash";
  const blend = take === "clash" && old && mine && theirs ? blended(old, mine, theirs) : undefined;
  return { mine, theirs, take: blend ? "blend" : take, blend };
}

/**
 * @param {Row} old
 * @param {Row} mine
 * @param {Row} theirs
 * @returns {Row | undefined}
 */
function blended(old, mine, theirs) {
  if (!isFixed(old.tag) || mine.text.length !== old.text.length || theirs.text.length !== old.text.length) {
    return undefined;
  }
  /** @type {(row: Row) => number[]} */
  const changes = (row) => [...row.text].flatMap((c, i) => (c === old.text[i] ? [] : [i]));
  const theirChanges = changes(theirs).filter((i) => theirs.text[i] !== mine.text[i]);
  // Changes close together may lie in one date or code.
  if (changes(mine).some((i) => theirChanges.some((j) => Math.abs(i - j) < 4))) {
    return undefined;
  }
  return { ...mine, text: [...mine.text].map((c, i) => (theirChanges.includes(i) ? theirs.text[i] : c)).join("") };
}

/**
 * Pairs each row with its counterpart: an identical one, or else the likest that is left with its tag.
 * @param {Row[]} rows
 * @param {Row[]} others
 * @param {(row: Row) => boolean} [mayDiffer]
 * @returns {Map<Row, Row>}
 */
function match(rows, others, mayDiffer = () => true) {
  /** @type {Map<Row, Row>} */
  const pairs = new Map();
  const left = new Set(others);
  const candidates = rows.flatMap((row) =>
    others
      .filter((other) => other.tag === row.tag)
      .map((other) => ({ row, other, likeness: likeness(lineOf(row), lineOf(other)) }))
      .filter(({ likeness }) => likeness === Infinity || mayDiffer(row)),
  );
  for (const { row, other } of candidates.sort((a, b) => (a.likeness === b.likeness ? 0 : b.likeness - a.likeness))) {
    if (!pairs.has(row) && left.delete(other)) {
      pairs.set(row, other);
    }
  }
  return pairs;
}

/**
 * @param {string} one
 * @param {string} other
 * @returns {number} how many characters they share at the start and at the end
 */
function likeness(one, other) {
  if (one === other) {
    return Infinity;
  }
  const shortest = Math.min(one.length, other.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && one[head] === other[head]) {
    head++;
  }
  while (head + tail < shortest && one.at(-1 - tail) === other.at(-1 - tail)) {
    tail++;
  }
  return head + tail;
}
