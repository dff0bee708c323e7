// A rule or a table as its file has it.

import { h } from "./dom.js";

/** @import { Excerpt } from "./types.js" */

/** @param {Excerpt} source */
export function excerpt({ file, line, lines, marked }) {
  const numbered = lines.map((text, at) =>
    h("span", { "data-line": line + at, class: marked.includes(line + at) && "marked" }, `${text}\n`),
  );
  const listing = h("pre", { tabindex: 0 }, numbered);
  requestAnimationFrame(() => {
    const top = numbered[(marked[0] ?? line) - line]?.offsetTop ?? 0;
    if (top > listing.clientHeight - 40) listing.scrollTop = top - listing.clientHeight / 2;
  });
  return h("div", { class: "excerpt" }, h("code", {}, `${file}:${marked[0] ?? line}`), listing);
}
