// Starts the viewer, and keeps every pane in step with the selection.
import { showDetails } from "./details.js";
import { byId } from "./dom.js";
import { showGraph } from "./graph.js";
import { startKeyboard } from "./keyboard.js";
import { expressionAround, files, isBinding } from "./model.js";
import { onSelection, selectedItem } from "./routes.js";
import { startSearch } from "./search.js";
import { markInSidebar, openSidebar, startSidebar } from "./sidebar.js";
import { anchorOf, focusSource, reveal, showFile, startSource } from "./source.js";
import { startTheme } from "./theme.js";
import { hideTooltip, startTooltip } from "./tooltip.js";

/** What lies in the library has no file, so the one that is open stays. */
let openFile = files[0];

/** What to tint for an item. A whole binding would be too much. */
function extentOf(item, token) {
  if (item.is === "spot") return token && expressionAround(token.place)?.place;
  return item.is === "symbol" && isBinding(item) ? undefined : item.place;
}

/** The focus stays in a list that is being walked through, and otherwise follows the selection. */
function restoreFocus(item, wasInDetails) {
  const step = item.is === "step" && wasInDetails && byId("details").querySelector("[aria-current]");
  if (step) step.focus();
  else if (!byId("sidebar").contains(document.activeElement) || !byId("sidebar").checkVisibility()) focusSource();
}

function showSelection() {
  const item = selectedItem();
  const wasInDetails = byId("details").contains(document.activeElement);
  openFile = item.is === "file" ? item : (item.place?.file ?? openFile);
  hideTooltip();
  openSidebar(false);
  showFile(openFile);
  const token = anchorOf(item);
  showDetails(item, token);
  showGraph(item);
  markInSidebar(openFile, item.finding ?? item);
  reveal(item, extentOf(item, token));
  restoreFocus(item, wasInDetails);
}

startTheme();
startSidebar();
if (openFile) {
  startSource();
  startTooltip();
  startSearch();
  startKeyboard();
  onSelection(showSelection);
  addEventListener("resize", () => showGraph(selectedItem()));
  showSelection();
}
