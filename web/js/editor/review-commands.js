// The editor's commands about review and history.

/** @type {Record<string, import("./types.js").Command>} */
export const REVIEW_COMMANDS = {};
