// Small parts that several views share.

import { download, faultsOf } from "./api.js";
import { fill, h, markup } from "./dom.js";
import { say } from "./words.js";

/** @import { Attributes, Child } from "./dom.js" */
/** @import { Query } from "./api.js" */
/** @import { Catalogue, Fault, Judged } from "./types.js" */

/**
 * @param {Child | Child[]} label
 * @param {() => unknown} click
 * @param {Attributes} attributes
 */
export function button(label, click, attributes = {}) {
  return h("button", { type: "button", click, ...attributes }, label);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function labelled(label, control) {
  return h("label", { class: "labelled" }, h("span", {}, label), control);
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function checkbox(label, checked, change) {
  const box = h("input", { type: "checkbox", checked });
  box.addEventListener("change", () => change(box.checked));
  return h("label", { class: "check" }, box, label);
}

/**
 * @param {string} key
 * @param {string} value
 * @param {(text: string) => void} change
 */
export function textBox(key, value, change) {
  const box = h("input", { type: "text", class: "short", "data-key": key, value, spellcheck: "false" });
  box.addEventListener("input", () => change(box.value));
  return box;
}

/**
 * @param {string} label
 * @param {(text: string) => void} change
 */
export function searchBox(label, change) {
  return Object.assign(textBox("search", "", change), {
    type: "search",
    className: "",
    ariaLabel: label,
    placeholder: label,
  });
}

/** @param {{name: string, title: string}[]} choices */
export function options(choices) {
  return choices.map(({ name, title }) => h("option", { value: name }, title));
}

/**
 * @param {string} key
 * @param {HTMLElement[]} choices
 * @param {string} value
 * @param {(value: string) => unknown} change
 */
export function select(key, choices, value, change) {
  const element = h("select", { "data-key": key }, choices);
  element.addEventListener("change", () => change(element.value));
  element.value = value;
  return element;
}

/** @param {Catalogue} catalogue */
export function kindOptions(catalogue) {
  const packs = catalogue.packs.filter((pack) => pack.kinds.length > 0);
  return packs.map((pack) => h("optgroup", { label: pack.title }, options(pack.kinds)));
}

/** @param {string | undefined} html */
export function symbol(html) {
  return h("span", { class: "symbol" }, html && markup(html));
}

/**
 * The cells of a line that states a value.
 * @param {{title: string, symbol?: string, text: string}} value
 */
export function stated(value) {
  return [h("span", { class: "title" }, value.title), symbol(value.symbol), h("span", { class: "value" }, value.text)];
}

/** @param {Judged} judged */
export function badge({ verdict, verdict_text }) {
  return h("span", { class: `badge ${verdict}` }, verdict_text);
}

/** The utilisation at the end of a bar; its limit is marked at 1. */
const FULL_BAR = 1.25;

/** @param {Judged} judged */
export function bar({ verdict, utilization, utilization_text }) {
  if (!utilization_text) return null;
  const filled = h("span");
  // JSON has no infinity, which a capacity of zero gives.
  filled.style.width = `${Math.min(1, (utilization ?? Infinity) / FULL_BAR) * 100}%`;
  const track = h("span", { class: `bar ${verdict}`, "aria-hidden": "true" }, filled);
  return h("span", { class: "gauge" }, track, h("span", { class: "number" }, utilization_text));
}

/** @param {Fault} fault */
export function faultText({ text, remedy }) {
  return [text, remedy].filter(Boolean).join("; ");
}

/**
 * A message with what it quotes in backticks set as code.
 * @param {string} text
 */
export function prose(text) {
  return text.split(/`([^`]+)`/).map((piece, at) => (at % 2 ? h("code", {}, piece) : piece));
}

/** @param {Fault[]} faults */
export function faultList(faults) {
  const items = faults.map((fault) => {
    const place = fault.cell ?? fault.place;
    return h("li", {}, place && h("span", { class: "muted" }, `${place}: `), prose(faultText(fault)));
  });
  return h("ul", { class: "faults" }, items);
}

/**
 * Shows faults above the view until they are dismissed; none clears them.
 * @param {Fault[]} faults
 */
export function complain(faults) {
  const close = button("×", () => complain([]), { class: "quiet", "aria-label": say("close") });
  fill(/** @type {Element} */ (document.getElementById("notice")), faults.length > 0 && [faultList(faults), close]);
}

let units = "";

/** @typedef {{label: string, route: string, format: string, suffix: string}} Offer */

/**
 * The results as a table, and the report in each format that the server can write.
 * @param {Catalogue} catalogue
 * @returns {Offer[]}
 */
export function offers(catalogue) {
  const results = ["xlsx", "csv", "json"].map((format) => ({
    label: say("results"),
    route: "check",
    format,
    suffix: "-results",
  }));
  const reports = catalogue.report_formats.map((format) =>
    format === "json"
      ? { label: say("record"), route: "report", format, suffix: "-record" }
      : { label: say("report"), route: "report", format, suffix: "-report" },
  );
  return [...results, ...reports];
}

/**
 * @param {Offer[]} files
 * @param {() => {stem: string, query: Query, body: BodyInit}} source
 */
export function downloadMenu(files, source) {
  const summary = h("summary", { "data-key": "download" }, say("download"));
  const close = () => {
    menu.open = false;
    summary.focus();
  };
  /** @param {Offer} offer */
  const save = async ({ route, format, suffix }) => {
    const { stem, query, body } = source();
    close();
    menu.ariaBusy = "true";
    const saving = download(
      `${stem}${suffix}.${format}`,
      route,
      { ...query, format, units: route === "report" ? units : "" },
      body,
    );
    complain(await saving.then(() => [], faultsOf));
    menu.ariaBusy = "false";
  };
  const items = files.map((offer) => button([offer.label, " ", h("code", {}, `.${offer.format}`)], () => save(offer)));
  const systems = ["", "si", "kgf"].map((name) => ({ name, title: say(`units_${name || "own"}`) }));
  const system = select("units", options(systems), units, (chosen) => (units = chosen));
  const menu = h("details", { class: "menu" }, summary, h("div", {}, items, labelled(say("units"), system)));
  menu.addEventListener("keydown", (event) => event.key === "Escape" && close());
  menu.addEventListener("focusout", (event) => {
    if (event.relatedTarget instanceof Node && !menu.contains(event.relatedTarget)) menu.open = false;
  });
  return menu;
}
