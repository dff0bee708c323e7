// The member in the form, held as its member file. It is kept for each kind, and outlasts a reload of the tab.

import { recall, remember } from "../common/storage.js";

/** @import { Entry, Member } from "../common/types.js" */

const RESERVED = ["kind", "edition", "id", "note", "project"];

/** @type {{kind: string, members: Record<string, Member>}} */
const drafts = recall("sessionStorage", "drafts") ?? { kind: "", members: {} };
/** @type {Member[]} */
const replaced = [];

const save = () => remember("sessionStorage", "drafts", drafts);

/** @returns {Member} */
export function member() {
  return drafts.members[drafts.kind] ?? { kind: drafts.kind };
}

/** Whether the user has yet to see this kind. */
export function isNew() {
  return !Object.hasOwn(drafts.members, drafts.kind);
}

/** @param {string} kind */
export function choose(kind) {
  drafts.kind = kind;
  save();
}

/**
 * Puts another member in the form. `undo` brings back the one of its kind that it displaces.
 * @param {Member} next
 */
export function replace(next) {
  drafts.kind = next.kind;
  if (!isNew()) replaced.push(member());
  drafts.members[next.kind] = structuredClone(next);
  save();
}

export function canUndo() {
  return replaced.length > 0;
}

export function undo() {
  const old = replaced.pop();
  if (!old) return;
  drafts.members[old.kind] = old;
  choose(old.kind);
}

/**
 * @param {Member} of
 * @param {string} name
 * @returns {Record<string, Entry>[]}
 */
export function itemsOf(of, name) {
  const list = of[name];
  return Array.isArray(list) ? list.map((item) => (typeof item === "object" && !Array.isArray(item) ? item : {})) : [];
}

/**
 * The record that holds `b` or `layers[0].h`, and the name in it.
 * @param {string} path
 * @returns {[Record<string, Entry | undefined>, string]}
 */
function locate(path) {
  const [, list, position, field] = /^(.+)\[(\d+)\]\.(.+)$/.exec(path) ?? [];
  return list && field ? [itemsOf(member(), list)[Number(position)] ?? {}, field] : [member(), path];
}

/** @param {string} path */
export function read(path) {
  const [holder, name] = locate(path);
  const value = Object.hasOwn(holder, name) ? holder[name] : undefined;
  return typeof value === "object" ? JSON.stringify(value) : (value ?? "");
}

/**
 * An empty text is an input not given.
 * @param {string} path
 * @param {Entry} value
 */
export function write(path, value) {
  drafts.members[drafts.kind] = member();
  const [holder, name] = locate(path);
  if (value === "") delete holder[name];
  else holder[name] = value;
  save();
}

/** The same member with no inputs. */
export function cleared() {
  return /** @type {Member} */ (Object.fromEntries(Object.entries(member()).filter(([key]) => RESERVED.includes(key))));
}
