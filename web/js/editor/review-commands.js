// The editor's commands about review and history.
import { byId } from "../dom.js";
import { hasComments, nextComment } from "./comments.js";
import { leaveFor } from "./record-actions.js";
import { session } from "./session.js";

const supervises = byId("content").dataset.supervises === "true";
const isUnderReview = () => session.isStored && session.base.kind !== "holdings" && session.base.state !== "draft";

/** @type {Record<string, import("./types.js").Command>} */
export const REVIEW_COMMANDS = {
  nextComment: { label: "comments.next", keys: ["Shift+F6"], run: nextComment, when: hasComments },
  history: {
    label: "comments.history",
    run: () => leaveFor((titn, kind) => `/staff/history/${kind}/${titn}`),
    when: () => session.isStored,
  },
  review: {
    label: "comments.review",
    run: () => leaveFor((titn, kind) => `/staff/review/${kind}/${titn}`),
    when: () => supervises && isUnderReview(),
  },
  merge: {
    label: "comments.merge",
    run: () => leaveFor((titn) => `/staff/merge/${titn}`),
    when: () => supervises && session.isPublicTitle,
  },
};
