// The form of a kind. Its controls are made once and then only marked or hidden, so typing is never disturbed.

import { byKey, fill, h, refill } from "../common/dom.js";
import { checkbox, prose, symbol } from "../common/widgets.js";
import { say } from "../common/words.js";
import * as draft from "./draft.js";
import { Field } from "./field.js";
import { List } from "./list.js";
import { titlePage } from "./project.js";

/** @import { Assessment, Input, Kind, Standing } from "../common/types.js" */

/** @param {Input} input */
function helpFor(input) {
  const absent = {
    required: "",
    optional: say("optional"),
    derived: say("derived"),
    default: "",
    foreign: say("foreign"),
  };
  const terms = [
    input.range,
    absent[input.presence],
    input.default && `${say("default")}: ${input.default}`,
    input.citation,
  ];
  return [
    h("p", {}, h("b", {}, input.title), " ", h("code", {}, input.name)),
    h(
      "p",
      { class: "muted" },
      terms.filter(Boolean).join(" · "),
      input.favourable && h("em", {}, ` ${say("favourable")}`),
    ),
    input.help && h("p", {}, prose(input.help)),
  ];
}

export class Form {
  /** @param {() => void} changed */
  constructor(changed) {
    /** @param {boolean} typed */
    this.changed = (typed) => {
      this.typing = typed;
      this.mark();
      changed();
    };
    this.typing = false;
    this.showAll = false;
    /** @type {{element: HTMLElement, part: Field | List}[]} */
    this.rows = [];
    /** @type {Record<string, Standing> | undefined} */
    this.standings = undefined;
    /** @type {Assessment["faults"]} */
    this.faults = [];
    this.help = h("div", { id: "help", class: "help" });
    this.sections = h("div", { class: "sections" });
    this.sections.addEventListener("focusin", ({ target }) => this.explain(target));
    this.sections.addEventListener("keydown", (event) => this.step(event));
    const all = checkbox(say("allInputs"), false, (checked) => {
      this.showAll = checked;
      this.mark();
    });
    const keys = ["assumed", "favourable", "derived"].map((key) => h("span", { "data-state": key }, say(`key_${key}`)));
    const head = h("div", { class: "form-head" }, h("span", { class: "legend" }, keys), all);
    this.element = h("section", { class: "form", "aria-label": say("inputs") }, head, this.sections, this.help);
  }

  fields() {
    return this.rows.flatMap(({ part }) => (part instanceof List ? part.fields : [part]));
  }

  /**
   * @param {Kind} kind
   * @param {boolean} sameMember its fields stay as they are until the next check
   */
  build(kind, sameMember) {
    if (!sameMember) [this.standings, this.faults, this.typing] = [undefined, [], false];
    this.rows = kind.inputs.map((input) => {
      const part = input.fields ? new List(input, this.changed) : new Field(input, input.name, this.changed);
      if (part instanceof List) return { element: part.element, part };
      const label = h("label", { for: part.control.id }, h("span", {}, input.title), symbol(input.symbol));
      return { element: h("div", { class: "row" }, label, part.box, part.remark), part };
    });
    // The kind's own inputs come first, and last the sections that need no answer.
    const inputs = [...kind.inputs.filter((input) => input.presence === "required"), ...kind.inputs];
    const titles = [...new Set([kind.title, undefined, ...inputs.map((input) => input.section)])];
    const sections = titles.map((title) => {
      const rows = this.rows.filter(({ part }) => part.input.section === title);
      return h(
        "fieldset",
        {},
        h("legend", {}, title ?? say("otherInputs")),
        rows.map((row) => row.element),
      );
    });
    fill(
      this.help,
      h("p", {}, h("b", {}, kind.title), " ", h("code", {}, kind.name)),
      kind.help && h("p", {}, prose(kind.help)),
    );
    this.element.classList.toggle(
      "wide",
      kind.inputs.some((input) => input.fields && input.presence === "required"),
    );
    this.mark();
    refill(this.sections, sections, titlePage(this.sections.querySelector(".project[open]") !== null));
  }

  /** @param {Assessment} assessment */
  show({ inputs, faults }) {
    // A value that is being retyped is briefly missing or wrong, and what depends on it must not blink away.
    const isUnsettled = this.typing && Object.values(inputs ?? {}).some(({ state }) => state === "missing");
    /** @type {[string, Standing][]} */
    const kept = Object.keys(isUnsettled ? (this.standings ?? {}) : {}).map((path) => [path, { state: "absent" }]);
    this.standings = inputs ? { ...Object.fromEntries(kept), ...inputs } : this.standings;
    this.faults = faults;
    this.mark();
  }

  /** @param {string} path */
  faultAt(path) {
    return this.faults?.find((fault) => fault.input === path);
  }

  /**
   * @param {Input} input
   * @param {string} path
   */
  matters(input, path) {
    if (draft.read(path) !== "" || document.activeElement?.id === `field-${path}`) return true;
    if (this.showAll) return input.presence !== "foreign";
    // Nothing is known yet of a new member, or of a new row.
    const [paths, row] = [Object.keys(this.standings ?? {}), path.slice(0, path.lastIndexOf(".") + 1)];
    return paths.some((known) => known.startsWith(row)) ? paths.includes(path) : input.presence === "required";
  }

  mark() {
    for (const field of this.fields()) field.mark(this.standings?.[field.path], this.faultAt(field.path));
    for (const { element, part } of this.rows) {
      const { name } = part.input;
      element.hidden = !this.matters(part.input, name) && !element.contains(document.activeElement);
      if (part instanceof List) {
        part.mark(this.standings?.[name], this.faultAt(name), (field) => this.matters(field.input, field.path));
      }
    }
  }

  /** @param {EventTarget | null} control */
  explain(control) {
    const key = control instanceof HTMLElement ? control.dataset.key : undefined;
    const part =
      this.fields().find((field) => field.path === key) ?? this.rows.find((row) => row.part.input.name === key)?.part;
    if (part) fill(this.help, helpFor(part.input));
  }

  /**
   * Enter moves on to the next field, and Shift+Enter back, as in a spreadsheet.
   * @param {KeyboardEvent} event
   */
  step(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    const controls = [...this.sections.querySelectorAll("input, select")].filter((own) => !own.closest("[hidden]"));
    const at = controls.findIndex((control) => control === event.target);
    const next = controls[at + (event.shiftKey ? -1 : 1)];
    if (at < 0 || !(next instanceof HTMLElement)) return;
    event.preventDefault();
    next.focus();
    if (next instanceof HTMLInputElement) next.select();
  }

  /** @param {string} path */
  has(path) {
    return byKey(this.sections, path)?.closest("[hidden]") === null;
  }

  /** @param {string} path */
  focus(path) {
    const control = byKey(this.sections, path);
    control?.focus({ preventScroll: true });
    control?.scrollIntoView({ block: "center", inline: "nearest" });
  }
}
