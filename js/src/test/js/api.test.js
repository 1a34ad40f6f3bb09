import assert from "node:assert/strict";
import { test } from "node:test";
import { solve, solveVertices } from "arcbreak";

const ring = [
  { source: "a", target: "b", value: 0.3 },
  { source: "b", target: "c", value: 0.1 },
  { source: "c", target: "a", value: 0.2 },
];
/** @param {{ value: number }} link */
const weight = (link) => link.value;

test("the cut holds the caller's own links, and the types follow them", () => {
  const result = solve(new Set(ring), { weight });
  assert.equal(result.cut[0], ring[1]);
  assert.deepEqual(result, {
    cut: [ring[1]],
    order: ["c", "a", "b"],
    layers: [["c"], ["a"], ["b"]],
    weight: 0.1,
    lowerBound: 0.1,
    optimal: true,
  });
  /** @type {string} */
  const first = result.order[0];
  // @ts-expect-error: a link has no such field
  assert.equal(result.cut[0].cost, undefined, first);
});

test("vertices may be any values", () => {
  const [one, other] = [{}, {}];
  const pairs = [
    [one, other],
    [other, 1],
    [1, "1"],
    ["1", 0],
  ];
  const { cut, order } = solve(pairs, { from: (pair) => pair[0], to: (pair) => pair[1] });
  assert.deepEqual(cut, []);
  assert.deepEqual(order, [one, other, 1, "1", 0]);
});

test("weights add up as decimals", () => {
  const loops = ring.slice(1).map((link) => ({ ...link, target: link.source }));
  assert.equal(solve(loops, { weight }).weight, 0.3);
});

test("keep, before, vertices and start shape the answer", () => {
  assert.deepEqual(solve(ring, { weight, keep: (link) => link.value < 0.2 }).cut, [ring[2]]);
  assert.deepEqual(
    solve(ring, {
      weight,
      before: [
        ["b", "c"],
        ["c", "a"],
      ],
    }).cut,
    [ring[0]],
  );
  assert.deepEqual(solve([], { vertices: ["y", "x"] }).layers, [["y", "x"]]);
  assert.deepEqual(solve(ring, { start: ["gone", "b", "c", "a"] }).order, ["b", "c", "a"]);
});

test("an empty graph has an empty answer", () => {
  assert.deepEqual(solve([]), {
    cut: [],
    order: [],
    layers: [],
    weight: 0,
    lowerBound: 0,
    optimal: true,
  });
  assert.deepEqual(solveVertices([]).removed, []);
});

test("any time limit or effort ends with a proof", () => {
  for (const budget of [{ timeLimit: 1e300 }, { timeLimit: 5000 }, { effort: 1e300 }]) {
    assert.ok(solve(ring, { weight, ...budget }).optimal);
  }
});

test("a time limit ends a search that finds no proof", () => {
  const links = Array.from({ length: 3000 }, (_, i) => ({
    source: i % 499,
    target: (i * i + 7) % 491,
  }));
  for (const timeLimit of [0, 30]) {
    const { cut, order } = solve(links, { timeLimit });
    assert.deepEqual(
      cut,
      links.filter((link) => order.indexOf(link.source) >= order.indexOf(link.target)),
    );
  }
});

test("solveVertices weighs and keeps vertices", () => {
  const result = solveVertices(ring, { weight: (v) => "xabc".indexOf(v), keep: (v) => v === "a" });
  assert.deepEqual(result, {
    removed: ["b"],
    order: ["c", "a"],
    weight: 2,
    lowerBound: 2,
    optimal: true,
  });
});

test("bad input throws an Error that says where", () => {
  /** @type {[() => unknown, RegExp][]} */
  const faults = [
    [
      () => solve(ring, { weight: (link) => link.value - 0.2 }),
      /weight of link 1 \("b" -> "c"\) must be .*, not -0.1/,
    ],
    [() => solve(ring, { weight: () => Number.NaN }), /link 0 .* not NaN/],
    // @ts-expect-error: a weight is a number
    [() => solve(ring, { weight: () => "3" }), /link 0 .* not "3"/],
    [
      () => solve([{ source: 1, to: 2 }]),
      /"to" of link 0 \({"source":1,"to":2}\) must be a vertex/,
    ],
    [() => solve([ring[0], null]), /link 1 must be a link, not null/],
    // @ts-expect-error: the links are iterable
    [() => solve({ links: ring }), /links must be an array/],
    // @ts-expect-error: there is no such option
    [() => solve(ring, { timelimit: 5 }), /no option timelimit/],
    // @ts-expect-error: vertices have no precedences
    [() => solveVertices(ring, { before: [] }), /no option before/],
    // @ts-expect-error: an accessor is a function
    [() => solve(ring, { weight: "value" }), /weight must be a function/],
    [() => solve(ring, { effort: -1 }), /effort must be/],
    [() => solve(ring, { seed: 0.5 }), /seed must be/],
    [() => solve(ring, { effort: 1, timeLimit: 1 }), /not both/],
    [() => solve(ring, { before: [["a", "z"]] }), /before must be a pair .*\["a","z"\]/],
    [() => solve(ring, { keep: () => true }), /cycle: .*link 2 \("c" -> "a"\)/],
    [
      () => solve(ring, { keep: (link) => link === ring[0], before: [["b", "a"]] }),
      /"b" before "a"/,
    ],
    [() => solveVertices(ring, { keep: () => true }), /cycle: .*link 1/],
    [() => solveVertices(ring, { weight: () => -1 }), /vertex "a" must be .*, not -1/],
  ];
  for (const [call, message] of faults) assert.throws(call, { name: "Error", message });
});
