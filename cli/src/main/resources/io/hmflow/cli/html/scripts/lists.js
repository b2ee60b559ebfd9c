// The rows and sections that the panes are made of.
import { classes, html, shorten } from "./dom.js";
import { localName } from "./model.js";
import { columnOf, lineOf, placeName } from "./places.js";
import { linkTo } from "./routes.js";

const ROWS_AT_FIRST = 100;
const EXCERPT_LENGTH = 90;

/** A link to an item: a label, a remark at its right, and perhaps a second line. */
export const row = (item, label, remark, subtitle) =>
  html(item ? "a" : "div", { class: classes({ row: true, dead: item?.isDead }), href: item && linkTo(item) },
    html("span", { class: "label" }, label),
    html("span", { class: "remark" }, remark),
    subtitle && html("span", { class: "subtitle" }, subtitle));

export const code = (text) => html("code", {}, text);

/** The start of the code at a place; empty without the source. */
export function excerpt({ file, start, end }) {
  const line = [...(file.lines?.[lineOf(start) - 1] ?? "")];
  const isOneLine = lineOf(start) === lineOf(end);
  const text = line.slice(columnOf(start) - 1, isOneLine ? columnOf(end) - 1 : undefined).join("");
  return text && shorten(text.replace(/\s+/g, " ") + (isOneLine ? "" : " …"), EXCERPT_LENGTH);
}

export const originOf = (symbol) => (symbol.kind === "unknown" ? "unknown code" : placeName(symbol.place));

export const symbolRow = (symbol) => row(symbol, code(localName(symbol.name, symbol.place)), originOf(symbol));

export const callText = (call) => (!call.isImplicit && call.place && excerpt(call.place)) || call.text;

export const callRow = (call) =>
  row(call, code(localName(call.within, call.place)), placeName(call.place), code(callText(call)));

export const findingRow = (finding) => row(finding, placeName(finding.place), "", finding.message);

/** A long list shows its start, and the rest on request. */
export function list(items, toRow, tag = "ul") {
  const entry = (item) => html("li", {}, toRow(item));
  const node = html(tag, {}, items.slice(0, ROWS_AT_FIRST).map(entry));
  if (items.length > ROWS_AT_FIRST) {
    const more = html("button", { class: "more" }, `Show all ${items.length.toLocaleString("en")}`);
    more.addEventListener("click", () => {
      node.lastChild.remove();
      for (const item of items.slice(ROWS_AT_FIRST)) node.append(entry(item));
      node.children[ROWS_AT_FIRST].firstChild.focus();
    });
    node.append(html("li", {}, more));
  }
  return node;
}

export const tally = (number) => html("span", { class: "tally" }, number.toLocaleString("en"));

export const note = (text) => html("p", { class: "note" }, text);

/** A titled list. If it is empty there is `ifEmpty` in its place, or else no section. */
export function section(title, items, toRow, { ifEmpty, tag } = {}) {
  if (items.length === 0 && !ifEmpty) return undefined;
  return html("section", { "data-title": title },
    html("h3", {}, title, " ", tally(items.length)),
    items.length > 0 ? list(items, toRow, tag) : note(ifEmpty));
}
