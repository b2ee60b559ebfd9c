// Light or dark: as the system has it, until the reader chooses.
import { byId } from "./dom.js";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
let chosenDark;

const isDark = () => chosenDark ?? systemIsDark.matches;

function applyTheme() {
  document.documentElement.style.colorScheme = isDark() ? "dark" : "light";
  byId("theme").setAttribute("aria-pressed", isDark());
}

export function toggleTheme() {
  chosenDark = !isDark();
  applyTheme();
}

export function startTheme() {
  byId("theme").addEventListener("click", toggleTheme);
  systemIsDark.addEventListener("change", applyTheme);
  applyTheme();
}
