// Builds elements. A string is always a text node, so nothing that a user writes can become markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {(Child | Child[])[]} Children */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @param {Element} parent
 * @param {Children} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes functions listen to events: `{click: run}`
 * @param {Children} children
 */
function dress(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function h(tag, attributes = {}, ...children) {
  return dress(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function svg(tag, attributes, ...children) {
  return dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * A symbol, a step or a plot, which the server writes and escapes as it does for a report.
 * @param {string} html
 */
export function markup(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/**
 * @param {ParentNode} container
 * @param {string} key
 * @returns {HTMLElement | null}
 */
export function byKey(container, key) {
  return container.querySelector(`[data-key="${CSS.escape(key)}"]`);
}

/**
 * Fills a container anew, and gives the focus and the caret to the new element with the same `data-key`.
 * @param {Element} container
 * @param {Children} children
 */
export function refill(container, ...children) {
  const old = container.contains(document.activeElement) ? document.activeElement : null;
  const typed = old instanceof HTMLInputElement && old.type === "text" ? old : null;
  const [start, end] = [typed?.selectionStart ?? null, typed?.selectionEnd ?? null];
  fill(container, ...children);
  const key = old?.getAttribute("data-key");
  const fresh = key ? byKey(container, key) : null;
  fresh?.focus({ preventScroll: true });
  if (typed && fresh instanceof HTMLInputElement) {
    fresh.value = typed.value;
    fresh.setSelectionRange(start, end);
  }
}
