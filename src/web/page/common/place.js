// The view and its choices, kept in the address so that Back, reloading and bookmarks work.

import { queryString } from "./api.js";

/** @import { Query } from "./api.js" */

export function place() {
  const [view = "", query] = location.hash.slice(1).split("?", 2);
  return { view, query: /** @type {Query} */ (Object.fromEntries(new URLSearchParams(query))) };
}

/**
 * @param {string} view
 * @param {Query} query
 */
export function address(view, query = {}) {
  return [`#${view}`, queryString(query)].filter(Boolean).join("?");
}

/**
 * Changes some choices of the present view without adding to the history.
 * @param {Query} changes
 */
export function amend(changes) {
  const { view, query } = place();
  history.replaceState(null, "", address(view, { ...query, ...changes }));
}
