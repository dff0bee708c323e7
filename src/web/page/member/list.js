// A list input: a row for each item, and a column for each field that matters to any of them.

import { byKey, h, refill } from "../common/dom.js";
import { button, faultText, symbol } from "../common/widgets.js";
import { say } from "../common/words.js";
import * as draft from "./draft.js";
import { Field } from "./field.js";

/** @import { Entry, Fault, Input, Standing } from "../common/types.js" */

export class List {
  /**
   * @param {Input} input
   * @param {(typed: boolean) => void} changed
   */
  constructor(input, changed) {
    this.input = input;
    this.changed = changed;
    /** @type {{cells: HTMLElement[], fields: Field[]}[]} */
    this.columns = [];
    this.remark = h("span", { class: "remark" });
    this.element = h("div", { class: "list", role: "group", "aria-label": input.title });
    this.build();
  }

  get fields() {
    return this.columns.flatMap((column) => column.fields);
  }

  items() {
    return draft.itemsOf(draft.member(), this.input.name);
  }

  /** @param {Record<string, Entry>[]} items */
  set(items) {
    draft.write(this.input.name, items.length > 0 ? items : "");
    this.build();
    this.changed(false);
  }

  /** The new item starts as a copy of the last, since items mostly differ in a field or two. */
  add() {
    const items = this.items();
    this.set([...items, { ...items.at(-1) }]);
    this.columns
      .find(({ cells }) => !cells[0]?.hidden)
      ?.fields.at(-1)
      ?.control.focus();
  }

  /** @param {number} position */
  remove(position) {
    // Replacing the member by itself lets Undo bring the item back.
    draft.replace(draft.member());
    this.set(this.items().filter((_, at) => at !== position));
    byKey(this.element, this.input.name)?.focus();
  }

  /** @param {Input} input */
  column(input) {
    const fields = this.items().map(
      (_, at) => new Field(input, `${this.input.name}[${at}].${input.name}`, this.changed),
    );
    fields.forEach((field, at) => (field.control.ariaLabel = `${input.title} [${at}]`));
    const heading = h(
      "th",
      { scope: "col", title: input.title },
      h("span", { class: "title" }, input.title),
      symbol(input.symbol),
    );
    return { fields, cells: [heading, ...fields.map((field) => h("td", {}, field.box))] };
  }

  build() {
    const { name, title, fields = [], most = Infinity } = this.input;
    const count = this.items().length;
    // What must be given comes first, where it is seen without scrolling.
    const rank = (/** @type {Input} */ field) => Number(field.presence !== "required");
    this.columns = fields.toSorted((a, b) => rank(a) - rank(b)).map((field) => this.column(field));
    const cells = (/** @type {number} */ row) => this.columns.map((column) => column.cells[row]);
    const rows = this.items().map((_, at) => {
      const remove = button("×", () => this.remove(at), {
        class: "quiet",
        "aria-label": `${say("removeRow")} [${at}]`,
      });
      return h("tr", {}, h("th", { scope: "row" }, String(at), remove), cells(at + 1));
    });
    const table = h("table", {}, h("thead", {}, h("tr", {}, h("td"), cells(0))), h("tbody", {}, rows));
    const add = button(say("addRow"), () => this.add(), { "data-key": name, disabled: count >= most });
    refill(
      this.element,
      h("div", { class: "caption" }, h("span", {}, title), add),
      count > 0 && h("div", { class: "scroll" }, table),
      this.remark,
      this.fields.map((field) => field.remark),
    );
  }

  /**
   * @param {Standing | undefined} standing
   * @param {Fault | undefined} fault
   * @param {(field: Field) => boolean} matters
   */
  mark(standing, fault, matters) {
    this.remark.textContent = fault ? faultText(fault) : standing?.state === "missing" ? say("missingRows") : "";
    for (const { cells, fields } of this.columns) {
      const hidden = !fields.some(matters);
      for (const cell of cells) cell.hidden = hidden;
    }
  }
}
