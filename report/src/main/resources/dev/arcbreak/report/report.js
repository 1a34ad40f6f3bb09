// @ts-check
// Fills the table of the cut, and lights up the chosen row's cycle in the drawings.
"use strict";

/**
 * A vertex's id, with its name at its first mention.
 * @typedef {number | [number, string]} Mention
 */
/**
 * The cycle's first vertices, from the cut arc's start; its length in arcs (0 for none, -1 if not
 * traced); the weight, or "" if unweighted; how many lines of evidence exist; and the first ones.
 * @typedef {[Mention[], number, string, number, ...string[]]} Row
 */
/**
 * @typedef {object} CutArc
 * @property {number[]} path
 * @property {number} length
 * @property {string} weight
 * @property {number} evidenceCount
 * @property {string[]} evidence
 * @property {string} [searchText]
 */

const FIRST_ROWS = 15;
const MORE_ROWS = 200;

/** What all names begin with, which the page says only once. */
const prefix = document.getElementById("cut")?.dataset.prefix ?? "";
/** @type {Map<number, string>} */
const names = new Map();
/** @type {CutArc[]} */
const arcs = JSON.parse(byId("data").textContent ?? "").map(readRow);
/** The arcs that the search admits. */
let matches = arcs;
let shown = 0;
/** @type {Element | null} */
let chosen = null;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** Runs for every row before the page shows, so it avoids iterators. @param {Row} row */
function readRow(row) {
  const evidence = /** @type {string[]} */ (row.slice(4));
  const path = row[0].map(readMention);
  return { path, length: row[1], weight: row[2], evidenceCount: row[3], evidence };
}

/** @param {Mention} mention */
function readMention(mention) {
  if (typeof mention === "number") return mention;
  names.set(mention[0], mention[1]);
  return mention[0];
}

/** @param {string} tag @param {string} className @param {...(Node | string)} children */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Lets a text wrap after a dot or slash. @param {string} text */
function wrappable(text) {
  return (text.match(/[^./]*[./]|[^./]+/g) ?? []).flatMap((part) => [part, element("wbr", "")]);
}

/** @param {number} vertex */
function nameOf(vertex) {
  return element("bdi", "", ...wrappable(names.get(vertex)?.slice(prefix.length) ?? ""));
}

