// Says what is known of the selected item.
import { byId, count, fill, html, inert } from "./dom.js";
import { callRow, callText, code, excerpt, findingRow, note, originOf, row, section, symbolRow } from "./lists.js";
import { expressionAround, expressionAt, isBinding, isComputed, isTopLevel, localName } from "./model.js";
import { encloses, lineOf, placeName } from "./places.js";
import { linkTo } from "./routes.js";

const CALL_KINDS = { direct: "Direct call", method: "Method call", indirect: "Computed call" };
const SYMBOL_KINDS = {
  top: "Binding", local: "Local binding", method: "Method", function: "Function",
  literal: "Literal", constructor: "Constructor", primitive: "Primitive", unknown: "Value",
};

const heading = (kind, where, title, type) =>
  html("div", { class: "heading" },
    html("p", { class: "kind" }, html("span", {}, kind), html("span", {}, where)),
    html("h2", {}, title),
    type && html("p", { class: "type" }, code(`:: ${type}`)));

const targetCountRow = (call) => row(call, code(callText(call)), count(call.targets.length, "target"));

function describeFile(file) {
  const bindingRow = (symbol) =>
    row(symbol, code(localName(symbol.name, symbol.place)), symbol.isDead && "dead", code(symbol.type));
  return [
    heading("Module", file.lines && count(file.lines.length, "line"), code(file.name)),
    note("Select a call to see its targets, or a definition to see its callers."),
    section("Bindings", file.definitions.filter(isTopLevel), bindingRow),
  ];
}

function describeCall(call) {
  const kind = call.isImplicit ? "Call that syntax implies" : CALL_KINDS[call.kind];
  const ifEmpty = call.isDead ? "None." : "No function arrives here, so this call never runs.";
  return [
    heading(kind, placeName(call.place), code(callText(call)), !call.isImplicit && expressionAt(call.place)?.type),
    call.isDead && note("No root reaches this code."),
    section("Targets", call.targets, symbolRow, { ifEmpty }),
  ];
}

function describeSymbol(symbol) {
  const { place } = symbol;
  const kind = symbol.isFunction && symbol.kind === "top" ? "Function" : SYMBOL_KINDS[symbol.kind];
  const users = symbol.incoming.filter((edge) => !edge.isCall).map((edge) => edge.caller);
  const libraryCallers = [...new Set(symbol.libraryCallers)];
  const isUncalled = symbol.isFunction && libraryCallers.length === 0;
  const holdsCalls = place && (isBinding(symbol) || symbol.isFunction);
  const isComputedWithin = (call) => !call.isImplicit && isComputed(call) && encloses(place, call.place);
  return [
    heading(kind, originOf(symbol), code(localName(symbol.name, place)), symbol.type || expressionAt(place)?.type),
    symbol.isDead && note("No root reaches this code."),
    symbol.kind === "unknown" && note("Its source is not known, so it may be any value of its type."),
    section("Callers", symbol.callSites, callRow, { ifEmpty: isUncalled && "No call in this program invokes it." }),
    section("Callers in the library", libraryCallers, (name) => row(undefined, code(name))),
    section("Used by", users, symbolRow),
    holdsCalls && section("Computed calls within", place.file.calls.filter(isComputedWithin), targetCountRow),
  ];
}

function describeSpot({ place }, token) {
  const expression = token && expressionAround(token.place);
  if (!expression) {
    const text = place.file.lines[lineOf(place.start) - 1].trim();
    return [heading("Line", placeName(place), code(text)), note("There is no expression here.")];
  }
  const { shown, omitted } = expression.values;
  return [
    heading("Expression", placeName(expression.place), code(excerpt(expression.place)), expression.type),
    section("Possible values", shown, symbolRow, { ifEmpty: "No value arrives here." }),
    omitted > 0 && note(`And ${omitted.toLocaleString("en")} more, which analyze --expressions lists.`),
  ];
}

function describeFinding(finding) {
  const stepRow = (step) =>
    row(step, step.description, placeName(step.place), step.place && code(excerpt(step.place)));
  return [
    heading(finding.rule, placeName(finding.place), finding.message),
    section("Path", finding.steps, stepRow, { tag: "ol" }),
  ];
}

function describe(item, token) {
  switch (item.is) {
    case "file": return describeFile(item);
    case "call": return describeCall(item);
    case "symbol": return describeSymbol(item);
    case "spot": return describeSpot(item, token);
    case "step": return describeFinding(item.finding);
    default: return describeFinding(item);
  }
}

function neighbourRow(item) {
  if (item.is === "call") return targetCountRow(item);
  return item.is === "symbol" ? symbolRow(item) : findingRow(item);
}

/** `token` is where the item stands in the source, if it does. */
export function showDetails(item, token) {
  const pane = byId("details");
  const neighbours = token?.items.filter((other) => other !== item && other !== item.finding) ?? [];
  fill(pane, describe(item, token), section("Also here", neighbours, neighbourRow));
  const current = pane.querySelector(`a[href="${linkTo(item)}"]`);
  current?.setAttribute("aria-current", "true");
  if (!current) pane.scrollTop = 0;
  const headlines = [...pane.querySelectorAll("h2, h3")].map((node) => node.textContent).join(", ");
  fill(byId("announcement"), headlines);
  document.title = inert(`${pane.querySelector("h2").textContent} · hmflow`);
}
