// The answers of the API, as docs/api.md describes them. This file holds only types, and is not served.

/**
 * @typedef {object} Fault
 * @property {string} code
 * @property {string} text
 * @property {string} [remedy]
 * @property {string} [place]
 * @property {string} [cell]
 * @property {string} [rendered]
 * @property {string} [input] the path of the input that it is in
 */

/** @typedef {{lang: string, watching: boolean, revision: number, errors: Fault[]}} Status */
/** @typedef {{name: string, title: string}} Choice */

/**
 * @typedef {object} Pack
 * @property {string} name
 * @property {string} title
 * @property {(Choice & {documents: string[]})[]} editions
 * @property {(Choice & {designation: string, status: string})[]} documents
 * @property {Choice[]} kinds
 */

/** @typedef {{packs: Pack[], report_formats: string[]}} Catalogue */

/** @typedef {string | Entries | Entries[]} Entry */
/** @typedef {{[name: string]: Entry}} Entries */
/** @typedef {{kind: string, edition?: string, project?: Entry, [name: string]: Entry | undefined}} Member */

/**
 * @typedef {object} Input
 * @property {string} name
 * @property {string} [symbol] markup
 * @property {string} title
 * @property {string} [section]
 * @property {"number" | "integer" | "flag" | "word" | "list"} type
 * @property {"required" | "optional" | "default" | "derived" | "foreign"} presence
 * @property {boolean} favourable
 * @property {string} [help]
 * @property {string} [citation]
 * @property {string} [unit]
 * @property {string} [unit_text]
 * @property {string} [range]
 * @property {string} [default]
 * @property {Choice[]} [words]
 * @property {Input[]} [fields]
 * @property {number} [least]
 * @property {number} [most]
 */

/** @typedef {{name: string, edition: string, title: string, help?: string, inputs: Input[], example?: Member}} Kind */

/** @typedef {{verdict: string, verdict_text: string, utilization?: number, utilization_text?: string}} Judged */
/** @typedef {Judged & Choice & {citation?: string, recommendation: boolean, step?: string}} Check */
/** @typedef {Choice & {symbol?: string, text: string, step?: string, item?: Item}} Result */
/** @typedef {{list: string, title: string, position: number, field: string}} Item */
/** @typedef {{state: "given" | "unused" | "missing" | "assumed" | "derived" | "absent", value?: string}} Standing */

/**
 * @typedef {object} Message
 * @property {"error" | "warning" | "assumption" | "manual" | "note"} level
 * @property {string} code
 * @property {string} subject
 * @property {string} text
 * @property {string} [citation]
 */

/**
 * @typedef {object} Findings
 * @property {string} [governing]
 * @property {Check[]} [checks]
 * @property {Result[]} [results]
 * @property {Message[]} [messages]
 * @property {{title: string, svg: string}[]} [plots]
 * @property {Record<string, Standing>} [inputs]
 * @property {Fault[]} [faults]
 */

/** @typedef {Judged & Findings} Assessment */

/** @typedef {{file: string, line: number, marked: number[], lines: string[]}} Excerpt */

/** @typedef {{key: string, symbol?: string, title: string, text: string, role: string, verdict?: string}} StepLink */
/** @typedef {StepLink & {node: number, uses: number[]}} GraphNode */

/**
 * @typedef {object} Working
 * @property {string} html
 * @property {Record<string, string>} targets the key of the step that each link leads to
 * @property {string} [rule] the key of its rule
 * @property {string} name
 * @property {Excerpt[]} sources
 * @property {StepLink[]} uses
 * @property {StepLink[]} used_by
 */

/** @typedef {StepLink & Working} Step */

/**
 * @typedef {object} Listed
 * @property {number} number
 * @property {string} id
 * @property {number} warnings
 * @property {string} [kind]
 * @property {string} [kind_title]
 * @property {string} [note]
 * @property {string} [reason]
 * @property {Fault[]} [faults]
 * @property {Member} [member]
 */

/** @typedef {Judged & Listed} Row */

/** @typedef {Choice & {key: string, sort_text: string, citation?: string}} RuleLink */

/**
 * @typedef {object} RuleParts
 * @property {string} basis
 * @property {string[]} kinds
 * @property {{citation?: string, headings: number, rows: string[][]}[]} tables
 * @property {string} [help]
 * @property {{text: string, citation?: string, basis?: string}[]} formula
 * @property {Excerpt[]} sources
 * @property {RuleLink[]} uses
 * @property {RuleLink[]} used_by
 */

/** @typedef {RuleLink & RuleParts} Rule */

/** @typedef {{document: string, item: string, status: string, about: string, note?: string, by: string[]}} LedgerRow */

export {};
