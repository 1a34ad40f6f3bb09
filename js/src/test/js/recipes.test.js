import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { solve } from "arcbreak";
import { backward, dagreAlone, elkAlone, nodesOf } from "./layouts.js";
import { block, example, recipe } from "./manual.js";

/** Sixty links among names of many lengths, with parallel and opposite ones and a self-loop. */
function tangled() {
  let state = 7;
  const next = (/** @type {number} */ bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const name = () => "n".repeat(1 + next(20));
  const links = Array.from({ length: 57 }, () => ({
    source: name(),
    target: name(),
    value: 1 + next(9),
  }));
  const { source, target } = links[0];
  return [
    ...links,
    { ...links[0] },
    { source: target, target: source, value: 1 },
    { source, target: source, value: 1 },
  ];
}

const optimum = solve(
  tangled().filter((link) => link.source !== link.target),
  { effort: 1 },
);

test("the count that the layouts must reach is proved", () => assert.ok(optimum.optimal));

test("dagre reverses the fewest edges, and each route runs from source to target", async () => {
  const links = tangled();
  /** @type {ReturnType<typeof dagreAlone>} */
  const drawn = (await recipe("dagre"))(nodesOf(links), links);
  const reversed = backward(drawn.nodes, drawn.links);
  assert.equal(reversed.length, optimum.weight);
  assert.ok(backward(dagreAlone(tangled()).nodes, links).length > optimum.weight);
  for (const link of drawn.links.filter(({ source, target }) => source !== target)) {
    const xs = (link.points ?? []).map((point) => point.x);
    assert.equal(xs[0] > xs[xs.length - 1], reversed.includes(link));
  }
});

test("elkjs reverses the fewest edges", async () => {
  const links = tangled();
  const drawn = await (await recipe("elkjs"))(nodesOf(links), links);
  assert.equal(backward(drawn.children, links).length, optimum.weight);
  assert.ok(backward(await elkAlone(links), links).length > optimum.weight);
});

test("d3-sankey draws all but the least flow, and all of it forward", async () => {
  const links = tangled();
  const least = solve(links, { weight: (link) => link.value, effort: 1 });
  /** @type {{ nodes: { id: string, x0: number }[], links: unknown[], cut: Set<typeof links[0]> }} */
  const drawn = (await recipe("d3-sankey"))(nodesOf(links), links);
  const placed = drawn.nodes.map(({ id, x0 }) => ({ id, x: x0 }));
  const shown = tangled().filter((_, i) => !drawn.cut.has(links[i]));
  assert.equal(drawn.links.length, shown.length);
  assert.deepEqual(backward(placed, shown), []);
  assert.equal(
    [...drawn.cut].reduce((sum, link) => sum + link.value, 0),
    least.lowerBound,
  );
});

test("the manual's example prints what the manual shows", () => {
  const page = "python-javascript.md";
  const printed = execFileSync(process.execPath, [example(page, "JavaScript")], {
    encoding: "utf8",
  });
  assert.equal(printed, block(page, "JavaScript", "text"));
});
