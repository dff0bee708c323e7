// Lays out a graph with no cycles in columns, each node to the right of all that use it.

/** @typedef {{node: number, uses: number[]}} Vertex */

const SWEEPS = 6;

/**
 * @param {Vertex[]} nodes each after all that it uses
 * @returns {number[][]}
 */
function columnsOf(nodes) {
  /** @type {Map<number, number>} */
  const depth = new Map();
  /** @type {number[][]} */
  const columns = [];
  for (const { node, uses } of nodes.toReversed()) {
    const own = depth.get(node) ?? 0;
    (columns[own] ??= []).unshift(node);
    for (const used of uses) depth.set(used, Math.max(depth.get(used) ?? 0, own + 1));
  }
  return columns;
}

/**
 * Rows as near as may be to those wanted, in that order and a row apart: neighbours that would overlap move as a block.
 * @param {number[]} wanted rising
 */
function spread(wanted) {
  /** @type {{sum: number, count: number}[]} */
  const blocks = [];
  wanted.forEach((row, at) => {
    let block = { sum: row - at, count: 1 };
    for (let last; (last = blocks.at(-1)) && last.sum / last.count > block.sum / block.count; blocks.pop()) {
      block = { sum: block.sum + last.sum, count: block.count + last.count };
    }
    blocks.push(block);
  });
  return blocks.flatMap(({ sum, count }) => Array(count).fill(sum / count)).map((start, at) => start + at);
}

/**
 * Each sweep moves every node towards its neighbours, which shortens and uncrosses the edges.
 * @param {Vertex[]} nodes each after all that it uses
 * @returns {Map<number, {column: number, row: number}>}
 */
export function layOut(nodes) {
  const columns = columnsOf(nodes);
  const rows = new Map(columns.flatMap((ids) => ids.map((node, row) => [node, row])));
  const neighbours = new Map(nodes.map(({ node, uses }) => [node, [...uses]]));
  for (const { node, uses } of nodes) uses.forEach((used) => neighbours.get(used)?.push(node));
  /** @param {number} node */
  const pull = (node) => {
    const around = neighbours.get(node)?.length ? (neighbours.get(node) ?? []) : [node];
    return around.reduce((sum, other) => sum + (rows.get(other) ?? 0), 0) / around.length;
  };
  for (let sweep = 0; sweep < SWEEPS; sweep += 1) {
    for (const ids of sweep % 2 ? columns.toReversed() : columns) {
      const pulled = ids.map((node) => ({ node, row: pull(node) })).sort((a, b) => a.row - b.row);
      const placed = spread(pulled.map(({ row }) => row));
      pulled.forEach(({ node }, at) => rows.set(node, placed[at]));
    }
  }
  const top = Math.min(...rows.values());
  return new Map(
    columns.flatMap((ids, column) => ids.map((node) => [node, { column, row: (rows.get(node) ?? 0) - top }])),
  );
}
