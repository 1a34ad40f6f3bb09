// @ts-check
// Fills the table of the cut, lights up the chosen row's cycle, and opens the cells of matrices.
"use strict";

/**
 * A vertex's id, with its name at its first mention.
 * @typedef {number | [number, string]} Mention
 */
/**
 * How many lines or groups of evidence exist, and the first ones. A group is its heading, its
 * number of lines and the first of them.
 * @typedef {[string, number, ...string[]]} Group
 * @typedef {[number, ...(string | Group)[]]} Evidence
 */
/**
 * An uncut arc of a matrix, by its ends.
 * @typedef {[string, ...Evidence]} Cell
 */
/**
 * The cycle's first vertices, from the cut arc's start; its length in arcs (0 for none, -1 if not
 * traced); the weight, or "" if unweighted; and the evidence.
 * @typedef {[Mention[], number, string, ...Evidence]} Row
 */
/**
 * @typedef {object} CutArc
 * @property {number[]} path
 * @property {number} length
 * @property {string} weight
 * @property {Evidence} evidence
 * @property {string[]} [ends]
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
/** How many of them, at the front, have an end of just the name that was sought. */
let own = 0;
/** The words that were sought. @type {string[]} */
let words = [];
let shown = 0;
/** @type {Element | null} */
let chosen = null;
/** Read when the first cell is opened. @type {Cell[] | undefined} */
let cells;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** Runs for every row before the page shows, so it avoids iterators. @param {Row} row */
function readRow(row) {
  const evidence = /** @type {Evidence} */ (row.slice(3));
  const path = row[0].map(readMention);
  return { path, length: row[1], weight: row[2], evidence };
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

/** @param {unknown} value */
function isText(value) {
  return typeof value === "string";
}

/** @param {CutArc} arc */
function endsOf(arc) {
  return `${arc.path[0]} ${arc.path[1]}`;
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
  matches.slice(shown, shown + count).forEach((arc, at) => {
    if (own > 0 && shown + at === own) {
      const heading = element("th", "", "Other matches, in longer names or in the lines behind a row");
      heading.setAttribute("colspan", arc.weight ? "3" : "2");
      byId("rows").append(element("tr", "apart", heading));
    }
    byId("rows").append(rowOf(arc));
  });
  shown = Math.min(matches.length, shown + count);
  byId("more").hidden = shown === matches.length;
  const apart = own > 0 && own < matches.length ? `, ${figure(own)} with just this name` : "";
  byId("count").textContent = matches.length
    ? `Showing ${figure(shown)} of ${figure(matches.length)}${apart}`
    : "No row matches";
}

/** @param {CutArc[]} first the rows to set apart @param {CutArc[]} others */
function list(first, others) {
  release();
  matches = first.concat(others);
  own = first.length;
  shown = 0;
  byId("rows").replaceChildren();
  showMore(FIRST_ROWS);
}

/** Lists the arcs that have every word, and opens the first if its row does not show why. @param {string} query */
function search(query) {
  const phrase = folded(query).trim();
  words = phrase.split(/\s+/).filter(Boolean);
  /** @type {CutArc[][]} */
  const [exact, byName, byWord, others] = [[], [], [], []];
  for (const arc of arcs) {
    const ends = (arc.ends ??= arc.path.slice(0, 2).map((vertex) => folded(names.get(vertex) ?? "")));
    const text = (arc.searchText ??= folded([...ends, ...arc.evidence.flat().filter(isText)].join("\n")));
    if (ends.includes(phrase) || ends.includes(folded(prefix) + phrase)) exact.push(arc);
    else if (isSought(ends.join("\n"))) byName.push(arc);
    else if (isSought(text)) (hasWholeWords(text) ? byWord : others).push(arc);
  }
  list(exact, byName.concat(byWord, others));
  const row = byId("rows").querySelector(".row");
  if (row && exact.length + byName.length === 0) choose(row, matches[0]);
}

/** @param {string} text without case and accents */
function isSought(text) {
  return words.every((word) => text.includes(word));
}

/** Tells Ref from RefDatabase. @param {string} text without case and accents */
function hasWholeWords(text) {
  return words.every((word) => new RegExp(`(?<!\\w)${word.replace(/\W/g, "\\$&")}(?!\\w)`).test(text));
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

/** @param {string} text */
function lineOf(text) {
  return wrappable(text.replaceAll(prefix, ""));
}

/** @param {Evidence} evidence @returns {HTMLElement[]} */
function itemsOf([count, ...items]) {
  const made = items.map((item) => {
    const text = folded([item].flat().join("\n"));
    const found = words.length > 0 && isSought(text);
    if (typeof item === "string") return element("li", found ? "found" : "", ...lineOf(item));
    const [heading, ...lines] = item;
    const summary = element("summary", "", ...lineOf(heading));
    const group = element("details", "", summary, element("ul", "", ...itemsOf(lines)));
    group.toggleAttribute("open", count === 1 || found);
    return element("li", "", group);
  });
  const rest = count - items.length;
  return rest > 0 ? [...made, element("li", "", `and ${figure(rest)} more, left out`)] : made;
}

/** @param {Evidence} evidence */
function evidenceOf(evidence) {
  if (evidence[0] === 0) return [];
  const heading = element("h3", "", byId("cut").dataset.evidence ?? "");
  return [heading, element("ul", "evidence", ...itemsOf(evidence))];
}

/** Lights up the cycle, and returns its figure if it has one. @param {CutArc} arc */
function light(arc) {
  const links = arc.path
    .slice(1)
    .flatMap((to, i) => [...document.querySelectorAll(`[data-arc="${arc.path[i]} ${to}"]`)]);
  const nodes = arc.path.flatMap((vertex) => [...document.querySelectorAll(`[data-vertex="${vertex}"]`)]);
  const drawing = links[0]?.closest(".tangle");
  if (!drawing) return null;
  drawing.classList.add("tracing");
  [...links, ...nodes].forEach((part) => part.classList.add("lit"));
  drawing.closest("details")?.setAttribute("open", "");
  // Only the pane beside the table moves, so that the chosen row stays in place.
  const pane = byId("drawings");
  const arcBox = links[0]?.getBoundingClientRect();
  const paneBox = pane.getBoundingClientRect();
  if (arcBox) pane.scrollTop += (arcBox.top + arcBox.bottom - paneBox.top - paneBox.bottom) / 2;
  return drawing;
}

function release() {
  document.querySelector(".detail")?.remove();
  document.querySelector('[aria-expanded="true"]')?.setAttribute("aria-expanded", "false");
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
  const cell = element("td", "", ...cycleOf(arc), ...evidenceOf(arc.evidence));
  cell.setAttribute("colspan", String(row.children.length));
  const drawing = light(arc);
  if (drawing) {
    const locate = element("button", "locate", "Show in the tangle");
    locate.addEventListener("click", () => {
      const mark = [...drawing.querySelectorAll(".cut.lit")].find((each) => each.getClientRects().length);
      /** @type {HTMLElement | null | undefined} */ (mark?.closest(".pan, button"))?.focus({ preventScroll: true });
      mark?.scrollIntoView({ block: "center" });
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
  const found = arcs.filter((arc) => endsOf(arc) === ends);
  /** @type {HTMLInputElement} */ (byId("search")).value = "";
  words = [];
  list([], found.concat(arcs.filter((arc) => !found.includes(arc))));
  const row = byId("rows").firstElementChild;
  if (row && found.length) {
    choose(row, found[0]);
    row.querySelector("button")?.focus();
  }
}

/** Opens a cell under its line, or closes it if it is open. @param {HTMLElement} cell */
function chooseCell(cell) {
  const wasOpen = cell === chosen;
  const top = cell.getBoundingClientRect().top;
  release();
  if (!wasOpen) {
    const ends = cell.dataset.arc;
    const cut = arcs.filter((arc) => endsOf(arc) === ends);
    cells ??= /** @type {Cell[]} */ (JSON.parse(byId("cells").textContent ?? ""));
    const uncut = cells.filter((each) => each[0] === ends);
    const evidence = cut.map((arc) => arc.evidence);
    evidence.push(...uncut.map((each) => /** @type {Evidence} */ (each.slice(1))));
    const state = cell.classList.contains("cut") ? "is cut" : "stays";
    const detail = element("div", "detail", element("strong", "", `${cell.title} ${state}`));
    detail.append(...cut.slice(0, 1).flatMap(cycleOf), ...evidence.flatMap(evidenceOf));
    cell.closest(".line")?.after(detail);
    cell.classList.add("lit");
    cell.setAttribute("aria-expanded", "true");
    chosen = cell;
    if (cut.length) light(cut[0]);
  }
  // What closed may have stood above the cell.
  scrollBy(0, cell.getBoundingClientRect().top - top);
}

/** @param {HTMLElement} cell */
function columnOf(cell) {
  return Number(cell.style.getPropertyValue("--at"));
}

/** Makes a matrix one stop for Tab, with the arrow keys moving within it. @param {Element} matrix */
function prepareMatrix(matrix) {
  const buttons = [...matrix.querySelectorAll(".cells")].flatMap((line) =>
    [...line.querySelectorAll("button")].sort((one, other) => columnOf(one) - columnOf(other)),
  );
  buttons.forEach((button, at) => {
    button.tabIndex = at ? -1 : 0;
    button.setAttribute("aria-label", button.title);
    button.addEventListener("click", () => chooseCell(button));
    button.addEventListener("keydown", (event) => {
      const step = /^Arrow(Right|Down)$/.test(event.key) ? 1 : -1;
      const ahead = step > 0 ? buttons.slice(at + 1) : buttons.slice(0, at).reverse();
      const sideways = /^Arrow(Left|Right)$/.test(event.key);
      const next = ahead.find((other) => sideways || columnOf(other) === columnOf(button));
      if (!event.key.startsWith("Arrow")) return;
      event.preventDefault();
      if (next) {
        [button.tabIndex, next.tabIndex] = [-1, 0];
        next.focus();
      }
    });
  });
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
  for (const link of document.querySelectorAll(".pan .cut")) {
    link.addEventListener("click", () => reveal(link));
  }
  document.querySelectorAll(".table").forEach(prepareMatrix);
  list([], arcs);
}
