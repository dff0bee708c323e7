// The workbench for one member: its form, and beside it what the rules make of it.

import { ask, follower } from "../common/api.js";
import { fill, h, refill } from "../common/dom.js";
import { button, downloadMenu, kindOptions, labelled, offers, options, select, textBox } from "../common/widgets.js";
import { say } from "../common/words.js";
import * as draft from "./draft.js";
import { Form } from "./form.js";
import { Graph } from "./graph.js";
import { kindIndex } from "./kinds.js";
import { Outcome, isOpen } from "./outcome.js";
import { Trace } from "./trace.js";

/** @import { Assessment, Catalogue, Kind } from "../common/types.js" */

/** How long a fault waits to be shown while the user types: `0.5` starts as `0`. */
const GRACE_MS = 400;

export class MemberView {
  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
    /** @type {Kind | undefined} the description that the form was built from */
    this.kind = undefined;
    /** What the form must catch up with, besides a change in one of its own fields. @type {"member" | "rules" | ""} */
    this.stale = "member";
    this.wasOpen = false;
    this.endGrace = () => {};
    this.form = new Form(() => {
      this.endGrace();
      this.update();
    });
    this.trace = new Trace((path) => this.edit(path));
    this.graph = new Graph((step) => this.trace.open(step));
    this.outcome = new Outcome(
      this.form,
      (step) => this.trace.open(step),
      (path) => this.change(() => draft.write(path, "")),
    );
    this.tools = h("div", { class: "tools" });
    this.undo = button(say("undo"), () => this.change(draft.undo), { "data-key": "undo" });
    const answer = h(
      "section",
      { class: "answer", "aria-label": say("results") },
      this.tabs(),
      this.outcome.element,
      this.graph.element,
    );
    this.bench = h("div", { class: "bench" }, this.outcome.verdict, this.form.element, answer, this.trace.element);
    this.element = h("div", { class: "view member", tabindex: -1 });
    this.update = follower(
      this.element,
      () => this.load(),
      (answer) => this.show(answer),
      (faults) => {
        this.showTools();
        this.outcome.refuse(faults);
        this.trace.close();
        this.graph.refresh();
      },
    );
  }

  /** @param {Catalogue} catalogue */
  refresh(catalogue) {
    this.stale =
      this.element.isConnected && catalogue !== this.catalogue && this.stale !== "member" ? "rules" : "member";
    this.catalogue = catalogue;
    if (draft.member().kind) return this.follow();
    const choose = (/** @type {string} */ kind) => this.change(() => draft.choose(kind));
    return refill(this.element, kindIndex(catalogue, choose));
  }

  /** @param {() => void} action changes the member other than by typing in a field */
  change(action) {
    action();
    this.stale = "member";
    this.follow();
  }

  /** Until the form is rebuilt, its fields are those of another member and must take no typing. */
  follow() {
    this.form.element.inert = this.stale === "member";
    return this.update();
  }

  /** Starts the keyboard, and a narrow window, from the top of the view. */
  enter() {
    this.element.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  /** @param {string} path */
  edit(path) {
    // In a narrow window the pane covers the form.
    if (getComputedStyle(this.trace.element).position === "fixed") this.trace.close();
    this.form.focus(path);
  }

  /** @param {Kind} kind */
  example(kind) {
    draft.replace({ ...kind.example, ...draft.cleared() });
  }

  /** @returns {Promise<{kind: Kind, assessment: Assessment}>} */
  async load() {
    const { kind: name, edition } = draft.member();
    const kind = this.kind && !this.stale ? this.kind : await ask("kind", { kind: name, edition });
    if (draft.isNew() && draft.member().kind === name) this.example(kind);
    /** @type {Assessment} */
    const assessment = await ask("member", {}, JSON.stringify(draft.member()));
    if (this.form.typing && !this.stale && isOpen(assessment) && !this.wasOpen) {
      await new Promise((resolve) => setTimeout((this.endGrace = () => resolve(null)), GRACE_MS));
    }
    return { kind, assessment };
  }

  /** @param {{kind: Kind, assessment: Assessment}} answer */
  show({ kind, assessment }) {
    if (kind.name !== this.kind?.name) this.trace.close();
    const isRebuilt = this.stale === "member" || (this.stale && JSON.stringify(kind) !== JSON.stringify(this.kind));
    this.kind = kind;
    if (isRebuilt) this.form.build(kind, this.stale === "rules");
    if (this.stale) this.showTools();
    this.stale = "";
    this.form.element.inert = false;
    this.undo.disabled = !draft.canUndo();
    this.wasOpen = isOpen(assessment);
    this.form.show(assessment);
    this.outcome.show(assessment);
    this.trace.refresh();
    this.graph.refresh();
  }

  tabs() {
    const panes = [
      { pane: this.outcome.element, label: say("results") },
      { pane: this.graph.element, label: say("graph") },
    ];
    const tabs = panes.map(({ pane, label }, at) => {
      const open = () => {
        panes.forEach((other) => (other.pane.hidden = other.pane !== pane));
        tabs.forEach((tab, own) => (tab.ariaPressed = String(own === at)));
        this.graph.refresh();
      };
      return button(label, open, { "aria-pressed": String(at === 0) });
    });
    return h("div", { class: "tabs" }, tabs);
  }

  showTools() {
    if (!this.element.contains(this.bench)) {
      const wasChosenHere = this.element.contains(document.activeElement);
      fill(this.element, this.tools, this.bench);
      if (wasChosenHere) this.enter();
    }
    const { catalogue } = this;
    const { kind: name, edition } = draft.member();
    const kind = this.kind?.name === name ? this.kind : undefined;
    const editions = catalogue.packs.find((pack) => name.startsWith(`${pack.name}.`))?.editions ?? [];
    const chosen =
      editions.find((own) => own.name === edition)?.name ?? (editions.length > 1 && edition ? "" : editions[0]?.name);
    const id = textBox("id", draft.read("id"), (text) => draft.write("id", text));
    const memberFile = { label: say("memberFile"), route: "file", format: "yaml", suffix: "" };
    const source = () => ({ stem: draft.read("id") || name, query: {}, body: JSON.stringify(draft.member()) });
    refill(
      this.tools,
      labelled(
        say("kind"),
        select("kind", kindOptions(catalogue), name, (next) => this.change(() => draft.choose(next))),
      ),
      labelled(
        say("edition"),
        select("edition", options(editions), chosen ?? "", (next) => this.change(() => draft.write("edition", next))),
      ),
      labelled(say("id"), id),
      h(
        "span",
        { class: "actions" },
        button(say("example"), () => kind && this.change(() => this.example(kind)), {
          "data-key": "example",
          disabled: !kind,
        }),
        button(say("clear"), () => this.change(() => draft.replace(draft.cleared())), { "data-key": "clear" }),
        this.undo,
        downloadMenu([memberFile, ...offers(catalogue)], source),
      ),
    );
  }
}
