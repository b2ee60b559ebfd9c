// The search box: modules and names first, then lines of the source.
import { byId, fill, html, shorten } from "./dom.js";
import { code, originOf, row } from "./lists.js";
import { files, isBinding, localName, symbols } from "./model.js";
import { columnsIn } from "./places.js";
import { select, spot } from "./routes.js";
import { focusSource } from "./source.js";

const MAX_NAMES = 30;
const MAX_RESULTS = 60;

const searchBox = byId("search");
const resultList = byId("results");
let results = [];
let activeResult = 0;

/** Whole names come before the starts of names, and those before any other match. */
function matchRank(name, query) {
  const dotted = `.${name.toLowerCase()}`;
  if (dotted.endsWith(`.${query}`)) return 0;
  return dotted.includes(`.${query}`) ? 1 : 2;
}

function matchingNames(query) {
  const isListed = (symbol) => (symbol.place ? isBinding(symbol) : symbol.callSites.length > 0);
  const searchedName = (item) => (query.includes(".") ? item.name : localName(item.name, item.place));
  const rank = (item) => 2 * matchRank(item.name, query) + (item.is === "symbol" && !item.place ? 1 : 0);
  return [...files, ...symbols.filter(isListed)]
    .filter((item) => searchedName(item).toLowerCase().includes(query))
    .sort((one, other) => rank(one) - rank(other) || one.name.length - other.name.length)
    .slice(0, MAX_NAMES)
    .map((item) => ({
      item,
      label: html("b", {}, code(localName(item.name, item.place))),
      remark: item.is === "file" ? "module" : originOf(item),
    }));
}

function* matchingLines(query) {
  for (const file of files) {
    for (const [index, line] of (file.lines ?? []).entries()) {
      const at = line.toLowerCase().indexOf(query);
      if (at < 0) continue;
      const item = spot(file, index + 1, columnsIn(line.slice(0, at)) + 1);
      yield { item, label: code(shorten(line.trim(), 120)), remark: `${file.name}:${index + 1}` };
    }
  }
}

function search(query) {
  const found = matchingNames(query);
  for (const result of matchingLines(query)) {
    if (found.push(result) >= MAX_RESULTS) break;
  }
  return found;
}

function openResults(isOpen) {
  resultList.hidden = !isOpen;
  searchBox.setAttribute("aria-expanded", isOpen);
  if (!isOpen) searchBox.removeAttribute("aria-activedescendant");
}

function activateResult(index) {
  if (results.length === 0) return;
  resultList.children[activeResult]?.setAttribute("aria-selected", "false");
  activeResult = (index + results.length) % results.length;
  const option = resultList.children[activeResult];
  option.setAttribute("aria-selected", "true");
  option.scrollIntoView({ block: "nearest" });
  searchBox.setAttribute("aria-activedescendant", option.id);
}

function chooseResult(index) {
  if (!results[index]) return;
  focusSource();
  select(results[index].item);
}

function updateResults() {
  const query = searchBox.value.trim().toLowerCase();
  results = query ? search(query) : [];
  const options = results.map(({ label, remark }, index) => {
    const option = html("li", { id: `result-${index}`, role: "option" }, row(undefined, label, remark));
    option.addEventListener("click", () => chooseResult(index));
    return option;
  });
  const nothing = html("li", { class: "note", role: "option", "aria-disabled": true }, "Nothing matches.");
  fill(resultList, options.length > 0 ? options : nothing);
  openResults(query !== "");
  activateResult(0);
}

export function focusSearch() {
  searchBox.focus();
  searchBox.select();
}

export function startSearch() {
  const actions = new Map([
    ["ArrowDown", () => activateResult(activeResult + 1)],
    ["ArrowUp", () => activateResult(activeResult - 1)],
    ["Enter", () => chooseResult(activeResult)],
    ["Escape", focusSource],
  ]);
  searchBox.addEventListener("input", updateResults);
  searchBox.addEventListener("focus", updateResults);
  searchBox.addEventListener("blur", () => openResults(false));
  searchBox.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (!actions.has(event.key) || event.isComposing) return;
    event.preventDefault();
    actions.get(event.key)();
  });
  // The box keeps the focus, or the list would close before the click arrives.
  resultList.addEventListener("mousedown", (event) => event.preventDefault());
}
