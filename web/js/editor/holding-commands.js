// The editor's commands about holdings.

import { leaveFor } from "./record-actions.js";
import { session } from "./session.js";

const isHolding = () => session.isStored && session.base.kind === "holdings";

/** @type {Record<string, import("./types.js").Command>} */
export const HOLDING_COMMANDS = {
  addHolding: { run: () => leaveFor((titn) => `/staff/holdings/new?bib=${titn}`), when: () => session.isPublicTitle },
  copies: {
    label: "copies.open",
    keys: ["Ctrl+E"],
    run: () => leaveFor((titn) => `/staff/copies/${isHolding() ? "beside/" : ""}${titn}`),
    when: () => isHolding() || (session.isStored && session.base.kind === "bibs"),
  },
  moveHolding: {
    label: "copies.move",
    run: () => leaveFor((titn) => `/staff/copies/move?id=${titn}`),
    when: isHolding,
  },
};
