// A schedule: the file, the options for reading it, and its members' verdicts.

import { ask, follower } from "../common/api.js";
import { fill, h, refill } from "../common/dom.js";
import {
  button,
  checkbox,
  downloadMenu,
  faultList,
  kindOptions,
  labelled,
  offers,
  options,
  select,
  textBox,
} from "../common/widgets.js";
import { say } from "../common/words.js";
import { Rows } from "./rows.js";

/** @import { Query } from "../common/api.js" */
/** @import { Catalogue, Member, Row } from "../common/types.js" */

/** The file stays in the browser and goes with each request. @type {{body: Blob, query: Query} | undefined} */
let loaded;

const ENCODINGS = ["utf-8", "utf-16le", "windows-1251", "ibm866", "koi8-r"].map((name) => ({ name, title: name }));

/**
 * Copies the file, since a browser refuses to read one again that has changed on disk.
 * @param {File} file
 */
export async function loadSchedule(file) {
  loaded = { body: new Blob([await file.arrayBuffer()]), query: { name: file.name } };
}

export class ScheduleView {
  /**
   * @param {Catalogue} catalogue
   * @param {() => void} pick asks the user for a file
   * @param {(member: Member) => void} open
   */
  constructor(catalogue, pick, open) {
    this.catalogue = catalogue;
    this.pick = pick;
    /** @type {typeof loaded} the file whose rows are shown */
    this.shown = undefined;
    /** @type {Member["project"]} */
    this.project = undefined;
    this.rows = new Rows((member) => open({ ...member, project: this.project }));
    this.tools = h("div", { class: "tools" });
    this.body = h("div", { class: "sheet" });
    this.element = h("div", { class: "view schedule" }, this.tools, this.body);
    this.update = follower(
      this.element,
      () => ask("schedule", loaded?.query, loaded?.body),
      (answer) => this.show(answer),
      (faults) => fill(this.body, faultList(faults)),
    );
  }

  /** @param {Catalogue} catalogue */
  async refresh(catalogue) {
    const isCurrent = loaded && loaded === this.shown && catalogue === this.catalogue;
    if (isCurrent) return this.rows.resume();
    if (loaded !== this.shown) {
      this.rows.reset();
      fill(this.body, h("p", { class: "empty" }, say("checking")));
    }
    [this.catalogue, this.shown] = [catalogue, loaded];
    this.showTools();
    if (loaded) return this.update();
    const invitation = [
      h("p", {}, h("b", {}, say("dropHere"))),
      h("p", {}, say("dropHelp")),
      button(say("open"), this.pick),
    ];
    return fill(this.body, h("div", { class: "drop" }, invitation));
  }

  /** @param {{members: Row[], project?: Member["project"]}} answer */
  show({ members, project }) {
    this.project = project;
    this.rows.show(members);
    if (!this.rows.element.isConnected) fill(this.body, this.rows.element);
  }

  /** The member of a member file that holds just one. */
  only() {
    const [first, second] = this.rows.element.parentNode ? this.rows.all : [];
    const isMemberFile = /\.(ya?ml|json)$/i.test(loaded?.query.name ?? "");
    return isMemberFile && !second && first?.member ? { ...first.member, project: this.project } : undefined;
  }

  showTools() {
    this.tools.hidden = !loaded;
    if (!loaded) return;
    const { body, query } = loaded;
    /** @param {string} name */
    const set = (name) => (/** @type {string} */ value) => {
      query[name] = value;
      this.update();
    };
    const auto = options([{ name: "", title: say("fromFile") }]);
    const sheet = textBox("sheet", query.sheet ?? "", set("sheet"));
    const stem = (query.name ?? "").replace(/\.[^.]*$/, "");
    refill(
      this.tools,
      h("b", { class: "file" }, query.name),
      labelled(say("kind"), select("kind", [...auto, ...kindOptions(this.catalogue)], query.kind ?? "", set("kind"))),
      /\.xls.$/i.test(query.name ?? "")
        ? labelled(say("sheet"), sheet)
        : labelled(
            say("encoding"),
            select(
              "encoding",
              options([{ name: "", title: say("fromFile") }, ...ENCODINGS]),
              query.encoding ?? "",
              set("encoding"),
            ),
          ),
      checkbox(say("keep"), query.keep === "true", (checked) => set("keep")(String(checked))),
      h(
        "span",
        { class: "actions" },
        downloadMenu(offers(this.catalogue), () => ({ stem, query, body })),
      ),
    );
  }
}
