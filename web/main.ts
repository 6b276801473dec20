// The page has two modes. The address says which one is shown, and what it shows.

import { offerCopying } from "./copy_link.ts";
import { byId } from "./dom.ts";
import { openExplorer } from "./explore/explorer.ts";
import { openPractice } from "./practice/practice.ts";

const MODES = { explore: openExplorer, practice: openPractice };

function openAddress(): void {
  const parameters = new URLSearchParams(location.search);
  const mode = parameters.get("view") === "practice" ? "practice" : "explore";
  for (const part of document.querySelectorAll<HTMLElement>("[data-mode]")) {
    part.hidden = part.dataset.mode !== mode;
  }
  for (const name of Object.keys(MODES)) {
    byId(`${name}-link`).setAttribute("aria-current", name === mode ? "page" : "false");
  }
  byId<HTMLAnchorElement>(`${mode}-link`).href = location.search || "?";
  MODES[mode](parameters);
}

// Following a link without loading the page again keeps the answers that were given.
for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    if (link.getAttribute("aria-current") === "page") return;
    history.pushState(null, "", link.href);
    openAddress();
  });
}
document.querySelectorAll<HTMLElement>(".copy").forEach(offerCopying);
addEventListener("popstate", openAddress);
openAddress();
