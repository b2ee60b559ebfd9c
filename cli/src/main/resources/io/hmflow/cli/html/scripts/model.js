// Turns the tables that ReportData.java writes into objects that refer to each other.
import { byId } from "./dom.js";
import { encloses, innermost, placeIn } from "./places.js";

const EXPRESSION_FIELDS = 6;
const tables = JSON.parse(byId("data").textContent);
const { strings } = tables;

export const { isPartial } = tables;

export const files = tables.files.map(([path, name, text, hasChanged, packedExpressions], id) => ({
  is: "file", id, path, name, hasChanged, packedExpressions,
  lines: text?.replace(/\n$/, "").split("\n"),
  definitions: [], calls: [], findings: [],
}));

const readPlace = (row) => row && placeIn(files[row[0]], row[1], row[2], row[3], row[4]);

export const symbols = tables.symbols.map(([name, kind, type, place], id) => ({
  is: "symbol", id,
  name: strings[name], kind: strings[kind].toLowerCase(), type: strings[type], place: readPlace(place),
  callSites: [], libraryCallers: [], incoming: [], outgoing: [],
}));

const sets = tables.sets.map(([omitted, ...ids]) => ({ omitted, shown: ids.map((id) => symbols[id]) }));

export const calls = tables.calls.map(
  ([text, within, kind, isImplicit, isReachable, targets, place, callee], id) => ({
    is: "call", id, isImplicit, isDead: !isReachable,
    text: strings[text], within: strings[within], kind: strings[kind].toLowerCase(),
    targets: sets[targets].shown, place: readPlace(place), callee: readPlace(callee),
  }));

export const findings = tables.findings.map(([rule, message, place, ...path], id) => {
  const finding = { is: "finding", id, rule, message, place: readPlace(place) };
  finding.steps = path.map(([description, at], index) =>
    ({ is: "step", finding, index, description, place: readPlace(at) }));
  return finding;
});

export const isBinding = (symbol) => ["top", "local", "method"].includes(symbol.kind);
export const isTopLevel = (symbol) => symbol.kind === "top" || symbol.kind === "method";
export const isVertex = (symbol) => symbol.incoming.length + symbol.outgoing.length > 0;

/** Whether only an analysis can tell its targets. A method of one library instance is no surprise. */
export const isComputed = (call) =>
  call.kind === "indirect" ||
  (call.kind === "method" && (call.targets.length !== 1 || Boolean(call.targets[0].place)));

/** A name without its module, where the place beside it tells that. */
export function localName(name, place) {
  const prefix = `${place?.file.name}.`;
  return place && name.startsWith(prefix) ? name.slice(prefix.length) : name;
}

/** Expressions are the bulk of the data, so a file's are unpacked when they are first needed. */
function expressionsOf(file) {
  if (!file.expressions) {
    const packed = file.packedExpressions;
    file.expressions = [];
    for (let at = 0, line = 0; at < packed.length; at += EXPRESSION_FIELDS) {
      const [linesDown, column, moreLines, endColumn, type, values] = packed.slice(at, at + EXPRESSION_FIELDS);
      line += linesDown;
      const place = placeIn(file, line, column, moreLines, endColumn);
      file.expressions.push({ place, type: strings[type], values: sets[values] });
    }
  }
  return file.expressions;
}

export const expressionAround = (place) => innermost(expressionsOf(place.file), place);

/** The expression that is exactly at a place, if there is one. */
export function expressionAt(place) {
  const found = place && expressionAround(place);
  return found && encloses(place, found.place) ? found : undefined;
}

function crossReference() {
  for (const [id, ...callers] of tables.functions) {
    symbols[id].isFunction = true;
    symbols[id].libraryCallers.push(...callers.map((name) => strings[name]));
  }
  for (const [id] of tables.dead) symbols[id].isDead = true;
  for (const symbol of symbols) {
    if (isBinding(symbol) || symbol.kind === "function") symbol.place?.file.definitions.push(symbol);
  }
  for (const { definitions } of files) {
    definitions.sort((one, other) => one.place.start - other.place.start || other.place.end - one.place.end);
    let deadUntil = 0;
    for (const symbol of definitions) {
      if (symbol.isDead) deadUntil = Math.max(deadUntil, symbol.place.end);
      else if (!isBinding(symbol)) symbol.isDead = symbol.place.end <= deadUntil;
    }
  }
  for (const call of calls) {
    call.place?.file.calls.push(call);
    for (const target of call.targets) target.callSites.push(call);
  }
  for (const [caller, target, isCall] of tables.edges) {
    const edge = { caller: symbols[caller], target: symbols[target], isCall };
    edge.caller.outgoing.push(edge);
    edge.target.incoming.push(edge);
  }
  for (const finding of findings) finding.place?.file.findings.push(finding);
}

crossReference();
