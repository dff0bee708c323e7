// The table of a schedule's members, to sort and filter.

import { byKey, h, refill } from "../common/dom.js";
import { Pages, chips, stepThrough } from "../common/listing.js";
import { badge, bar, button, faultList, faultText, prose, searchBox } from "../common/widgets.js";
import { language, say } from "../common/words.js";

/** @import { Member, Row } from "../common/types.js" */

/** The worst first. */
const VERDICTS = ["invalid", "fail", "undetermined", "pass", "computed"];

/** @param {Row} row */
function utilization(row) {
  return row.utilization ?? (row.utilization_text ? Number.MAX_VALUE : -1);
}

/** What each column is sorted by, so that the first click puts first what an engineer looks for first. */
const COLUMNS = {
  number: (/** @type {Row} */ row) => row.number,
  id: (/** @type {Row} */ row) => row.id,
  kind: (/** @type {Row} */ row) => row.kind_title ?? "",
  verdict: (/** @type {Row} */ row) => VERDICTS.indexOf(row.verdict),
  utilization: (/** @type {Row} */ row) => -utilization(row),
  reason: (/** @type {Row} */ row) => row.reason ?? row.faults?.[0]?.text ?? "",
};

/** @param {Row} row */
function searchable({ id, kind, kind_title, note, reason, faults = [] }) {
  return [id, kind, kind_title, note, reason, ...faults.map(faultText)].join(" ").toLowerCase();
}

export class Rows {
  /** @param {(member: Member) => void} open */
  constructor(open) {
    this.open = open;
    /** @type {Row[]} */
    this.all = [];
    /** @type {{column: keyof typeof COLUMNS, sign: number}} */
    this.order = { column: "number", sign: 1 };
    this.verdict = "";
    /** The `data-key` of the member last opened. */
    this.opened = "";
    this.pages = new Pages(() => this.draw());
    this.search = searchBox(say("filter"), () => this.narrow());
    this.counts = h("span", { class: "chips" });
    this.scroll = h("div", { class: "scroll", keydown: stepThrough("tbody button") });
    this.element = h("div", { class: "rows" }, h("div", { class: "tools" }, this.counts, this.search), this.scroll);
  }

  reset() {
    [this.verdict, this.search.value, this.order] = ["", "", { column: "number", sign: 1 }];
    this.pages.reset();
  }

  /** Returns to the row whose member was opened. */
  resume() {
    byKey(this.scroll, this.opened)?.focus();
  }

  /** @param {Row[]} rows */
  show(rows) {
    this.all = rows;
    this.draw();
  }

  narrow() {
    this.pages.reset();
    this.draw();
  }

  selected() {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const { compare } = new Intl.Collator(language(), { numeric: true });
    const rows = this.all.filter(
      (row) => (!this.verdict || row.verdict === this.verdict) && words.every((word) => searchable(row).includes(word)),
    );
    return rows.sort((first, second) => {
      const [a, b] = [first, second].map((row) => COLUMNS[this.order.column](row));
      return this.order.sign * (typeof a === "number" && typeof b === "number" ? a - b : compare(String(a), String(b)));
    });
  }

  /** @param {keyof typeof COLUMNS} column */
  heading(column) {
    const isSorted = this.order.column === column;
    const rises = this.order.sign > 0 !== (column === "utilization");
    const sort = () => {
      this.order = { column, sign: isSorted ? -this.order.sign : 1 };
      this.narrow();
    };
    const attributes = {
      scope: "col",
      class: `of-${column}`,
      "aria-sort": isSorted && (rises ? "ascending" : "descending"),
    };
    return h("th", attributes, button(say(`column_${column}`), sort, { "data-key": `sort:${column}` }));
  }

  /** @param {Row} row */
  line(row) {
    const { member, faults = [] } = row;
    const key = `row:${row.number}`;
    const open = () => {
      this.opened = key;
      if (member) this.open(member);
    };
    return h(
      "tr",
      {},
      h("td", { class: "of-number" }, String(row.number)),
      h(
        "th",
        { scope: "row" },
        member ? button(row.id, open, { class: "link", "data-key": key }) : row.id,
        row.note && h("small", {}, row.note),
      ),
      h("td", { class: "of-kind" }, row.kind_title ?? row.kind),
      h("td", {}, badge(row)),
      h("td", {}, bar(row)),
      h(
        "td",
        { class: "of-reason" },
        row.reason && prose(row.reason),
        faults.length > 0 && faultList(faults),
        row.warnings > 0 && h("span", { class: "caution" }, ` ${say("section_warning")}: ${row.warnings}`),
      ),
    );
  }

  draw() {
    const groups = VERDICTS.map((name) => {
      const own = this.all.filter((row) => row.verdict === name);
      return { name, title: own[0]?.verdict_text ?? "", count: own.length };
    });
    if (!groups.some(({ name, count }) => name === this.verdict && count > 0)) this.verdict = "";
    refill(
      this.counts,
      chips(groups, this.verdict, (verdict) => {
        this.verdict = verdict;
        this.narrow();
      }),
    );
    const headings = /** @type {(keyof typeof COLUMNS)[]} */ (Object.keys(COLUMNS)).map((column) =>
      this.heading(column),
    );
    refill(
      this.scroll,
      this.pages.table(headings, this.selected(), (row) => this.line(row)),
    );
  }
}
