// Edges reversed and warm times on Dasdan's circuits: npm run bench -- FOLDER [MOST_ARCS]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { solve } from "arcbreak";
import { backward, dagreAlone, elkAlone, nodesOf } from "./layouts.js";
import { recipe } from "./manual.js";

const [folder, mostArcs = "1100"] = process.argv.slice(2);

/** @type {<T>(call: () => T) => [result: T, milliseconds: number]} */
function timed(call) {
  const began = performance.now();
  return [call(), Math.round(10 * (performance.now() - began)) / 10];
}

/** @param {string} file */
function read(file) {
  const lines = readFileSync(join(folder, file), "utf8").matchAll(/^a (\d+) (\d+)/gm);
  return [...lines].map(([, source, target]) => ({ source, target }));
}

const [withDagre, withElk] = [await recipe("dagre"), await recipe("elkjs")];
/** @type {Record<string, Record<string, number>>} */
const rows = {};
/** @type {Record<string, number>} */
const sum = {};
for (const file of readdirSync(folder).sort()) {
  const links = read(file);
  if (links.length > Number(mostArcs)) continue;
  const count = (/** @type {Parameters<typeof backward>[0]} */ nodes) =>
    backward(nodes, links).length;
  // The recipe goes first, which warms up both the solver and dagre.
  const ours = withDagre(nodesOf(links), structuredClone(links));
  const [, solveTime] = timed(() => solve(links));
  const [alone, dagreTime] = timed(() => dagreAlone(links));
  rows[file] = {
    arcs: links.length,
    bound: solve(links.filter((link) => link.source !== link.target)).lowerBound,
    "ours in dagre": count(ours.nodes),
    "ours in ELK": count((await withElk(nodesOf(links), links)).children),
    dagre: count(alone.nodes),
    "dagre greedy": count(dagreAlone(links, "greedy").nodes),
    ELK: count(await elkAlone(links)),
    "solve ms": solveTime,
    "dagre ms": dagreTime,
  };
  for (const [column, value] of Object.entries(rows[file])) {
    sum[column] = Math.round(10 * ((sum[column] ?? 0) + value)) / 10;
  }
}
console.table({ ...rows, sum });
const code = ["index.js", "solver.js"].map((file) => readFileSync(`node_modules/arcbreak/${file}`));
console.log(`${gzipSync(Buffer.concat(code)).length} bytes gzipped`);
