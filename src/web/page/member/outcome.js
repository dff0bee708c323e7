// A member's verdict, checks, messages, plots and results.

import { fill, h, markup, refill } from "../common/dom.js";
import { badge, bar, button, faultList, faultText, prose, stated, symbol } from "../common/widgets.js";
import { say } from "../common/words.js";

/** @import { Child } from "../common/dom.js" */
/** @import { Assessment, Check, Fault, Message, Result } from "../common/types.js" */
/** @import { Form } from "./form.js" */

/** Sections that the user has opened or closed. */
const opened = new Map([
  ["idle", false],
  ["assumption", false],
]);

/**
 * @param {string} name
 * @param {number} count
 * @param {Child} body
 */
function section(name, count, body) {
  const summary = h(
    "summary",
    { "data-key": `section:${name}` },
    say(`section_${name}`),
    h("span", { class: "count" }, String(count)),
  );
  const details = h("details", { class: "part", "data-part": name, open: opened.get(name) ?? true }, summary, body);
  details.addEventListener("toggle", () => opened.set(name, details.open));
  return count > 0 && details;
}

/** @param {Assessment} assessment */
export function isOpen({ verdict }) {
  return verdict === "undetermined" || verdict === "invalid";
}

export class Outcome {
  /**
   * @param {Form} form
   * @param {(step: string) => void} trace
   * @param {(path: string) => void} discard
   */
  constructor(form, trace, discard) {
    this.form = form;
    this.trace = trace;
    this.discard = discard;
    this.verdict = h("div", { class: "verdict", role: "status" });
    this.element = h("div", { class: "outcome" });
  }

  /**
   * @param {string | undefined} step
   * @param {string} key
   * @param {Child[]} cells
   */
  traceable(step, key, cells) {
    return step
      ? button(cells, () => this.trace(step), { class: "line", "data-key": key })
      : h("div", { class: "line" }, cells);
  }

  /** @param {Check[]} checks */
  checks(checks) {
    const lines = checks.map((check) => {
      const advice = check.recommendation && h("span", { class: "muted" }, ` (${say("recommendation")})`);
      const title = h("span", { class: "title" }, check.title, advice, h("small", {}, check.citation));
      return this.traceable(check.step, `check:${check.name}`, [title, bar(check), badge(check)]);
    });
    return h("div", { class: "checks" }, lines);
  }

  /** @param {Result[]} results */
  results(results) {
    const plain = results.filter((result) => !result.item);
    const lines = plain.map((result) => this.traceable(result.step, `result:${result.name}`, stated(result)));
    const lists = new Set(results.flatMap(({ item }) => (item ? [item.list] : [])));
    const tables = [...lists].map((list) => this.items(results.filter(({ item }) => item?.list === list)));
    return h("div", {}, h("div", { class: "results" }, lines), tables);
  }

  /** @param {Result[]} results of one list, as a row for each item and a column for each field */
  items(results) {
    const fields = [...new Map(results.map((result) => [result.item?.field, result]))];
    const positions = [...new Set(results.map(({ item }) => item?.position))];
    const cells = new Map(results.map((result) => [`${result.item?.position} ${result.item?.field}`, result]));
    const headings = fields.map(([field, own]) =>
      h("th", { scope: "col", title: own.title }, own.symbol ? symbol(own.symbol) : field),
    );
    const rows = positions.map((position) => {
      const values = fields.map(([field]) => {
        const { name, step, text } = cells.get(`${position} ${field}`) ?? {};
        return h(
          "td",
          {},
          step ? button(text, () => this.trace(step), { class: "link", "data-key": `result:${name}` }) : text,
        );
      });
      return h("tr", {}, h("th", { scope: "row" }, String(position)), values);
    });
    const caption = h("caption", {}, results[0].item?.title);
    return h("div", { class: "items scroll" }, h("table", {}, caption, h("tr", {}, h("td"), headings), rows));
  }

  /**
   * @param {string} path
   * @param {string} text
   */
  pointer(path, text) {
    return this.form.has(path)
      ? button(prose(text), () => this.form.focus(path), { class: "link", "data-key": `to:${text}` })
      : h("span", {}, prose(text));
  }

  /**
   * @param {Message[]} messages
   * @param {Message["level"]} level
   */
  messages(messages, level) {
    const own = messages.filter((message) => message.level === level);
    const items = own.map(({ subject, text, citation }) =>
      h("li", {}, level === "manual" ? text : this.pointer(subject, text), citation && h("small", {}, ` ${citation}`)),
    );
    return section(level, own.length, h("ul", {}, items));
  }

  /** @param {Fault[]} faults */
  faults(faults) {
    const items = faults.map((fault) => {
      const path = fault.input ?? "";
      const hasNoField = path !== "" && !this.form.has(path);
      return h(
        "li",
        {},
        this.pointer(path, faultText(fault)),
        " ",
        hasNoField && button(say("removeKey"), () => this.discard(path)),
      );
    });
    return section("invalid", faults.length, h("ul", {}, items));
  }

  /** @param {Assessment} assessment */
  headline(assessment) {
    const { checks = [], messages = [], faults = [] } = assessment;
    const governing = checks.find((check) => check.name === assessment.governing);
    const missing = messages.filter(({ level, code }) => level === "error" && code === "missing-input");
    const warnings = messages.filter(({ level }) => level === "warning").length;
    const cause = faults[0]?.text ?? messages.find(({ level }) => level === "error")?.text;
    // The utilisation of the checks that could be made says nothing of a member that cannot be decided.
    const detail = isOpen(assessment)
      ? [
          missing[0]
            ? this.pointer(missing[0].subject, `${say("inputsMissing")}: ${missing.length}`)
            : h("span", { class: "cause" }, cause),
        ]
      : [
          governing &&
            this.traceable(governing.step, "governing", [
              bar(assessment),
              h("span", { class: "cause" }, governing.title),
            ]),
        ];
    this.verdict.dataset.verdict = assessment.verdict;
    refill(
      this.verdict,
      badge(assessment),
      detail,
      warnings > 0 && h("span", { class: "caution" }, `${say("section_warning")}: ${warnings}`),
    );
  }

  /** @param {Assessment} assessment */
  show(assessment) {
    const { checks = [], results = [], messages = [], plots = [], faults = [] } = assessment;
    const [made, idle] = [true, false].map((applies) =>
      checks.filter((check) => (check.verdict !== "not_applicable") === applies),
    );
    this.headline(assessment);
    refill(
      this.element,
      this.faults(faults),
      this.messages(messages, "error"),
      section("checks", made?.length ?? 0, this.checks(made ?? [])),
      this.messages(messages, "warning"),
      section(
        "plots",
        plots.length,
        h(
          "div",
          { class: "plots" },
          plots.map((plot) => h("figure", {}, markup(plot.svg))),
        ),
      ),
      section("results", results.length, this.results(results)),
      this.messages(messages, "assumption"),
      this.messages(messages, "manual"),
      this.messages(messages, "note"),
      section("idle", idle?.length ?? 0, this.checks(idle ?? [])),
    );
  }

  /**
   * An old verdict must not stand beside inputs that were never checked.
   * @param {Fault[]} faults
   */
  refuse(faults) {
    this.verdict.dataset.verdict = "invalid";
    fill(this.verdict, badge({ verdict: "invalid", verdict_text: say("notChecked") }));
    fill(this.element, faultList(faults));
  }
}
