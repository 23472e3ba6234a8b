// The editor's commands about links between records.

import { module } from "./profile.js";
import { session } from "./session.js";
import { changeTitle } from "./title-change.js";

/** @type {Record<string, import("./types.js").Command>} */
export const LINK_COMMANDS = {
  changeTitle: { run: changeTitle, when: () => session.isStored && module.titleChange },
};
