// Prints the manual's figure: one graph in dagre, alone and by the manual's recipe.
import { backward, dagreAlone, nodesOf } from "./layouts.js";
import { recipe } from "./manual.js";

const steps = `cart>paid paid>packed packed>sent sent>support
  support>cart support>paid support>packed support>sent`;
const links = steps.split(/\s+/).map((step) => {
  const [source, target] = step.split(">");
  return { source, target };
});

/**
 * @param {string} title
 * @param {ReturnType<typeof dagreAlone>} drawn
 */
function panel(title, drawn) {
  const reversed = backward(drawn.nodes, drawn.links);
  const edges = drawn.links.map((link) => {
    const colour = reversed.includes(link) ? "crimson" : "gray";
    const points = link.points?.map(({ x, y }) => `${x.toFixed()},${y.toFixed()}`).join(" ");
    return `<polyline points="${points}" fill="none" stroke="${colour}" marker-end="url(#${colour})"/>`;
  });
  const boxes = drawn.nodes.map(
    ({ id, x = 0, y = 0, width, height }) =>
      `<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="4" fill="white" stroke="black"/><text x="${x}" y="${y + 4}" text-anchor="middle">${id}</text>`,
  );
  const caption = `<text y="-14" font-weight="bold">${title}: ${reversed.length} backward</text>`;
  const top = Math.min(0, ...drawn.links.flatMap((link) => link.points ?? []).map(({ y }) => y));
  return [caption, `<g transform="translate(0 ${-top})">`, ...edges, ...boxes, "</g>"].join("\n");
}

const markers = ["crimson", "gray"].map(
  (colour) =>
    `<marker id="${colour}" markerWidth="8" markerHeight="8" refX="8" refY="4" orient="auto"><path d="M0 0L8 4L0 8" fill="${colour}"/></marker>`,
);
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="540" height="420" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="white"/>${markers.join("")}
<g transform="translate(20 40)">${panel("dagre alone", dagreAlone(links))}</g>
<g transform="translate(20 235)">${panel("With arcbreak", (await recipe("dagre"))(nodesOf(links), links))}</g>
</svg>`);
