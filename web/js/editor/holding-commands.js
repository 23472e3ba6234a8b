// The editor's commands about holdings.

import { leaveFor } from "./record-actions.js";
import { session } from "./session.js";

/** @type {Record<string, import("./types.js").Command>} */
export const HOLDING_COMMANDS = {
  addHolding: { run: () => leaveFor((titn) => `/staff/holdings/new?bib=${titn}`), when: () => session.isPublicTitle },
};
