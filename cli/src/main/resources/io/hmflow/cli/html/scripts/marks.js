// Ties a file's calls, definitions and findings to its tokens.
import { tokenize } from "./lexer.js";
import { isBinding, isTopLevel } from "./model.js";
import { columnOf, columnsIn, lineOf, position } from "./places.js";

const NOT_CODE = new Set(["space", "comment", "prose", "pragma"]);
const LAMBDAS = new Set(["\\", "λ", "fun", "fix"]);

/**
 * A file's tokens. Each has a `place`, and each that is code has `items`: what a click on it may
 * mean, likeliest first.
 */
export class MarkedText {
  /** The token that stands for each call, definition and finding. */
  anchors = new Map();
  /** The tokens that are code, in order. */
  code = [];

  constructor(file) {
    this.lines = tokenize(file.path, file.lines ?? []);
    this.lines.forEach((tokens, index) => this.#placeTokens(file, index + 1, tokens));
    const nameless = file.definitions.filter((symbol) => !isBinding(symbol));
    const isLambda = (symbol) => LAMBDAS.has(this.tokenFrom(symbol.place.start)?.text);
    for (const symbol of nameless) if (isLambda(symbol)) this.#markStart(symbol);
    for (const call of file.calls) if (!call.isImplicit) this.#mark(this.#headOf(call), call);
    for (const symbol of file.definitions) if (isBinding(symbol)) this.#markBinding(symbol);
    for (const symbol of nameless) if (!isLambda(symbol)) this.#markStart(symbol);
    for (const finding of file.findings) this.#markStart(finding);
    for (const call of file.calls) if (call.isImplicit) this.#markStart(call);
  }

  /** The first token of code that ends after a position. */
  tokenFrom(at) {
    let [low, high] = [0, this.code.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.code[middle].place.end > at) high = middle;
      else low = middle + 1;
    }
    return this.code[low];
  }

  tokensIn({ start, end }) {
    const tokens = [];
    for (let token = this.tokenFrom(start); token?.place.start < end; token = this.code[token.index + 1]) {
      tokens.push(token);
    }
    return tokens;
  }

  #placeTokens(file, line, tokens) {
    let start = position(line, 1);
    for (const token of tokens) {
      token.place = { file, start, end: start + columnsIn(token.text) };
      start = token.place.end;
      if (!NOT_CODE.has(token.kind)) {
        token.items = [];
        token.index = this.code.push(token) - 1;
      }
    }
  }

  #mark(token, item) {
    if (!token) return;
    token.items.push(item);
    if (!this.anchors.has(item)) this.anchors.set(item, token);
  }

  #markStart(item) {
    this.#mark(this.tokenFrom(item.place.start), item);
  }

  /** A call is marked at its head's name, or at the parenthesis before a longer head. */
  #headOf(call) {
    const tokens = this.tokensIn(call.callee ?? call.place);
    const words = tokens.filter((token) => token.kind !== "punctuation");
    const before = this.code[tokens[0]?.index - 1];
    return words.length > 1 && before?.text === "(" ? before : (words[0] ?? tokens[0]);
  }

  /** A binding is marked at its name: in each equation, and in the signature just above. */
  #markBinding(symbol) {
    const tokens = this.tokensIn(symbol.place);
    const isName = ({ text }) => symbol.name === text || symbol.name.endsWith(`.${text}`);
    const name = tokens.find(isName);
    this.#mark(name ?? tokens[0], symbol);
    if (!name) return;
    const margin = columnOf(symbol.place.start);
    for (const token of tokens) {
      const isAtMargin = columnOf(token.place.start) === margin;
      if (isAtMargin && token.items.length === 0 && isName(token)) this.#mark(token, symbol);
    }
    const signature = this.#signatureBefore(tokens[0], isName);
    this.#mark(signature.find(isName), symbol);
    if (symbol.isDead && isTopLevel(symbol)) {
      for (const token of [...signature, ...tokens]) token.isDead = true;
    }
  }

  #signatureBefore(first, isName) {
    const { start } = first.place;
    let from = first.index - 1;
    while (from >= 0 && columnOf(this.code[from].place.start) > columnOf(start)) from--;
    if (from < 0 || lineOf(this.code[from].place.start) === lineOf(start)) return [];
    const tokens = this.code.slice(from, first.index);
    const [name, colons] = tokens.filter(({ text }) => text !== "(" && text !== ")");
    return colons && isName(name) && ["::", "∷"].includes(colons.text) ? tokens : [];
  }
}
