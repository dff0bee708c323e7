// The `project` section of the member file, which fills the title page of a report.

import { h } from "../common/dom.js";
import { textBox } from "../common/widgets.js";
import { say } from "../common/words.js";
import * as draft from "./draft.js";

/** @import { Entries } from "../common/types.js" */

const KEYS = "name designation organization client stage date prepared_by checked_by approved_by".split(" ");

/** @returns {Entries} */
function project() {
  const written = draft.member().project;
  return typeof written === "string" ? { name: written } : Array.isArray(written) ? {} : (written ?? {});
}

/**
 * @param {string} key
 * @param {string} text
 */
function write(key, text) {
  const entries = Object.entries({ ...project(), [key]: text }).filter(([, value]) => value !== "");
  draft.write("project", entries.length > 0 ? Object.fromEntries(entries) : "");
}

/** @param {boolean} open */
export function titlePage(open) {
  const rows = KEYS.map((key) => {
    const box = textBox(`project:${key}`, String(project()[key] ?? ""), (text) => write(key, text));
    return h("label", { class: "row" }, say(`project_${key}`), box);
  });
  return h("details", { class: "part project", open }, h("summary", {}, say("titlePage")), rows);
}
