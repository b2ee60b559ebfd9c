// Turns tokens into elements. A block of lines is plain text until it comes near the view, so a
// long file opens at once and the browser can still search it.
import { classes, fill, html, inert } from "./dom.js";
import { isComputed } from "./model.js";
import { lineOf } from "./places.js";
import { linkTo } from "./routes.js";

const LINES_PER_BLOCK = 64;

const tokenOfNode = new WeakMap();

export const tokenAt = (node) => tokenOfNode.get(node);

export const holdsComputedCall = (token) =>
  token.items.some((item) => item.is === "call" && !item.isImplicit && !item.isDead && isComputed(item));

/** What a click on a token selects. Calls that syntax implies are only offered in the details. */
export const meaningOf = (token) => token.items.find((item) => !item.isImplicit);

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

export class Blocks {
  nodes = [];
  #lines;
  #observer;

  /** `lines` holds the tokens of each of `texts`, and `frame` is what scrolls. */
  constructor(texts, lines, frame) {
    this.#lines = lines;
    this.#observer = new IntersectionObserver((entries) => {
      for (const { isIntersecting, target } of entries) if (isIntersecting) this.#colour(this.nodes.indexOf(target));
    }, { root: frame, rootMargin: "100%" });
    for (let first = 0; first < texts.length; first += LINES_PER_BLOCK) {
      const plain = texts.slice(first, first + LINES_PER_BLOCK);
      const block = html("div", { class: "block plain" });
      block.textContent = plain.map(inert).join("\n");
      block.style.setProperty("--lines", plain.length);
      this.nodes.push(block);
      this.#observer.observe(block);
    }
    this.lineNode(1);
  }

  lineNode(line) {
    return this.#colour(Math.floor((line - 1) / LINES_PER_BLOCK))?.children[(line - 1) % LINES_PER_BLOCK];
  }

  nodeOf(token) {
    this.lineNode(lineOf(token.place.start));
    return token.node;
  }

  close() {
    this.#observer.disconnect();
  }

  #colour(number) {
    const block = this.nodes[number];
    if (!block?.classList.contains("plain")) return block;
    block.classList.remove("plain");
    const first = number * LINES_PER_BLOCK;
    return fill(block, this.#lines.slice(first, first + LINES_PER_BLOCK).map((tokens, index) =>
      html("div", { class: "line", "data-line": first + index + 1 }, html("code", {}, tokens.map(renderToken)))));
  }
}
