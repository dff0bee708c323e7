// One input's control: what it shows for a value of the member file, and how it stands after a check.

import { fill, h } from "../common/dom.js";
import { faultText, options, prose } from "../common/widgets.js";
import { language, say } from "../common/words.js";
import * as draft from "./draft.js";

/** @import { Fault, Input, Standing } from "../common/types.js" */

const BARE_NUMBER = /^[-+−]?[\d\s.,/]+(e[-+]?\d+)?$/i;

/**
 * The number of a value that is in the field's own unit.
 * @param {Input} input
 * @param {string} written
 */
function ownNumber(input, written) {
  const unit = [input.unit, input.unit_text].find((unit) => unit && written.endsWith(unit));
  const number = written.slice(0, written.length - (unit?.length ?? 0)).trim();
  return BARE_NUMBER.test(number) && (unit || !input.unit || Number(number) === 0) ? number : undefined;
}

/**
 * @param {Input} input
 * @param {string} written
 */
function toTyped(input, written) {
  const typed = ownNumber(input, written) ?? written;
  return language() === "ru" ? typed.replace(/(?<=\d)\.(?=\d)/, ",") : typed;
}

/**
 * A bare number is in the unit that stands beside the field. In Russian a comma is always decimal.
 * @param {Input} input
 * @param {string} typed
 */
function toWritten(input, typed) {
  const text = language() === "ru" ? typed.trim().replace(/^([-+−]?[\d\s]*),/, "$1.") : typed.trim();
  return input.unit && BARE_NUMBER.test(text) ? `${text} ${input.unit}` : text;
}

/**
 * @param {Input} input
 * @param {string} written
 */
function choiceControl(input, written) {
  const flags = [
    { name: "true", title: say("yes") },
    { name: "false", title: say("no") },
  ];
  const words = input.words ?? flags;
  // A file may spell a word in its own way, or wrongly. Either way it is shown as written.
  const other = written && !words.some(({ name }) => name === written) ? [{ name: written, title: written }] : [];
  const control = h("select", {}, options([{ name: "", title: "" }, ...other, ...words]));
  control.value = written;
  return control;
}

export class Field {
  /**
   * @param {Input} input
   * @param {string} path
   * @param {(typed: boolean) => void} changed
   */
  constructor(input, path, changed) {
    const isChoice = input.type === "word" || input.type === "flag";
    this.input = input;
    this.path = path;
    this.control = isChoice
      ? choiceControl(input, draft.read(path))
      : h("input", { type: "text", value: toTyped(input, draft.read(path)), autocomplete: "off", spellcheck: "false" });
    this.control.id = `field-${path}`;
    this.control.dataset.key = path;
    this.control.setAttribute("aria-describedby", `remark-${path} help`);
    this.unit = h("span", { class: "unit" }, input.unit_text);
    this.box = h("span", { class: "box" }, this.control, !isChoice && this.unit);
    this.remark = h("span", { class: "remark", id: `remark-${path}` });
    this.control.addEventListener("input", () => {
      draft.write(path, isChoice ? this.control.value : toWritten(input, this.control.value));
      this.showUnit();
      changed(!isChoice);
    });
    this.showUnit();
  }

  /** A value that carries another unit must not seem to be in this one. */
  showUnit() {
    const written = draft.read(this.path);
    const isBare = ownNumber(this.input, written) !== undefined && BARE_NUMBER.test(this.control.value);
    this.unit.classList.toggle("void", written !== "" && !isBare);
  }

  /**
   * @param {Standing | undefined} standing
   * @param {Fault | undefined} fault
   */
  mark(standing, fault) {
    const { input, control } = this;
    const isGiven = draft.read(this.path) !== "";
    const known = standing?.state ?? "absent";
    const state = fault ? "invalid" : isGiven && known !== "unused" ? "given" : known;
    this.box.dataset.state = state === "assumed" && input.favourable ? "favourable" : state;
    control.ariaInvalid = String(state === "invalid" || state === "missing");
    fill(this.remark, fault ? prose(faultText(fault)) : state === "unused" && say("unused"));
    const unset = standing?.value ?? (state === "missing" ? say("missing") : "");
    if (control instanceof HTMLInputElement) {
      control.placeholder = unset;
      // In a list the columns grow to fit, since a number cut short reads as another.
      control.size = Math.max(4, control.value.length, unset.length);
    } else {
      control.options[0].text = isGiven ? say("notGiven") : unset;
      control.title = control.selectedOptions[0]?.text ?? "";
    }
  }
}
