// Calls the server.

import { language, say } from "./words.js";

/** @import { Fault } from "./types.js" */
/** @typedef {Record<string, string | undefined>} Query */

export class Refusal extends Error {
  /** @param {Fault[]} faults */
  constructor(faults) {
    super(faults[0]?.text);
    this.faults = faults;
  }
}

/**
 * @param {unknown} error
 * @returns {Fault[]}
 */
export function faultsOf(error) {
  if (error instanceof Refusal) return error.faults;
  throw error;
}

/**
 * Leaves out what is empty.
 * @param {Query} query
 */
export function queryString(query) {
  return String(new URLSearchParams(Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []))));
}

/**
 * @param {string} route
 * @param {Query} query
 * @param {BodyInit} [body]
 */
async function call(route, query, body) {
  const url = `api/${route}?${queryString({ ...query, lang: language() })}`;
  try {
    const response = await fetch(url, body === undefined ? {} : { method: "POST", body });
    if (response.ok) return await response.blob();
    throw new Refusal((await response.json()).errors);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal([{ code: "offline", text: say("offline") }]);
  }
}

/**
 * @param {string} route
 * @param {Query} query
 * @param {BodyInit} [body]
 * @returns {Promise<any>}
 */
export async function ask(route, query = {}, body = undefined) {
  return JSON.parse(await (await call(route, query, body)).text());
}

/**
 * @param {string} name of the file to save
 * @param {string} route
 * @param {Query} query
 * @param {BodyInit} body
 */
export async function download(name, route, query, body) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await call(route, query, body));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Keeps a part of the page up to date, with one request at a time however fast the user types. An answer that a later
 * change has overtaken is never shown.
 * @template T
 * @param {HTMLElement} region is marked busy until it is up to date
 * @param {() => Promise<T>} load
 * @param {(answer: T) => void} show
 * @param {(faults: Fault[]) => void} refuse
 */
export function follower(region, load, show, refuse) {
  let wanted = 0;
  let running = false;
  return async () => {
    wanted += 1;
    if (running) return;
    running = true;
    region.ariaBusy = "true";
    try {
      for (let started = 0; started !== wanted;) {
        started = wanted;
        const finish = await load().then(
          (answer) => () => show(answer),
          (error) => () => refuse(faultsOf(error)),
        );
        if (started === wanted) finish();
      }
    } finally {
      running = false;
      region.ariaBusy = "false";
    }
  };
}