/** @param {number} count */
function figure(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Without case and accents. @param {string} text */
function folded(text) {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
}

/** @param {CutArc} arc */
function rowOf(arc) {
  const button = element("button", "", nameOf(arc.path[0]));
  button.setAttribute("aria-expanded", "false");
  const row = element("tr", "row", element("td", "", button), element("td", "", nameOf(arc.path[1])));
  if (arc.weight) row.append(element("td", "figure", arc.weight));
  row.addEventListener("click", () => choose(row, arc));
  return row;
}

/** @param {number} count */
function showMore(count) {
  byId("rows").append(...matches.slice(shown, shown + count).map(rowOf));
  shown = Math.min(matches.length, shown + count);
  byId("more").hidden = shown === matches.length;
  byId("count").textContent = matches.length
    ? `Showing ${figure(shown)} of ${figure(matches.length)}`
    : "No row matches";
}

/** @param {CutArc[]} found */
function list(found) {
  release();
  matches = found;
  shown = 0;
  byId("rows").replaceChildren();
  showMore(FIRST_ROWS);
}

/** Lists the arcs that have every word, those with a whole name first. @param {string} query */
function search(query) {
  const phrase = folded(query).trim();
  const start = folded(prefix);
  const words = phrase.split(/\s+/);
  /** @type {CutArc[][]} */
  const [whole, partial] = [[], []];
  for (const arc of arcs) {
    const text = (arc.searchText ??= folded(
      ["", names.get(arc.path[0]), names.get(arc.path[1]), ...arc.evidence, ""].join("\n"),
    ));
    if (words.every((word) => text.includes(word))) {
      ([phrase, start + phrase].some((name) => text.includes(`\n${name}\n`)) ? whole : partial).push(arc);
    }
  }
  list(whole.concat(partial));
}

/** @param {CutArc} arc */
function cycleOf(arc) {
  if (arc.length < 0) return [element("p", "cycle", "Not traced here; --explain shows the cycle.")];
  if (arc.length === 0) return [element("p", "cycle", "Restoring this one alone closes no cycle.")];
  const steps = element("p", "cycle", nameOf(arc.path[0]), " ", element("span", "severed", "–cut→"));
  arc.path.slice(1).forEach((vertex, i) => steps.append(i ? " → " : " ", nameOf(vertex)));
  const rest = arc.length + 1 - arc.path.length;
  if (rest > 1) steps.append(` → (${figure(rest - 1)} more)`);
  if (rest > 0) steps.append(" → ", nameOf(arc.path[0]));
  return [element("h3", "", `The shortest cycle that it breaks, of length ${figure(arc.length)}`), steps];
}

/** @param {CutArc} arc */
function evidenceOf(arc) {
  if (arc.evidenceCount === 0) return [];
  const lines = arc.evidence.map((line) =>
    element("li", "", ...wrappable(line.replaceAll(prefix, ""))),
  );
  const rest = arc.evidenceCount - lines.length;
  if (rest > 0) lines.push(element("li", "", `and ${figure(rest)} more, left out`));
  return [element("h3", "", byId("cut").dataset.evidence ?? ""), element("ul", "evidence", ...lines)];
}

/** Lights up the cycle, and returns its drawing if it has one. @param {CutArc} arc */
function light(arc) {
  const links = arc.path
    .slice(1)
    .map((to, i) => document.querySelector(`[data-arc="${arc.path[i]} ${to}"]`));
  const nodes = arc.path.map((vertex) => document.querySelector(`[data-vertex="${vertex}"]`));
  const drawing = links[0]?.closest(".pan");
  if (!(drawing instanceof HTMLElement)) return null;
  drawing.classList.add("tracing");
  [...links, ...nodes].forEach((part) => part?.classList.add("lit"));
  drawing.closest("details")?.setAttribute("open", "");
  // Only the pane beside the table moves, so that the chosen row stays in place.
  const pane = byId("drawings");
  const arcBox = links[0]?.getBoundingClientRect();
  const paneBox = pane.getBoundingClientRect();
  if (arcBox) pane.scrollTop += (arcBox.top + arcBox.bottom - paneBox.top - paneBox.bottom) / 2;
  return drawing;
}

function release() {
  chosen?.nextElementSibling?.remove();
  chosen?.querySelector("button")?.setAttribute("aria-expanded", "false");
  chosen = null;
  for (const marked of document.querySelectorAll(".chosen, .tracing, .lit")) {
    marked.classList.remove("chosen", "tracing", "lit");
  }
}

/** Opens a row, or closes it if it is open. @param {Element} row @param {CutArc} arc */
function choose(row, arc) {
  const wasOpen = row === chosen;
  release();
  if (wasOpen) return;
  chosen = row;
  row.classList.add("chosen");
  row.querySelector("button")?.setAttribute("aria-expanded", "true");
  const cell = element("td", "", ...cycleOf(arc), ...evidenceOf(arc));
  cell.setAttribute("colspan", String(row.children.length));
  const drawing = light(arc);
  if (drawing) {
    const locate = element("button", "locate", "Show in the drawing");
    locate.addEventListener("click", () => {
      drawing.focus({ preventScroll: true });
      drawing.querySelector(".cut.lit")?.scrollIntoView({ block: "center", inline: "center" });
    });
    cell.append(locate);
  }
  row.after(element("tr", "detail", cell));
}

/** Moves between rows with the arrow keys. @param {KeyboardEvent} event */
function onKey(event) {
  const buttons = [...byId("rows").querySelectorAll(".row button")];
  const at = buttons.findIndex((button) => button === event.target);
  const next = buttons[at + (event.key === "ArrowDown" ? 1 : -1)];
  if (at >= 0 && /^Arrow(Up|Down)$/.test(event.key) && next instanceof HTMLElement) {
    event.preventDefault();
    next.focus();
  }
}

/** Lists the rows behind a cut arc of a drawing, and opens the first. @param {Element} link */
function reveal(link) {
  const ends = link.getAttribute("data-arc");
  const found = arcs.filter((arc) => `${arc.path[0]} ${arc.path[1]}` === ends);
  /** @type {HTMLInputElement} */ (byId("search")).value = "";
  list(found.concat(arcs.filter((arc) => !found.includes(arc))));
  const row = byId("rows").firstElementChild;
  if (row && found.length) {
    choose(row, found[0]);
    row.querySelector("button")?.focus();
  }
}

if (byId("cut")) {
  const box = /** @type {HTMLInputElement} */ (byId("search"));
  box.addEventListener("input", () => search(box.value));
  byId("more").addEventListener("click", () => {
    const first = shown;
    showMore(MORE_ROWS);
    byId("rows").querySelectorAll(".row")[first].querySelector("button")?.focus();
  });
  byId("rows").addEventListener("keydown", onKey);
  for (const link of document.querySelectorAll(".tangle .cut")) {
    link.addEventListener("click", () => reveal(link));
  }
  list(arcs);
}
