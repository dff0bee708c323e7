// The ledger of a pack: every clause of its documents, and what became of it.

import { ask, follower } from "../common/api.js";
import { fill, h, refill } from "../common/dom.js";
import { Pages, chips } from "../common/listing.js";
import { address, amend, place } from "../common/place.js";
import { faultList, labelled, options, searchBox, select } from "../common/widgets.js";
import { say } from "../common/words.js";
import { chosenPack } from "./pack.js";

/** @import { Catalogue, LedgerRow } from "../common/types.js" */

const STATUSES = ["encoded", "manual", "informative", "lost"];

export class LedgerView {
  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
    /** @type {LedgerRow[]} */
    this.rows = [];
    this.pages = new Pages(() => this.draw());
    this.pickers = h("span", { class: "pickers" });
    this.search = searchBox(say("searchLedger"), (search) => {
      amend({ search });
      this.pages.reset();
      this.load();
    });
    this.counts = h("span", { class: "chips" });
    this.scroll = h("div", { class: "scroll" });
    const rows = h("div", { class: "rows" }, h("div", { class: "tools" }, this.counts), this.scroll);
    this.element = h("div", { class: "view ledger" }, h("div", { class: "tools" }, this.pickers, this.search), rows);
    this.load = follower(
      this.element,
      () => ask("ledger", { pack: chosenPack(this.catalogue).name, search: place().query.search }),
      ({ rows }) => {
        this.rows = rows;
        this.draw();
      },
      (faults) => fill(this.scroll, faultList(faults)),
    );
  }

  /** @param {Catalogue} catalogue */
  refresh(catalogue) {
    this.catalogue = catalogue;
    const { name, documents } = chosenPack(catalogue);
    const { search = "", document = "" } = place().query;
    if (this.search.value !== search) this.search.value = search;
    const choices = documents.map(({ name, designation, status }) => ({ name, title: `${designation} (${status})` }));
    refill(
      this.pickers,
      labelled(
        say("pack"),
        select("pack", options(catalogue.packs), name, (pack) => (location.hash = address("ledger", { pack }))),
      ),
      labelled(
        say("document"),
        select("document", options([{ name: "", title: say("all") }, ...choices]), document, (document) =>
          this.narrow({ document }),
        ),
      ),
    );
    return this.load();
  }

  /** @param {Record<string, string>} filter */
  narrow(filter) {
    amend(filter);
    this.pages.reset();
    this.draw();
  }

  /** @param {LedgerRow} row */
  line({ document, item, status, about, note, by }) {
    const { name: pack, documents, editions } = chosenPack(this.catalogue);
    const edition = editions.find((own) => own.documents.includes(document))?.name;
    const carriers = by.flatMap((search) => [
      h("a", { href: address("rules", { pack, edition, search }) }, h("code", {}, search)),
      " ",
    ]);
    return h(
      "tr",
      {},
      h(
        "th",
        { scope: "row" },
        item,
        h("small", {}, documents.find(({ name }) => name === document)?.designation ?? document),
      ),
      h("td", {}, h("span", { class: `badge ${status}` }, say(`status_${status}`))),
      h("td", { class: "of-reason" }, about, note && h("small", {}, note)),
      h("td", { class: "of-carriers" }, carriers),
    );
  }

  draw() {
    const { document, status = "" } = place().query;
    const rows = this.rows.filter((row) => !document || row.document === document);
    const groups = STATUSES.map((name) => ({
      name,
      title: say(`status_${name}`),
      count: rows.filter((row) => row.status === name).length,
    }));
    refill(
      this.counts,
      chips(groups, status, (status) => this.narrow({ status })),
    );
    const chosen = rows.filter((row) => !status || row.status === status);
    const headings = ["item", "status", "about", "by"].map((name) => h("th", { scope: "col" }, say(`column_${name}`)));
    refill(
      this.scroll,
      this.pages.table(headings, chosen, (row) => this.line(row)),
    );
  }
}
