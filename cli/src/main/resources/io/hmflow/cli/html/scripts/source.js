// Shows one file at a time, with a cursor that rests on a token.
import { byId, classes, fill, html, inert } from "./dom.js";
import { callRow, section } from "./lists.js";
import { MarkedText } from "./marks.js";
import { isComputed } from "./model.js";
import { columnOf, lineOf, position } from "./places.js";
import { linkTo, select, spot } from "./routes.js";

/** The browser lays out only the blocks of lines that are in view. */
const LINES_PER_BLOCK = 64;

const sourcePane = byId("source");
const tokenOfNode = new WeakMap();
let shownFile;
let shownText;
let cursor;

export const tokenAt = (node) => tokenOfNode.get(node);

const holdsComputedCall = (token) =>
  token.items.some((item) => item.is === "call" && !item.isImplicit && !item.isDead && isComputed(item));

/** What a click on a token selects. Calls that syntax implies are only offered in the details. */
const meaningOf = (token) => token.items.find((item) => !item.isImplicit);

function renderToken(token) {
  if (token.kind === "space") return token.text;
  const item = token.items && meaningOf(token);
  const node = document.createElement(item ? "a" : "span");
  node.textContent = inert(token.text);
  node.className = token.kind;
  if (item) node.href = linkTo(item);
  if (item) node.tabIndex = -1;
  if (token.items?.length || token.isDead) {
    node.className = classes({
      [token.kind]: true,
      definition: item?.is === "symbol" && item.kind !== "function",
      indirect: holdsComputedCall(token),
      flagged: token.items.some((each) => each.is === "finding"),
      dead: token.isDead,
    });
  }
  if (token.items) tokenOfNode.set(node, token);
  return (token.node = node);
}

function renderBlocks(lines) {
  const blocks = [];
  for (let first = 0; first < lines.length; first += LINES_PER_BLOCK) {
    const rows = lines.slice(first, first + LINES_PER_BLOCK).map((tokens, index) =>
      html("div", { class: "line", "data-line": first + index + 1 }, html("code", {}, tokens.map(renderToken))));
    const block = html("div", { class: "block" }, rows);
    block.style.setProperty("--lines", rows.length);
    blocks.push(block);
  }
  return blocks;
}

function noticeFor(file) {
  if (!file.lines) return "The source could not be read when this report was written. Its calls are listed instead.";
  return file.hasChanged ? "This file has changed since it was analysed, so marks may be misplaced." : "";
}

export function showFile(file) {
  if (file === shownFile) return;
  shownFile = file;
  shownText = new MarkedText(file);
  cursor = undefined;
  fill(byId("path"), file.path);
  fill(byId("notice"), noticeFor(file)).hidden = !noticeFor(file);
  const written = () => file.calls.filter((call) => !call.isImplicit);
  fill(sourcePane, file.lines ? renderBlocks(shownText.lines) : section("Calls", written(), callRow));
  sourcePane.classList.toggle("pane", !file.lines);
  sourcePane.tabIndex = 0;
  sourcePane.scrollTo(0, 0);
}

/** Tints a place of the shown file, instead of what had the tint of this name. */
export function tint(name, place) {
  CSS.highlights?.delete(name);
  if (!place || place.file !== shownFile) return;
  const tokens = shownText.tokensIn(place);
  if (tokens.length === 0) return;
  const range = new Range();
  range.setStartBefore(tokens[0].node);
  range.setEndAfter(tokens.at(-1).node);
  CSS.highlights?.set(name, new Highlight(range));
}

export function anchorOf(item) {
  if (item.place?.file !== shownFile) return undefined;
  const next = shownText.anchors.get(item) ?? shownText.tokenFrom(item.place.start);
  return item.is !== "spot" || next?.place.start <= item.place.start ? next : undefined;
}

/** The cursor's token is the source's one stop for the Tab key. */
function placeCursor(token) {
  if (cursor) cursor.node.tabIndex = -1;
  cursor = token;
  sourcePane.tabIndex = token ? -1 : 0;
  if (token) token.node.tabIndex = 0;
}

function isInView(node) {
  const [box, frame] = [node.getBoundingClientRect(), sourcePane.getBoundingClientRect()];
  return box.top >= frame.top && box.bottom <= frame.bottom;
}

/** Marks an item as selected, tints `extent`, and scrolls there unless it is in view. */
export function reveal(item, extent) {
  for (const node of sourcePane.querySelectorAll("[aria-current]")) node.removeAttribute("aria-current");
  tint("selected", extent);
  const token = anchorOf(item);
  placeCursor(token);
  if (item.place?.file !== shownFile) return;
  const line = sourcePane.querySelector(`[data-line="${lineOf((token ?? item).place.start)}"]`);
  if (!line) return;
  line.setAttribute("aria-current", "location");
  token?.node.setAttribute("aria-current", "true");
  if (!isInView(line)) line.scrollIntoView({ block: "center", inline: "start" });
  token?.node.scrollIntoView({ block: "nearest", inline: "nearest" });
}

export const focusSource = () => (cursor?.node ?? sourcePane).focus({ preventScroll: true });

/** Where keys move from: the cursor, unless it has been scrolled out of view. */
function visibleCursor() {
  if (cursor && isInView(cursor.node)) return cursor;
  const lineHeight = sourcePane.querySelector(".line")?.offsetHeight;
  const topLine = Math.round(sourcePane.scrollTop / lineHeight) + 1;
  return shownText.tokenFrom(position(topLine, 1)) ?? shownText.code.at(-1);
}

function moveCursor(choose) {
  const from = visibleCursor();
  if (!from) return;
  placeCursor(from === cursor ? (choose(from) ?? from) : from);
  cursor.node.scrollIntoView({ block: "nearest", inline: "nearest" });
  focusSource();
}

export const moveAcross = (step) => moveCursor((from) => shownText.code[from.index + step]);

/** Goes to the nearest line with code, above or below, and keeps to the column. */
export const moveDown = (step) => moveCursor(({ place }) => {
  for (let line = lineOf(place.start) + step; shownText.lines[line - 1]; line += step) {
    const tokens = shownText.lines[line - 1].filter((token) => token.items);
    if (tokens.length > 0) {
      return tokens.find((token) => columnOf(token.place.end) > columnOf(place.start)) ?? tokens.at(-1);
    }
  }
  return undefined;
});

/** Selects the next or previous computed call of the file, wrapping around. */
export function selectComputedCall(step) {
  const stops = shownText.code.filter(holdsComputedCall);
  const here = cursor?.index ?? -1;
  const next = step > 0
    ? (stops.find((token) => token.index > here) ?? stops[0])
    : (stops.findLast((token) => token.index < here) ?? stops.at(-1));
  if (next) select(next.items.find((item) => item.is === "call" && isComputed(item)));
}

export function selectToken(token) {
  select(meaningOf(token) ?? spot(shownFile, lineOf(token.place.start), columnOf(token.place.start)));
}

export function startSource() {
  sourcePane.addEventListener("click", ({ target }) => {
    const token = tokenAt(target);
    // Links follow themselves, and the end of a drag over some text is no click.
    if (token && !target.href && getSelection().isCollapsed) selectToken(token);
  });
}
