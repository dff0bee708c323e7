// The frame of the page: its views, its language, opening files, and following edits to the rules.

import { ask, faultsOf } from "./common/api.js";
import { fill, h, refill } from "./common/dom.js";
import { address, place } from "./common/place.js";
import { recall, remember } from "./common/storage.js";
import { button, complain } from "./common/widgets.js";
import { language, say, setLanguage } from "./common/words.js";
import * as draft from "./member/draft.js";
import { MemberView } from "./member/view.js";
import { LedgerView } from "./rules/ledger.js";
import { RulesView } from "./rules/view.js";
import { ScheduleView, loadSchedule } from "./schedule/view.js";

/** @import { Catalogue, Member, Status } from "./common/types.js" */

const POLL_MS = 400;
const NAMES = /** @type {const} */ (["member", "schedule", "rules", "ledger"]);

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const picker = h("input", { type: "file", hidden: true, accept: ".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx,.xlsm" });

/** @type {Catalogue} */
let catalogue;
/** @type {{member: MemberView, schedule: ScheduleView, rules: RulesView, ledger: LedgerView}} */
let views;

function showHeader(/** @type {string} */ current) {
  const tabs = NAMES.map((name) =>
    h("a", { href: address(name), "data-key": name, "aria-current": name === current && "page" }, say(name)),
  );
  const languages = /** @type {const} */ (["en", "ru"]).map((lang) => {
    const choose = () => {
      remember("localStorage", "lang", lang);
      start(lang).catch((error) => complain(faultsOf(error)));
    };
    return button(lang.toUpperCase(), choose, { "data-key": lang, "aria-pressed": String(lang === language()) });
  });
  const open = button(say("open"), () => picker.click(), { "data-key": "open" });
  refill(
    part("top"),
    h("h1", {}, "normtrace"),
    h("nav", {}, tabs),
    open,
    h("span", { class: "chips" }, languages),
    picker,
  );
}

function showView() {
  const name = NAMES.find((name) => name === place().view) ?? "member";
  const view = views[name];
  const isReturn = !view.element.isConnected;
  document.title = `${say(name)} · normtrace`;
  showHeader(name);
  if (isReturn) fill(part("view"), view.element);
  return view.refresh(catalogue);
}

/** @param {string} view */
function go(view) {
  if (place().view !== view) history.pushState(null, "", address(view));
  return showView();
}

/** @param {Member} member */
async function openMember(member) {
  draft.replace(member);
  await go("member");
  views.member.enter();
}

/** @param {File | null | undefined} file */
async function openFile(file) {
  if (!file) return;
  complain(
    await loadSchedule(file).then(
      () => [],
      () => [{ code: "unreadable", text: `${say("unreadable")}: ${file.name}` }],
    ),
  );
  await go("schedule");
  const only = views.schedule.only();
  if (only) await openMember(only);
}

/** @param {Status} status */
function showStatus({ errors }) {
  const rendered = errors.map((fault) => fault.rendered).join("");
  fill(part("broken"), errors.length > 0 && [h("b", {}, say("broken")), h("pre", { tabindex: 0 }, rendered)]);
}

/** @param {"en" | "ru"} lang */
async function start(lang) {
  setLanguage(lang);
  catalogue = await ask("packs");
  views = {
    member: new MemberView(catalogue),
    schedule: new ScheduleView(catalogue, () => picker.click(), openMember),
    rules: new RulesView(catalogue),
    ledger: new LedgerView(catalogue),
  };
  showStatus(await ask("status"));
  await showView();
}

/** @param {number} revision of the rules that the page shows */
async function watch(revision) {
  try {
    /** @type {Status | false} */
    const status = !document.hidden && (await ask("status"));
    if (status && status.revision !== revision) {
      catalogue = await ask("packs");
      revision = status.revision;
      showStatus(status);
      showView();
    }
  } catch (error) {
    // The server may come back with other rules.
    faultsOf(error);
    revision = -1;
  }
  setTimeout(watch, POLL_MS, revision);
}

function listen() {
  addEventListener("hashchange", showView);
  picker.addEventListener("change", () => {
    openFile(picker.files?.[0]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    openFile(event.dataTransfer.files[0]);
  });
  addEventListener("click", ({ target }) => {
    for (const menu of document.querySelectorAll(".menu[open]")) {
      if (!(target instanceof Node && menu.contains(target))) menu.removeAttribute("open");
    }
  });
}

try {
  /** @type {Status} */
  const status = await ask("status");
  const isRussian =
    (recall("localStorage", "lang") ?? (navigator.language.startsWith("ru") ? "ru" : status.lang)) === "ru";
  listen();
  await start(isRussian ? "ru" : "en");
  if (status.watching) watch(status.revision);
} catch (error) {
  complain(faultsOf(error));
}
