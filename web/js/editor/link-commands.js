// The editor's commands about links between records.
import { merger, monographicIssue, otherCarrier, split } from "./guided.js";
import { linkDocument, linkSearch } from "./linking.js";
import { answerLinks, offerRemoval } from "./other-side.js";
import { module } from "./profile.js";
import { onSaved } from "./saving.js";
import { session } from "./session.js";
import { changeTitle } from "./title-change.js";

const isTitle = () => session.base.kind === "bibs";
const isStoredSerial = () => session.isStored && module.titleChange;

/** @type {Record<string, import("./types.js").Command>} */
export const LINK_COMMANDS = {
  link: { keys: ["Ctrl+L"], label: "linking.link", run: linkDocument, inGrid: true, when: isTitle },
  linkSearch: { label: "linking.toSearch", run: linkSearch, inGrid: true, when: isTitle },
  answerLinks: { label: "linking.answer", run: answerLinks, when: () => session.isPublicTitle },
  changeTitle: { run: changeTitle, when: isStoredSerial },
  merger: { label: "linking.merger", run: merger, when: isStoredSerial },
  split: { label: "linking.split", run: split, when: isStoredSerial },
  otherCarrier: { label: "linking.carrier", run: otherCarrier, when: isStoredSerial },
  monographicIssue: { label: "linking.issue", run: monographicIssue, when: isStoredSerial },
};

onSaved(offerRemoval);
