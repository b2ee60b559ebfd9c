// Builds elements. All text enters the page here, as text nodes and attribute values.

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const CONTROL_PICTURES = 0x2400;
const STEERING = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export const byId = (id) => document.getElementById(id);

/** Makes visible, one for one, the characters that could hide or reorder text. */
export function inert(text) {
  return text.replace(STEERING, (found) =>
    found < " " ? String.fromCharCode(CONTROL_PICTURES + found.charCodeAt(0)) : "\ufffd");
}

/** Children are nodes, strings and lists of them. Those that are falsy are left out. */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child) parent.append(typeof child === "string" ? inert(child) : child);
  }
  return parent;
}

function withAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value) node.setAttribute(name, inert(String(value)));
  }
  return node;
}

export const html = (tag, attributes, ...children) =>
  fill(withAttributes(document.createElement(tag), attributes), children);

export const svg = (tag, attributes, ...children) =>
  fill(withAttributes(document.createElementNS(SVG_NAMESPACE, tag), attributes), children);

export const classes = (flags) => Object.keys(flags).filter((name) => flags[name]).join(" ");

export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export const shorten = (text, length) =>
  text.length > length ? `${[...text].slice(0, length - 1).join("")}…` : text;
