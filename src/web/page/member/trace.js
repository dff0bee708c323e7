// Follows a number down, step by step, to its table cell, its clause and the rule as written.

import { ask, follower } from "../common/api.js";
import { byKey, fill, h, markup, refill } from "../common/dom.js";
import { address } from "../common/place.js";
import { excerpt } from "../common/excerpt.js";
import { button, faultList, stated } from "../common/widgets.js";
import { say } from "../common/words.js";
import * as draft from "./draft.js";

/** @import { Step, StepLink } from "../common/types.js" */

export class Trace {
  /** @param {(path: string) => void} edit goes to an input's field */
  constructor(edit) {
    this.edit = edit;
    /** @type {{key: string, symbol?: string, title?: string}[]} the steps followed so far */
    this.trail = [];
    /** The `data-key` of what opened the pane. */
    this.opener = "";
    this.body = h("div", { class: "trace-body" });
    this.crumbs = h("nav", { "aria-label": say("trail") });
    const close = button("×", () => this.close(), { class: "quiet", "aria-label": say("close") });
    const attributes = { class: "trace", hidden: true, tabindex: -1, "aria-label": say("derivation") };
    this.element = h("aside", attributes, h("header", {}, this.crumbs, close), this.body);
    this.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.close();
      if (event.key === "Backspace" && this.trail.length > 1) this.go(this.trail.slice(0, -1));
    });
    this.load = follower(
      this.element,
      () => ask("step", { key: this.trail.at(-1)?.key }, JSON.stringify(draft.member())),
      (step) => this.show(step),
      (faults) => {
        this.showTrail();
        fill(this.body, faultList(faults.map((fault) => ({ ...fault, place: undefined }))));
      },
    );
  }

  /** @param {string} key */
  open(key) {
    this.opener = document.activeElement?.getAttribute("data-key") ?? "";
    this.element.hidden = false;
    this.go([{ key }]);
  }

  close() {
    const hadFocus = this.element.contains(document.activeElement);
    this.element.hidden = true;
    fill(this.body);
    if (hadFocus) byKey(document, this.opener)?.focus();
  }

  refresh() {
    if (!this.element.hidden) this.load();
  }

  /** @param {Trace["trail"]} trail */
  go(trail) {
    this.trail = trail;
    this.element.focus({ preventScroll: true });
    this.body.scrollTop = 0;
    this.load();
  }

  /** @param {string} key */
  follow(key) {
    const known = this.trail.findIndex((step) => step.key === key);
    this.go(known < 0 ? [...this.trail, { key }] : this.trail.slice(0, known + 1));
  }

  showTrail() {
    const crumbs = this.trail.map(({ key, symbol, title }, at) => {
      const attributes = {
        class: "link",
        "data-key": `crumb:${key}`,
        "aria-current": at === this.trail.length - 1 && "step",
      };
      return button(symbol ? markup(symbol) : (title ?? key), () => this.follow(key), attributes);
    });
    refill(this.crumbs, crumbs);
  }

  /**
   * @param {string} heading
   * @param {StepLink[]} links
   */
  links(heading, links) {
    const lines = links.map((link) =>
      button(stated(link), () => this.follow(link.key), { class: "line", "data-key": `step:${link.key}` }),
    );
    return links.length > 0 && h("section", {}, h("h3", {}, heading), h("div", { class: "results" }, lines));
  }

  /** @param {Step} step */
  show(step) {
    const { name, uses } = step;
    const { kind, edition } = draft.member();
    Object.assign(this.trail.at(-1) ?? {}, { symbol: step.symbol, title: step.title });
    this.showTrail();
    const worked = h("div", { class: "worked" }, markup(step.html));
    worked.addEventListener("click", (event) => {
      const link = event.target instanceof Element ? event.target.closest("a") : null;
      if (!link) return;
      event.preventDefault();
      if (step.targets[link.hash]) this.follow(step.targets[link.hash]);
    });
    const query = { pack: kind.split(".")[0], edition, key: step.rule };
    const toRule = step.rule && h("a", { href: address("rules", query) }, say("openRule"));
    refill(
      this.body,
      worked,
      step.role === "input" &&
        h(
          "p",
          {},
          button(say("toField"), () => this.edit(name), { "data-key": "to-field" }),
        ),
      this.links(say("uses"), uses),
      h("section", {}, h("h3", {}, say("asWritten"), toRule), step.sources.map(excerpt)),
      this.links(say("usedBy"), step.used_by),
    );
  }
}
