// The keys that page.html's help lists.
import { byId } from "./dom.js";
import { tokenAt } from "./blocks.js";
import { focusSearch } from "./search.js";
import { openSidebar } from "./sidebar.js";
import { focusSource, moveAcross, moveDown, selectComputedCall, selectToken } from "./source.js";
import { toggleTheme } from "./theme.js";
import { hideTooltip, showTooltip } from "./tooltip.js";

const ARROW_STEPS = new Map([["ArrowDown", 1], ["ArrowRight", 1], ["ArrowUp", -1], ["ArrowLeft", -1]]);

const stopsIn = (pane) =>
  [...pane.querySelectorAll("a[href], summary, button")].filter((node) => node.checkVisibility());

function focusPane(id) {
  openSidebar(id === "modules" || id === "findings");
  if (id === "graph") byId("graph-pane").open = true;
  const stops = stopsIn(byId(id));
  (stops.find((node) => node.matches("[aria-current], .centre")) ?? stops[0] ?? byId(id)).focus();
}

function returnToSource() {
  openSidebar(false);
  hideTooltip();
  focusSource();
}

const showHelp = () => byId("help").showModal();

const SHORTCUTS = new Map([
  ["/", focusSearch],
  ["?", showHelp],
  ["[", () => history.back()],
  ["]", () => history.forward()],
  ["d", () => focusPane("details")],
  ["f", () => focusPane("findings")],
  ["g", () => focusPane("graph")],
  ["m", () => focusPane("modules")],
  ["n", () => selectComputedCall(1)],
  ["p", () => selectComputedCall(-1)],
  ["s", returnToSource],
  ["t", toggleTheme],
  ["Escape", returnToSource],
]);

function moveInPane(pane, from, step) {
  const stops = stopsIn(pane);
  stops[stops.indexOf(from) + step]?.focus();
}

function moveInSource(key, step) {
  (key === "ArrowUp" || key === "ArrowDown" ? moveDown : moveAcross)(step);
  showTooltip(document.activeElement);
}

function actionFor({ key, target }) {
  if (key === "Enter" && tokenAt(target)) return () => selectToken(tokenAt(target));
  const step = ARROW_STEPS.get(key);
  if (!step) return SHORTCUTS.get(key);
  const pane = target.closest(".pane");
  return pane ? () => moveInPane(pane, target, step) : () => moveInSource(key, step);
}

export function startKeyboard() {
  byId("show-help").addEventListener("click", showHelp);
  document.addEventListener("keydown", (event) => {
    const isBrowsers = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
    const action = !isBrowsers && !byId("help").open && actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
