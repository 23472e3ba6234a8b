// One spell of editing: the stored version that it rests on, and the copy of unsaved work in the browser.
import { draftAddress, dropDraft, keepDraft, listDrafts } from "../drafts.js";
import { notify, status, withdraw } from "./notices.js";
import { fieldOf, recordOf, rowsOf, untagged } from "./rows.js";
import { start, t } from "./start.js";
import { amend, change, current, doc } from "./store.js";

/** crypto.randomUUID is missing on a network that serves plain HTTP. */
function newToken() {
  const digits = [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0"));
  return digits.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

class Session {
  /** The stored version, or the worksheet of a new record. */
  base = start.opened;

  token = newToken();

  /** The record that there is no need to save. */
  #clean = "";

  #isKept = true;

  #isOver = false;

  /** Loads the record, or the unsaved work on it that a reload or a closed tab left behind. */
  open() {
    const rows = this.rest(start.opened);
    const wanted = new URLSearchParams(location.search).get("draft");
    const drafts = listDrafts(start.login).filter(({ kind }) => kind === this.base.kind);
    const draft =
      drafts.find(({ token, id }) => token === wanted && id === this.base.id) ??
      drafts.find(({ id }) => id !== 0 && id === this.base.id);
    amend({ rows });
    if (draft) {
      this.#recover(draft, draft.token === wanted);
    }
  }

  /**
   * @param {import("../drafts.js").Draft} draft
   * @param {boolean} isOwn whether it is this tab's; another tab may still be writing to any other
   */
  #recover(draft, isOwn) {
    const saved = this.base;
    this.token = isOwn ? draft.token : this.token;
    this.rest(draft.base);
    amend(draft.doc);
    if (!isOwn && this.#isKept) {
      dropDraft(start.login, draft.token);
    }
    notify("recovered", t("editor.recovered"), {
      label: t("editor.discardRecovered"),
      action: () => {
        withdraw("recovered");
        change({ rows: this.rest(saved.id ? saved : draft.base), following: undefined, text: undefined });
      },
    });
  }

  /**
   * Takes a version as the one that the editing rests on.
   * @param {import("./types.js").Opened} opened
   * @returns {import("./types.js").Row[]} its rows
   */
  rest(opened) {
    const rows = rowsOf(opened.record, opened.id !== 0);
    this.base = opened;
    this.#clean = JSON.stringify(recordOf(rows).record);
    return rows;
  }

  /**
   * Codes that fill themselves in an untouched worksheet are nothing to save.
   * @param {string} json the record once they are filled in
   */
  follow(json) {
    if (!this.base.id && !this.isDirty) {
      this.#clean = json;
    }
  }

  get isStored() {
    return this.base.id !== 0;
  }

  get isPublicTitle() {
    return this.isStored && this.base.kind === "bibs" && this.base.state !== "draft";
  }

  get isDirty() {
    return current().json !== this.#clean || Boolean(untagged(doc.rows));
  }

  /** Whether leaving the page now would lose typing. */
  get isAtRisk() {
    return this.isDirty && !this.#isKept && !this.#isOver;
  }

  /** Writes the local draft, or drops it when there is nothing unsaved. It runs at every change. */
  keep() {
    if (this.#isOver) {
      return;
    }
    const { base, token } = this;
    const main =
      doc.rows.find((row) => /^(245|852)$/.test(row.tag) && fieldOf(row)) ??
      doc.rows.find((row) => row.tag.startsWith("1") && fieldOf(row));
    const title = (main && fieldOf(main)?.subfields?.[0]?.value) ?? "";
    const draft = { token, kind: base.kind, id: base.id, title, time: Date.now(), base, doc };
    document.title = `${this.isDirty ? "• " : ""}${title || t("editor.title")} · Fitxa`;
    if (this.isDirty) {
      this.#isKept = keepDraft(start.login, draft);
      status(t("editor.unsaved"));
    } else {
      dropDraft(start.login, token);
    }
    if (this.isAtRisk) {
      notify("storage", t("editor.noStorage"), { grave: true });
    }
    const address = this.isDirty ? draftAddress(draft) : base.id ? `/staff/${base.kind}/${base.titn}` : undefined;
    if (address && address !== location.pathname + location.search) {
      history.replaceState(null, "", address);
    }
  }

  /** For a record that was deleted. */
  end() {
    this.#isOver = true;
    dropDraft(start.login, this.token);
  }
}

export const session = new Session();
