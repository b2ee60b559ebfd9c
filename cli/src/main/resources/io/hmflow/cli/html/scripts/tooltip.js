// The type and values of the token under the pointer, or under the keyboard's cursor.
import { byId, fill, html, shorten } from "./dom.js";
import { tokenAt } from "./blocks.js";
import { code } from "./lists.js";
import { expressionAround, isBinding, localName } from "./model.js";
import { tint } from "./source.js";

const HOVER_DELAY_MS = 250;
const TOOLTIP_MARGIN = 6;
const TOOLTIP_VALUES = 6;

const tooltip = byId("tooltip");
let hoverTimer;
let describedNode;

function valueNames({ shown, omitted }) {
  const names = [...new Set(shown.map((value) => shorten(localName(value.name, value.place), 32)))];
  const isCut = omitted > 0 || names.length > TOOLTIP_VALUES;
  return names.slice(0, TOOLTIP_VALUES).join(", ") + (isCut ? ", …" : "");
}

export function hideTooltip() {
  clearTimeout(hoverTimer);
  tooltip.hidden = true;
  describedNode?.removeAttribute("aria-describedby");
  tint("hovered", undefined);
}

export function showTooltip(node) {
  hideTooltip();
  const token = tokenAt(node);
  if (!token) return;
  const binding = token.items.find((item) => item.is === "symbol" && isBinding(item));
  const { type, values, place } = binding ?? expressionAround(token.place) ?? {};
  if (!type) return;
  fill(tooltip,
    code(`:: ${shorten(type, 400)}`),
    values?.shown.length > 0 && html("p", {}, "may be ", code(valueNames(values))));
  tooltip.hidden = false;
  describedNode = node;
  node.setAttribute("aria-describedby", tooltip.id);
  tint("hovered", binding ? token.place : place);
  placeTooltip(node.getBoundingClientRect());
}

function placeTooltip({ left, top, bottom }) {
  const { offsetWidth: width, offsetHeight: height, style } = tooltip;
  const fitsBelow = bottom + height + 2 * TOOLTIP_MARGIN < innerHeight;
  style.left = `${Math.max(TOOLTIP_MARGIN, Math.min(left, innerWidth - width - TOOLTIP_MARGIN))}px`;
  style.top = `${fitsBelow ? bottom + TOOLTIP_MARGIN : top - height - TOOLTIP_MARGIN}px`;
}

export function startTooltip() {
  const pane = byId("source");
  pane.addEventListener("mousemove", ({ target }) => {
    if (target === describedNode && !tooltip.hidden) return;
    hideTooltip();
    hoverTimer = setTimeout(() => showTooltip(target), HOVER_DELAY_MS);
  });
  for (const event of ["mouseleave", "wheel", "focusout"]) {
    pane.addEventListener(event, hideTooltip, { passive: true });
  }
}
