// The program as a whole: its figures, its modules and its findings.
import { byId, count, fill, html } from "./dom.js";
import { findingRow, list, note, row, tally } from "./lists.js";
import { calls, files, findings, isPartial, isTopLevel, symbols } from "./model.js";
import { linkTo } from "./routes.js";

function summary() {
  const live = calls.filter((call) => !call.isDead && !call.isImplicit);
  const single = live.filter(({ targets }) => targets.length === 1 && targets[0].kind !== "unknown");
  const dead = symbols.filter((symbol) => isTopLevel(symbol) && symbol.isDead);
  return [
    count(live.length, "reachable call"),
    `${single.length.toLocaleString("en")} with one target`,
    count(dead.length, "dead binding"),
  ].join(" · ");
}

function moduleList() {
  const seen = new Set();
  const shared = new Set(files.map((file) => file.name).filter((name) => seen.has(name) || !seen.add(name)));
  const moduleRow = (file) =>
    row(file, file.name, file.lines?.length.toLocaleString("en") ?? "no source", shared.has(file.name) && file.path);
  return html("ul", {}, files.map((file) => html("li", {}, moduleRow(file))));
}

function findingGroups() {
  const rules = [...new Set(findings.map((finding) => finding.rule))].sort();
  return rules.map((rule) => {
    const group = findings.filter((finding) => finding.rule === rule);
    return html("details", { open: findings.length <= 20 },
      html("summary", {}, rule, " ", tally(group.length)), list(group, findingRow));
  });
}

/** In a narrow window the sidebar is a drawer. */
export function openSidebar(isOpen) {
  byId("menu").setAttribute("aria-expanded", isOpen);
  byId("sidebar").classList.toggle("open", isOpen);
}

export function markInSidebar(...items) {
  const sidebar = byId("sidebar");
  for (const node of sidebar.querySelectorAll("[aria-current]")) node.removeAttribute("aria-current");
  for (const item of items.filter(Boolean)) {
    const link = sidebar.querySelector(`a[href="${linkTo(item)}"]`);
    link?.setAttribute("aria-current", "true");
    link?.scrollIntoView({ block: "nearest" });
  }
}

export function startSidebar() {
  fill(byId("summary"), summary());
  fill(byId("modules"),
    html("h2", {}, "Modules ", tally(files.length)),
    isPartial && note("Modules with errors are left out, so dead code may go unreported."),
    moduleList());
  fill(byId("findings"),
    html("h2", {}, "Findings ", tally(findings.length)),
    findings.length > 0 ? findingGroups() : note("Nothing to report."));
  byId("menu").addEventListener("click", () => openSidebar(!byId("sidebar").classList.contains("open")));
}
