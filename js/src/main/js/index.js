/** @import * as api from "arcbreak" */
import * as java from "./solver.js";

/** A page waits while a call runs, so it gets less work than the JVM's default of 1. */
const DEFAULT_EFFORT = 0.01;
const LINKS_SHOWN = 10;

/** @typedef {[expected: string, holds: (value: unknown) => boolean]} Rule */
/** @type {Record<string, Rule>} */
const { CALL, LIST, AMOUNT, WHOLE } = {
  CALL: ["a function", (value) => typeof value === "function"],
  LIST: [
    "an array or another iterable",
    (value) => value === Object(value) && Symbol.iterator in Object(value),
  ],
  AMOUNT: ["a finite number, 0 or more", (value) => Number.isFinite(value) && Number(value) >= 0],
  WHOLE: ["a whole number", Number.isSafeInteger],
};
const GRAPH_RULES = { from: CALL, to: CALL, weight: CALL, keep: CALL, vertices: LIST };
const RULES = { ...GRAPH_RULES, effort: AMOUNT, timeLimit: AMOUNT, seed: WHOLE };

/** @type {typeof api.solve} */
export const solve = (given, options = {}) => {
  const solver = solverFor(options, { ...RULES, before: LIST, start: LIST });
  const { links, vertices, ids, graph, nameOf } = numbered(given, options);
  const before = [...(options.before ?? [])];
  /** @type {Rule} */
  const pair = [
    "a pair of the graph's vertices",
    (ends) => Array.isArray(ends) && ends.length === 2 && ends.every((end) => ids.has(end)),
  ];
  for (const ends of before) check(ends, pair, () => "each entry of before");
  const { weights, kept } = costs(links, nameOf, options);
  const [earlier, later] = [0, 1].map((side) =>
    Int32Array.from(before, (ends) => Number(ids.get(ends[side]))),
  );
  const start = [...new Set(options.start)].flatMap((vertex) => ids.get(vertex) ?? []);
  const reply = java.cut(solver, graph(weights), kept, earlier, later, Int32Array.from(start));
  if ("keptCycle" in reply) {
    throw cycleError(reply.keptCycle, (id) =>
      id < links.length ? nameOf(id) : before[id - links.length].map(show).join(" before "),
    );
  }
  /** @type {(typeof vertices)[]} */
  const layers = [];
  for (const id of reply.order) {
    layers[reply.layerOf[id]] ??= [];
    layers[reply.layerOf[id]].push(vertices[id]);
  }
  return {
    cut: pick(links, reply.cut),
    order: pick(vertices, reply.order),
    layers,
    ...reply.quality,
  };
};

/** @type {typeof api.solveVertices} */
export const solveVertices = (given, options = {}) => {
  const solver = solverFor(options, RULES);
  const { vertices, graph, nameOf } = numbered(given, options);
  const { weights, kept } = costs(vertices, (id) => `vertex ${show(vertices[id])}`, options);
  const reply = java.remove(solver, graph([]), kept, weights);
  if ("keptCycle" in reply) throw cycleError(reply.keptCycle, nameOf);
  return {
    removed: pick(vertices, reply.cut),
    order: pick(vertices, reply.order),
    ...reply.quality,
  };
};

/** @type {<L, V, T>(options: api.CommonOptions<L, V, T>, rules: Record<string, Rule>) => object} */
function solverFor(options, rules) {
  check(options, ["an object", (value) => typeof value === "object" && !!value], () => "options");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new Error(
        `there is no option ${name}; the options are ${Object.keys(rules).join(", ")}`,
      );
    }
    if (value !== undefined) check(value, rules[name], () => name);
  }
  if (options.effort !== undefined && options.timeLimit !== undefined) {
    throw new Error("give effort or timeLimit, not both");
  }
  return java.solver(options.effort ?? DEFAULT_EFFORT, options.timeLimit ?? -1, options.seed ?? 0);
}

/**
 * Numbers the vertices as Java's ObjectGraph does, so that the answers agree.
 * @template L, V, T
 * @param {Iterable<L>} given
 * @param {api.CommonOptions<L, V, T>} options
 */
function numbered(given, options) {
  check(given, LIST, () => "links");
  const { from = (link) => Object(link).source, to = (link) => Object(link).target } = options;
  const links = [...given];
  /** @type {Map<V, number>} */
  const ids = new Map();
  /** @type {(vertex: V, place: () => string) => number} */
  const idOf = (vertex, place) => {
    check(vertex, ["a vertex", (value) => value != null && !Number.isNaN(value)], place);
    return ids.get(vertex) ?? ids.set(vertex, ids.size).size - 1;
  };
  for (const vertex of options.vertices ?? []) idOf(vertex, () => "each entry of vertices");
  const [tails, heads] = [new Int32Array(links.length), new Int32Array(links.length)];
  for (const [i, link] of links.entries()) {
    check(link, ["a link", (value) => value != null], () => `link ${i}`);
    tails[i] = idOf(from(link), () => `"from" of link ${i} (${show(link)})`);
    heads[i] = idOf(to(link), () => `"to" of link ${i} (${show(link)})`);
  }
  const vertices = [...ids.keys()];
  const graph = (/** @type {string[]} */ weights) => java.graph(ids.size, tails, heads, weights);
  const nameOf = (/** @type {number} */ i) =>
    `link ${i} (${show(vertices[tails[i]])} -> ${show(vertices[heads[i]])})`;
  return { links, vertices, ids, graph, nameOf };
}

/**
 * @template L, V, T
 * @param {T[]} items the links or the vertices, whichever are to be removed
 * @param {(index: number) => string} nameOf
 * @param {api.CommonOptions<L, V, T>} options
 */
function costs(items, nameOf, { weight, keep }) {
  const weights = weight ? items.map((item) => weight(item)) : [];
  for (const [i, value] of weights.entries())
    check(value, AMOUNT, () => `the weight of ${nameOf(i)}`);
  const kept = keep ? items.flatMap((item, i) => (keep(item) ? i : [])) : [];
  return { weights: weights.map(String), kept: Int32Array.from(kept) };
}

/** @type {(value: unknown, rule: Rule, place: () => string) => void} */
function check(value, [expected, holds], place) {
  if (!holds(value)) throw new Error(`${place()} must be ${expected}, not ${show(value)}`);
}

/** @type {(cycle: Int32Array, nameOf: (id: number) => string) => Error} */
function cycleError(cycle, nameOf) {
  const steps = Array.from(cycle.slice(0, LINKS_SHOWN), nameOf).join(", ");
  const more = cycle.length > LINKS_SHOWN ? ` and ${cycle.length - LINKS_SHOWN} more` : "";
  return new Error(`what must be kept forms a cycle: ${steps}${more}`);
}

/** @type {<T>(items: T[], indexes: Int32Array) => T[]} */
const pick = (items, indexes) => Array.from(indexes, (index) => items[index]);

/** Objects are shown one level deep, since D3's nodes and links refer to each other. */
function show(/** @type {unknown} */ value) {
  if (typeof value !== "object" && typeof value !== "string") return String(value);
  const text = JSON.stringify(value, (key, part) =>
    key && ["object", "bigint"].includes(typeof part) ? "…" : part,
  );
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}
