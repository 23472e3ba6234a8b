import { csrfField } from "../dom.js";
import { language, t } from "./start.js";

const PATIENCE_MS = 20_000;

/** A request that failed. `status` is 0 when no answer came. */
export class Trouble extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may succeed later by itself. */
  get passing() {
    return this.status === 0 || this.status > 500;
  }

  /** What to tell the cataloguer. */
  get told() {
    return this.passing && this.message !== t("editor.offline") ? `${this.message} ${t("editor.kept")}` : this.message;
  }

  /** Whether logging in again would cure it. */
  get loggedOut() {
    return this.status === 401;
  }
}

/**
 * @param {unknown} thrown
 * @returns {Trouble} anything else is a fault of the editor, and is thrown on
 */
export function troubleOf(thrown) {
  if (thrown instanceof Trouble) {
    return thrown;
  }
  throw thrown;
}

/**
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body]
 * @returns {Promise<T>}
 */
export async function ask(method, path, body) {
  const token = csrfField().value;
  let status = 0;
  let reply;
  try {
    const response = await fetch(`${path}${path.includes("?") ? "&" : "?"}lang=${language}`, {
      method,
      headers: { "X-CSRF-Token": token, ...(body ? { "Content-Type": "application/json" } : {}) },
      body: body ? JSON.stringify(body) : undefined,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    reply = response.status === 204 ? undefined : await response.json();
    status = response.status;
    if (status === 403) {
      await renewToken();
    }
  } catch {
    throw new Trouble(0, t("editor.offline"));
  }
  if (status === 403 && csrfField().value !== token) {
    return ask(method, path, body);
  }
  if (status >= 400) {
    throw new Trouble(status, reply?.detail ?? t("editor.offline"));
  }
  return reply;
}

/** The token's cookie may have gone with the login, or been replaced by a login in another tab. */
async function renewToken() {
  const form = new DOMParser().parseFromString(await (await fetch("/login")).text(), "text/html");
  csrfField().value = form.querySelector("input[name=csrf]")?.getAttribute("value") ?? csrfField().value;
}

/**
 * Logs in without leaving the page.
 * @param {string} login
 * @param {string} password
 * @returns {Promise<string>} what went wrong, or nothing
 */
export async function logIn(login, password) {
  try {
    await renewToken();
    const response = await fetch(`/login?lang=${language}`, {
      method: "POST",
      headers: { "X-CSRF-Token": csrfField().value },
      body: new URLSearchParams({ login, password }),
      redirect: "manual",
    });
    if (response.type === "opaqueredirect") {
      return "";
    }
    return response.status === 401 ? t("editor.wrongPassword") : (await response.json()).detail;
  } catch {
    return t("editor.offline");
  }
}
