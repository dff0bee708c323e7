// The first screen: all that can be checked.

import { h } from "../common/dom.js";
import { button } from "../common/widgets.js";
import { say } from "../common/words.js";

/** @import { Catalogue } from "../common/types.js" */

/**
 * @param {Catalogue} catalogue
 * @param {(kind: string) => void} choose
 */
export function kindIndex({ packs }, choose) {
  const sections = packs.map(({ title, documents, kinds }) => {
    const links = kinds.map(({ name, title }) =>
      h(
        "li",
        {},
        button(title, () => choose(name), { class: "link", "data-key": name }),
      ),
    );
    const basis = h("small", {}, documents.map((document) => document.designation).join(" · "));
    return kinds.length > 0 && h("section", {}, h("h3", {}, title), basis, h("ul", {}, links));
  });
  return h(
    "div",
    { class: "kinds" },
    h("h2", {}, say("chooseKind")),
    h("p", { class: "muted" }, say("orDrop")),
    h("div", {}, sections),
  );
}
