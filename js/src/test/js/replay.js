/** @import * as arcbreak from "arcbreak" */

/**
 * A problem that PackageTest wrote, with the JVM's answer. A link is its two ends and its weight.
 * @typedef {object} Case
 * @property {number[][]} links
 * @property {boolean} removesVertices
 * @property {{ effort: number, seed: number }} budget
 * @property {{ order: number[], weight: number, lowerBound: number }} answer
 */

/**
 * @param {typeof arcbreak} solver
 * @param {Case} problem
 */
export function replay({ solve, solveVertices }, { links, removesVertices, budget }) {
  /** @type {Pick<arcbreak.Options<number[], number>, "from" | "to">} */
  const ends = { from: (link) => link[0], to: (link) => link[1] };
  const keep = (/** @type {number[]} */ link) => budget.seed % 2 === 1 && link[0] + 1 === link[1];
  const { order, weight, lowerBound } = removesVertices
    ? solveVertices(links, { ...ends, ...budget, weight: (vertex) => 1 + (vertex % 3) })
    : solve(links, { ...ends, ...budget, weight: (link) => link[2], keep });
  return { order, weight, lowerBound };
}
