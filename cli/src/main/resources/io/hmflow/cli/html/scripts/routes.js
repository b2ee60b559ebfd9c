// What is selected lives in the URL's hash, so that back, forward and bookmarks work.
import { calls, files, findings, symbols } from "./model.js";
import { columnOf, lineOf, placeIn } from "./places.js";

/** A character of the source, as something to select. */
export const spot = (file, line, column) => ({ is: "spot", place: placeIn(file, line, column, 0, column + 1) });

export function linkTo(item) {
  switch (item.is) {
    case "spot":
      return `#spot/${item.place.file.id}/${lineOf(item.place.start)}/${columnOf(item.place.start)}`;
    case "step":
      return `#step/${item.finding.id}/${item.index}`;
    default:
      return `#${item.is}/${item.id}`;
  }
}

function itemAt(hash) {
  const [kind, ...parts] = hash.slice(1).split("/");
  const [id, first, second] = parts.map(Number);
  switch (kind) {
    case "file": return files[id];
    case "symbol": return symbols[id];
    case "call": return calls[id];
    case "finding": return findings[id];
    case "step": return findings[id]?.steps[first];
    case "spot": return files[id]?.lines?.[first - 1] && second > 0 ? spot(files[id], first, second) : undefined;
    default: return undefined;
  }
}

/** A hash that names nothing gives the first file to read. */
export const selectedItem = () =>
  itemAt(location.hash) ?? files.find((file) => file.name === "Main") ?? files[0];

const announceAgain = () => dispatchEvent(new Event("hashchange"));

export function select(item) {
  if (location.hash === linkTo(item)) announceAgain();
  else location.hash = linkTo(item);
}

/** Selecting the same item again counts too: the reader may have scrolled away from it. */
export function onSelection(listener) {
  addEventListener("hashchange", listener);
  addEventListener("click", ({ target }) => {
    if (target.closest("a")?.getAttribute("href") === location.hash) announceAgain();
  });
}
