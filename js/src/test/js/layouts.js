import dagre from "@dagrejs/dagre";
import ELK from "elkjs";

/** @typedef {{ id: string, width: number, height: number, x?: number, y?: number }} Node */
/** @typedef {{ source: string, target: string, value?: number, points?: { x: number, y: number }[] }} Link */

/**
 * A node for each end of the links. Their widths differ, as those of labels do.
 * @param {Link[]} links
 * @returns {Node[]}
 */
export function nodesOf(links) {
  const ids = new Set(links.flatMap((link) => [link.source, link.target]));
  return [...ids].map((id) => ({ id, width: 20 + 8 * id.length, height: 28 }));
}

/**
 * The links that point from right to left in a finished layout.
 * @param {Pick<Node, "id" | "x">[]} nodes
 * @param {Link[]} links
 */
export function backward(nodes, links) {
  const x = new Map(nodes.map((node) => [node.id, Number(node.x)]));
  return links.filter(
    (link) =>
      link.source !== link.target && !(Number(x.get(link.source)) < Number(x.get(link.target))),
  );
}

/**
 * Lets dagre break the cycles itself.
 * @param {Link[]} given
 * @param {"greedy"} [acyclicer]
 */
export function dagreAlone(given, acyclicer) {
  const nodes = nodesOf(given);
  const links = structuredClone(given);
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    rankdir: "LR",
    acyclicer,
  });
  for (const node of nodes) graph.setNode(node.id, node);
  for (const [i, link] of links.entries()) graph.setEdge(link.source, link.target, link, `${i}`);
  dagre.layout(graph);
  return { nodes, links };
}

/**
 * Lets ELK break the cycles itself, and returns the placed nodes.
 * @param {Link[]} links
 */
export async function elkAlone(links) {
  const edges = links.map((link, i) => ({
    id: `e${i}`,
    sources: [link.source],
    targets: [link.target],
  }));
  const graph = await new ELK().layout({ id: "root", children: nodesOf(links), edges });
  return graph.children ?? [];
}
