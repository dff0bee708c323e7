// The graph of the rules that applied to the member.

import { ask, follower } from "../common/api.js";
import { fill, h, markup, refill, svg } from "../common/dom.js";
import { button, checkbox, faultList, labelled, options, select } from "../common/widgets.js";
import { say } from "../common/words.js";
import * as draft from "./draft.js";
import { layOut } from "./layout.js";

/** @import { GraphNode } from "../common/types.js" */

/** In pixels. */
const [WIDTH, HEIGHT, COLUMN, ROW] = [156, 40, 186, 48];
const EVERYTHING = "*";

/**
 * A check and all that it rests on.
 * @param {GraphNode[]} nodes each after all that it uses
 * @param {string} root
 */
function under(nodes, root) {
  const reached = new Set(nodes.filter(({ key, role }) => key === root && role === "check").map(({ node }) => node));
  for (const { node, uses } of nodes.toReversed()) if (reached.has(node)) uses.forEach((used) => reached.add(used));
  return nodes.filter(({ node }) => reached.has(node));
}

/**
 * @param {{x: number, y: number}} from the corner of the user
 * @param {{x: number, y: number}} to
 */
function edge(from, to) {
  const [x, y1, y2, bend] = [from.x + WIDTH, from.y + HEIGHT / 2, to.y + HEIGHT / 2, (COLUMN - WIDTH) * 0.7];
  return svg("path", { d: `M${x} ${y1}C${x + bend} ${y1} ${to.x - bend} ${y2} ${to.x} ${y2}` });
}

export class Graph {
  /** @param {(step: string) => void} trace */
  constructor(trace) {
    this.trace = trace;
    /** @type {{nodes: GraphNode[], governing?: string}} */
    this.graph = { nodes: [] };
    /** The check that the user chose; at first it is the governing one. */
    this.root = "";
    this.drawn = "";
    /** The roles of the nodes that are left out. */
    this.omitted = new Set(["input", "condition"]);
    this.picker = h("span");
    this.canvas = h("div", { class: "canvas" });
    const toggles = [...this.omitted].map((role) =>
      checkbox(say(`with_${role}`), false, (checked) => {
        if (checked) this.omitted.delete(role);
        else this.omitted.add(role);
        this.draw();
      }),
    );
    this.element = h(
      "div",
      { class: "graph", hidden: true },
      h(
        "div",
        { class: "tools" },
        this.picker,
        toggles,
        h(
          "span",
          { class: "widen" },
          checkbox(say("fullWidth"), false, () => {}),
        ),
      ),
      this.canvas,
    );
    this.load = follower(
      this.element,
      () => ask("graph", {}, JSON.stringify(draft.member())),
      (graph) => {
        this.graph = graph;
        this.draw();
      },
      (faults) => fill(this.canvas, faultList(faults.map((fault) => ({ ...fault, place: undefined })))),
    );
  }

  refresh() {
    if (!this.element.hidden) this.load();
  }

  draw() {
    const { nodes, governing } = this.graph;
    const checks = nodes.filter((node) => node.role === "check");
    const choices = [
      { name: EVERYTHING, title: say("everything") },
      ...checks.map(({ key, title }) => ({ name: key, title })),
    ];
    const root = [this.root, governing].find((key) => choices.some(({ name }) => name === key)) ?? EVERYTHING;
    const choose = (/** @type {string} */ key) => {
      this.root = key;
      this.draw();
    };
    refill(this.picker, labelled(say("check"), select("root", options(choices), root, choose)));
    const wanted = nodes.filter(({ role }) => !this.omitted.has(role));
    const kept = new Set(wanted.map(({ node }) => node));
    const linked = wanted.map((node) => ({ ...node, uses: node.uses.filter((used) => kept.has(used)) }));
    refill(this.canvas, this.picture(root === EVERYTHING ? linked : under(linked, root)));
    if (root !== this.drawn) this.canvas.querySelector(".node")?.scrollIntoView({ block: "center", inline: "end" });
    this.drawn = root;
  }

  /** @param {GraphNode[]} nodes */
  picture(nodes) {
    const places = layOut(nodes);
    /** @param {number} node */
    const corner = (node) => ({ x: (places.get(node)?.column ?? 0) * COLUMN, y: (places.get(node)?.row ?? 0) * ROW });
    const edges = nodes.flatMap(({ node, uses }) =>
      uses.map((used) => ({ ends: [node, used], path: edge(corner(node), corner(used)) })),
    );
    /** @param {number} lit */
    const light = (lit) => edges.forEach(({ ends, path }) => path.classList.toggle("lit", ends.includes(lit)));
    const inOrder = nodes.map((own) => ({ ...own, ...corner(own.node) })).sort((a, b) => a.x - b.x || a.y - b.y);
    const boxes = inOrder.map(({ node, key, symbol, title, text, role, verdict, x, y }) => {
      const value = h("span", {}, symbol && [markup(symbol), " = "], h("b", {}, text));
      const [on, off] = [() => light(node), () => light(-1)];
      const attributes = {
        class: `node of-${role} ${verdict ?? ""}`,
        title: `${title}: ${text}`,
        "data-key": `node:${role}:${key}`,
      };
      const box = button([h("small", {}, title), value], () => this.trace(key), {
        ...attributes,
        focus: on,
        mouseenter: on,
        blur: off,
        mouseleave: off,
      });
      Object.assign(box.style, { left: `${x}px`, top: `${y}px`, width: `${WIDTH}px`, height: `${HEIGHT}px` });
      return box;
    });
    const width = Math.max(0, ...inOrder.map(({ x }) => x + WIDTH));
    const height = Math.max(0, ...inOrder.map(({ y }) => y + HEIGHT));
    const paths = edges.map(({ path }) => path);
    return h("div", {}, svg("svg", { width, height, "aria-hidden": "true" }, paths), boxes);
  }
}
