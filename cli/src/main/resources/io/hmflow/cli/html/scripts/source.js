// Shows one file at a time, with a cursor that rests on a token.
import { byId, fill } from "./dom.js";
import { holdsComputedCall, Blocks, meaningOf, tokenAt } from "./blocks.js";
import { callRow, section } from "./lists.js";
import { MarkedText } from "./marks.js";
import { isComputed } from "./model.js";
import { columnOf, lineOf, position } from "./places.js";
import { select, spot } from "./routes.js";

const sourcePane = byId("source");
let shownFile;
let shownText;
let blocks;
let cursor;

function noticeFor(file) {
  if (!file.lines) return "The source could not be read when this report was written. Its calls are listed instead.";
  return file.hasChanged ? "This file has changed since it was analysed, so marks may be misplaced." : "";
}

export function showFile(file) {
  if (file === shownFile) return;
  shownFile = file;
  shownText = new MarkedText(file);
  blocks?.close();
  blocks = new Blocks(file.lines ?? [], shownText.lines, sourcePane);
  cursor = undefined;
  fill(byId("path"), file.path);
  fill(byId("notice"), noticeFor(file)).hidden = !noticeFor(file);
  const written = () => file.calls.filter((call) => !call.isImplicit);
  fill(sourcePane, file.lines ? blocks.nodes : section("Calls", written(), callRow));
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
  range.setStartBefore(blocks.nodeOf(tokens[0]));
  range.setEndAfter(blocks.nodeOf(tokens.at(-1)));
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
  if (token) blocks.nodeOf(token).tabIndex = 0;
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
  const line = blocks.lineNode(lineOf((token ?? item).place.start));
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
  const lineHeight = parseFloat(getComputedStyle(sourcePane).getPropertyValue("--line-height"));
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
