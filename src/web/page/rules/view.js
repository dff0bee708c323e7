// The rules of a pack: a list to search by name, words or clause, and one rule in full.

import { ask, follower } from "../common/api.js";
import { fill, h, refill } from "../common/dom.js";
import { Pages, stepThrough } from "../common/listing.js";
import { address, amend, place } from "../common/place.js";
import { excerpt } from "../common/excerpt.js";
import { faultList, labelled, options, searchBox, select } from "../common/widgets.js";
import { say } from "../common/words.js";
import { chosenPack } from "./pack.js";

/** @import { Catalogue, Rule, RuleLink } from "../common/types.js" */

/** @param {Rule["tables"][number]} table */
function printed({ citation, headings, rows }) {
  const lines = rows.map((cells, line) =>
    h(
      "tr",
      {},
      cells.map((text) => h(line < headings ? "th" : "td", {}, text)),
    ),
  );
  return h("section", {}, h("h3", {}, citation), h("div", { class: "grid", tabindex: 0 }, h("table", {}, lines)));
}

export class RulesView {
  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
    /** @type {RuleLink[]} */
    this.found = [];
    this.pages = new Pages(() => this.draw());
    this.pickers = h("span", { class: "pickers" });
    this.search = searchBox(say("searchRules"), (search) => {
      amend({ search, key: "" });
      this.pages.reset();
      this.list();
    });
    this.index = h("nav", { class: "index", "aria-label": say("rules"), keydown: stepThrough("a") });
    this.rule = h("article", { class: "rule" });
    const split = h("div", { class: "split" }, this.index, this.rule);
    this.element = h("div", { class: "view rules" }, h("div", { class: "tools" }, this.pickers, this.search), split);
    this.list = follower(
      this.index,
      () => ask("rules", { ...this.book(), search: place().query.search }),
      ({ rules }) => {
        this.found = rules;
        this.draw();
        this.open();
      },
      (faults) => fill(this.index, faultList(faults)),
    );
    this.open = follower(
      this.rule,
      async () => this.key() && ask("rule", { ...this.book(), key: this.key() }),
      (rule) => (rule ? this.show(rule) : fill(this.rule)),
      (faults) => fill(this.rule, faultList(faults)),
    );
  }

  book() {
    const { name, editions } = chosenPack(this.catalogue);
    return {
      pack: name,
      edition: (editions.find((own) => own.name === place().query.edition) ?? editions[0])?.name ?? "",
    };
  }

  key() {
    return place().query.key ?? this.found[0]?.key;
  }

  /** @param {Catalogue} catalogue */
  refresh(catalogue) {
    this.catalogue = catalogue;
    const { pack, edition } = this.book();
    const { search } = place().query;
    if (this.search.value !== (search ?? "")) this.search.value = search ?? "";
    refill(
      this.pickers,
      labelled(
        say("pack"),
        select("pack", options(catalogue.packs), pack, (pack) => (location.hash = address("rules", { pack }))),
      ),
      labelled(
        say("edition"),
        select("edition", options(chosenPack(catalogue).editions), edition, (edition) => {
          location.hash = address("rules", { ...place().query, edition });
        }),
      ),
    );
    return this.list();
  }

  /**
   * @param {RuleLink} link
   * @param {boolean} isCurrent
   */
  link({ key, name, sort_text, title, citation }, isCurrent) {
    const attributes = {
      href: address("rules", { ...place().query, ...this.book(), key }),
      "data-key": key,
      "aria-current": isCurrent && "true",
    };
    return h(
      "a",
      { class: "entry", ...attributes },
      h("span", {}, title),
      h("small", {}, h("code", {}, name), ` · ${sort_text}`, citation && ` · ${citation}`),
    );
  }

  draw() {
    const { shown, footer } = this.pages.of(this.found);
    refill(
      this.index,
      shown.map((link) => this.link(link, link.key === this.key())),
      footer,
    );
  }

  /**
   * @param {string} heading
   * @param {RuleLink[]} links
   */
  links(heading, links) {
    return (
      links.length > 0 &&
      h(
        "section",
        {},
        h("h3", {}, heading),
        h(
          "div",
          { class: "entries" },
          links.map((link) => this.link(link, false)),
        ),
      )
    );
  }

  /** @param {Rule} rule */
  show(rule) {
    const isFollowed = this.rule.contains(document.activeElement);
    const lines = rule.formula.map(({ text, citation, basis }) =>
      h("div", {}, h("code", {}, text), h("small", {}, citation), basis && h("small", { class: "doubt" }, basis)),
    );
    const heading = h("h2", { tabindex: -1 }, rule.formula.at(-1)?.text === rule.title ? rule.name : rule.title);
    fill(
      this.rule,
      heading,
      h("p", { class: "muted" }, h("code", {}, rule.name), [
        ` · ${rule.sort_text}`,
        rule.citation && ` · ${rule.citation}`,
        ` · ${rule.basis}`,
      ]),
      h("p", { class: "muted" }, h("code", {}, rule.kinds.join(", "))),
      rule.help && h("p", {}, rule.help),
      rule.formula.length > 0 && h("div", { class: "formula" }, lines),
      rule.tables.map(printed),
      this.links(say("uses"), rule.uses),
      this.links(say("usedBy"), rule.used_by),
      h("section", {}, h("h3", {}, say("asWritten")), rule.sources.map(excerpt)),
    );
    if (isFollowed) heading.focus();
  }
}
