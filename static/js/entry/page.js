// A sheet that can be filled in: the grid on a desk, the plain form on a phone or when it is asked for.

import * as copies from "../device/copies.js";
import { element } from "../elements.js";
import { showHeader, showRows } from "./form.js";
import { showReport } from "./report.js";
import * as sheet from "./sheet.js";

const VIEW = "catv-view";
const part = (name) => document.getElementById(name);

/** The choice is remembered, as someone with a screen reader will always want the form. */
function wantsForm() {
  const asked = ["plain", "grid"].find((view) => new URLSearchParams(location.search).has(view));
  let view = asked;
  try {
    if (asked) localStorage.setItem(VIEW, asked);
    view = localStorage.getItem(VIEW);
  } catch {
    // With storage switched off, the choice holds for this page.
  }
  return view ? view === "plain" : matchMedia("(max-width: 48rem), (pointer: coarse)").matches;
}

const loadScript = (src) => new Promise((onload, onerror) => document.head.append(element("script", { src, onload, onerror })));

async function showReadings() {
  if (!sheet.layout.columns.length) return null;
  const holder = part(wantsForm() ? "cards" : "grid");
  holder.hidden = false;
  if (holder.id === "cards") return showRows(holder);
  for (const src of holder.dataset.scripts.split(" ")) await loadScript(src);
  return (await import("./grid.js")).showGrid(holder);
}

await sheet.open();
showHeader(part("header"));
showReport(await showReadings());
part("entry").dataset.ready = "";

if (copies.available) {
  const kept = copies.keep([copies.pageOf(sheet.id)]);
  kept.then(() => (part("kept").hidden = false)).catch(() => {});
}
