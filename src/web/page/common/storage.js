// What outlasts a reload. A browser may refuse to store anything, and the page then works without.

/**
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} name
 * @returns {any}
 */
export function recall(store, name) {
  try {
    return JSON.parse(window[store].getItem(`normtrace.${name}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} name
 * @param {unknown} value
 */
export function remember(store, name, value) {
  try {
    window[store].setItem(`normtrace.${name}`, JSON.stringify(value));
  } catch {
    // The store is full or forbidden.
  }
}
