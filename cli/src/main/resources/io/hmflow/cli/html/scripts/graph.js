// Draws the call graph around a function: callers to its left, and what it calls to its right.
import { byId, classes, fill, svg } from "./dom.js";
import { originOf } from "./lists.js";
import { isTopLevel, isVertex, localName } from "./model.js";
import { innermost } from "./places.js";
import { linkTo } from "./routes.js";

const NODE_HEIGHT = 20;
const ROW_HEIGHT = 25;
const COLUMN_GAP = 44;
const GRAPH_MARGIN = 12;
const CHARACTER_WIDTH = 6.7;
const LABEL_PADDING = 8;
const LABEL_LENGTH = 26;
const NODES_AT_FIRST = 7;

const TOWARDS_CALLERS = { edges: (symbol) => symbol.incoming, far: (edge) => edge.caller };
const TOWARDS_TARGETS = { edges: (symbol) => symbol.outgoing, far: (edge) => edge.target };

/** The vertex that an item is, or is in. */
function vertexOf(item) {
  if (item.is === "symbol" && isVertex(item)) return item;
  if (!item.place) return undefined;
  const isProcedure = (symbol) => isVertex(symbol) || isTopLevel(symbol);
  const vertex = innermost(item.place.file.definitions.filter(isProcedure), item.place);
  return vertex && isVertex(vertex) ? vertex : undefined;
}

/** The end of a name says the most, so a long one loses its start. */
function labelOf(symbol) {
  const characters = [...localName(symbol.name, symbol.place)];
  return (characters.length > LABEL_LENGTH ? ["…", ...characters.slice(1 - LABEL_LENGTH)] : characters).join("");
}

/** The column beyond `inner`. Paths are not followed through the library, where they all merge. */
function nextColumn(inner, direction, seen, { emphasised, limit }) {
  const found = new Set();
  for (const { symbol } of inner.filter((node) => node.symbol && (node.symbol.place || node.isCentre))) {
    for (const edge of direction.edges(symbol)) {
      if (!seen.has(direction.far(edge))) found.add(direction.far(edge));
    }
  }
  const rank = (symbol) => (emphasised.includes(symbol) ? 0 : 2) + (symbol.place ? 0 : 1);
  const ranked = [...found].sort((one, other) => rank(one) - rank(other));
  const shown = ranked.length > limit ? ranked.slice(0, limit - 1) : ranked;
  for (const symbol of ranked) seen.add(symbol);
  const nodes = shown.map((symbol) => ({ symbol, label: labelOf(symbol) }));
  return shown.length < ranked.length ? [...nodes, { label: `${ranked.length - shown.length} more` }] : nodes;
}

const columnWidth = (nodes) =>
  nodes.reduce((most, node) => Math.max(most, node.label.length), 0) * CHARACTER_WIDTH + 2 * LABEL_PADDING;

const totalWidth = (columns) =>
  columns.reduce((sum, nodes) => sum + columnWidth(nodes) + COLUMN_GAP, 2 * GRAPH_MARGIN - COLUMN_GAP);

/** One step each way, and a second where there is room for it. */
function columnsAround(centre, room, view) {
  const isRecursive = centre.outgoing.some((edge) => edge.target === centre);
  const middle = [{ symbol: centre, label: labelOf(centre) + (isRecursive ? " ↻" : ""), isCentre: true }];
  const [[callers, farCallers], [targets, farTargets]] = [TOWARDS_CALLERS, TOWARDS_TARGETS].map((direction) => {
    const seen = new Set([centre]);
    const near = nextColumn(middle, direction, seen, view);
    return [near, nextColumn(near, direction, seen, view)];
  });
  const choices = [
    [farCallers, callers, middle, targets, farTargets],
    [callers, middle, targets, farTargets],
    [farCallers, callers, middle, targets],
    [callers, middle, targets],
  ].map((columns) => columns.filter((nodes) => nodes.length > 0));
  return choices.find((columns) => totalWidth(columns) <= room) ?? choices.at(-1);
}

function layOut(columns) {
  const height = Math.max(...columns.map((nodes) => nodes.length)) * ROW_HEIGHT + GRAPH_MARGIN;
  let x = GRAPH_MARGIN;
  for (const nodes of columns) {
    const width = columnWidth(nodes);
    nodes.forEach((node, index) =>
      Object.assign(node, { x, width, y: height / 2 + (index - (nodes.length - 1) / 2) * ROW_HEIGHT }));
    x += width + COLUMN_GAP;
  }
  return { width: totalWidth(columns), height };
}

function drawEdges(left, right, emphasised) {
  const nodeOf = new Map(right.map((node) => [node.symbol, node]));
  return left.flatMap((from) =>
    (from.symbol?.outgoing ?? []).filter((edge) => nodeOf.has(edge.target)).map((edge) => {
      const to = nodeOf.get(edge.target);
      const [start, bend] = [from.x + from.width, to.x - COLUMN_GAP / 2];
      const curve = `M${start} ${from.y} C${bend} ${from.y} ${bend} ${to.y} ${to.x - 5} ${to.y}`;
      const arrow = `M${to.x - 5} ${to.y - 3} l5 3 l-5 3 z`;
      const isEmphasised = from.isCentre && emphasised.includes(edge.target);
      return svg("g", { class: classes({ edge: true, use: !edge.isCall, emphasised: isEmphasised }) },
        svg("path", { d: curve }), svg("path", { class: "arrow", d: arrow }));
    }));
}

function drawNode({ symbol, label, x, y, width, isCentre }, showAll) {
  const shape = [
    svg("rect", { x, y: y - NODE_HEIGHT / 2, width, height: NODE_HEIGHT, rx: 4 }),
    svg("text", { x: x + LABEL_PADDING, y }, label),
  ];
  if (symbol) {
    const style = classes({ node: true, centre: isCentre, library: !symbol.place, dead: symbol.isDead });
    return svg("a", { class: style, href: linkTo(symbol) },
      svg("title", {}, `${symbol.name}, ${originOf(symbol)}`), shape);
  }
  const more = svg("a", { class: "node rest", href: "#", role: "button" }, shape);
  more.addEventListener("click", (event) => {
    event.preventDefault();
    showAll();
  });
  return more;
}

export function showGraph(item, limit = NODES_AT_FIRST) {
  const centre = vertexOf(item);
  const pane = byId("graph");
  byId("graph-pane").hidden = !centre;
  if (!centre) return;
  const emphasised = item.targets ?? [];
  const columns = columnsAround(centre, byId("graph-pane").clientWidth, { emphasised, limit });
  const showAll = () => {
    showGraph(item, Infinity);
    pane.querySelector(".centre").focus();
  };
  fill(pane, svg("svg", { ...layOut(columns), role: "group", "aria-label": `Calls around ${centre.name}` },
    columns.slice(1).map((right, index) => drawEdges(columns[index], right, emphasised)),
    columns.flat().map((node) => drawNode(node, showAll))));
  pane.scrollTo((pane.scrollWidth - pane.clientWidth) / 2, (pane.scrollHeight - pane.clientHeight) / 2);
}
