// What long lists share: showing a part at a time, filtering by a group, and the arrow keys.

import { h } from "./dom.js";
import { button } from "./widgets.js";
import { say } from "./words.js";

const PAGE = 200;

export class Pages {
  /** @param {() => void} draw */
  constructor(draw) {
    this.draw = draw;
    this.limit = PAGE;
  }

  reset() {
    this.limit = PAGE;
  }

  /**
   * @template T
   * @param {T[]} all
   */
  of(all) {
    const more = () => {
      this.limit *= 2;
      this.draw();
    };
    const rest = button(`${say("more")} (${all.length - this.limit})`, more, { "data-key": "more" });
    const content = all.length === 0 ? say("nothingFound") : all.length > this.limit && rest;
    return { shown: all.slice(0, this.limit), footer: content && h("p", { class: "empty" }, content) };
  }

  /**
   * @template T
   * @param {HTMLElement[]} headings
   * @param {T[]} all
   * @param {(row: T) => HTMLElement} line
   */
  table(headings, all, line) {
    const { shown, footer } = this.of(all);
    const head = h("thead", {}, h("tr", {}, headings));
    return [h("table", { class: "listing" }, head, h("tbody", {}, shown.map(line))), footer];
  }
}

/**
 * Buttons that choose one group, or all of them by the empty name.
 * @param {{name: string, title: string, count: number}[]} groups
 * @param {string} chosen
 * @param {(name: string) => void} choose
 */
export function chips(groups, chosen, choose) {
  const all = { name: "", title: say("all"), count: groups.reduce((sum, { count }) => sum + count, 0) };
  return [all, ...groups.filter(({ count }) => count > 0)].map(({ name, title, count }) => {
    const attributes = { class: name, "aria-pressed": String(name === chosen), "data-key": `chip:${name}` };
    return button([title, h("span", { class: "count" }, String(count))], () => choose(name), attributes);
  });
}

/**
 * A listener that moves the focus up and down among some elements of its container.
 * @param {string} selector
 */
export function stepThrough(selector) {
  return (/** @type {KeyboardEvent} */ event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !(event.currentTarget instanceof Element)) return;
    const all = [...event.currentTarget.querySelectorAll(selector)];
    const at = all.findIndex((element) => element === event.target);
    const next = all[at + step];
    if (at < 0 || !(next instanceof HTMLElement)) return;
    event.preventDefault();
    next.focus();
  };
}
