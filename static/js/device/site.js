// On every page of a signed-in user: sends what waits on this device, says what is left, and clears up at sign-out.

import { element } from "../elements.js";
import * as album from "./album.js";
import * as copies from "./copies.js";
import * as outbox from "./outbox.js";
import { sendSoon } from "./sender.js";

const notice = document.querySelector("#unsent");
const openSheet = Number(document.querySelector("[data-sheet]")?.dataset.sheet);
const unsent = () => [...outbox.all(), ...album.all()];
const linkTo = (sheet) => element("li", {}, element("a", { href: copies.pageOf(sheet) }, outbox.titleOf(sheet)));

let hadUnsent = false;
function showUnsent() {
  const sheets = new Set(unsent().map(({ sheet }) => sheet).filter((sheet) => sheet !== openSheet));
  notice.querySelector("ul").replaceChildren(...[...sheets].map(linkTo));
  notice.hidden = !sheets.size;
  // A dossier's page was drawn without that work.
  if (hadUnsent && !sheets.size && document.querySelector("[data-shows-sheets]")) document.dispatchEvent(new Event("jobs-done"));
  hadUnsent = sheets.size > 0;
}

async function signOut(form) {
  await album.load();
  if (unsent().length && !confirm(notice.dataset.signOut)) return;
  // Nothing is cleared until the server has answered, or the user would lose it and still be signed in.
  const body = new FormData(form);
  const response = await fetch(form.action, { method: "POST", body }).catch(() => null);
  if (!response?.ok && response?.status !== 403) return alert(notice.dataset.noConnection);
  outbox.clear();
  await Promise.all([album.clear(), copies.clear({ own: true })]);
  location.assign(form.action);
}

document.addEventListener("submit", (event) => {
  if (event.target.getAttribute("action") !== notice.dataset.signOutPath) return;
  event.preventDefault();
  signOut(event.target);
}, true);

// A booklet or an export is made from what the server has.
function askIfUnsent(event) {
  if (event.target.closest("[data-needs-sent-work]") && unsent().length && !confirm(notice.dataset.goOn)) event.preventDefault();
}
document.addEventListener("submit", askIfUnsent, true);
document.addEventListener("click", (event) => event.target.matches("a") && !event.target.closest("form") && askIfUnsent(event));

const keeper = document.querySelector("[data-keep]");
if (keeper && copies.available) {
  keeper.hidden = false;
  const [button, status] = keeper.querySelectorAll("button, [role=status]");
  button.addEventListener("click", async () => {
    const sheets = Object.entries(JSON.parse(document.querySelector("#sheets-to-keep").textContent));
    const paths = [location.pathname, ...sheets.map(([sheet]) => copies.pageOf(sheet))];
    sheets.forEach(([sheet, title]) => outbox.nameSheet(sheet, title));
    const kept = copies.keep(paths, (count) => (status.textContent = `${count} / ${paths.length}`));
    status.textContent = await kept.then(() => keeper.dataset.kept, () => keeper.dataset.failed);
  });
}

const shelf = document.querySelector("#kept-sheets");
if (shelf) copies.keptSheets().then((sheets) => shelf.replaceChildren(...sheets.map(linkTo)));

outbox.events.addEventListener("change", showUnsent);
addEventListener("online", () => sendSoon(0));
addEventListener("beforeunload", (event) => (outbox.isVolatile() || album.isVolatile()) && event.preventDefault());
showUnsent();
copies.clear();
sendSoon(0);
album.load().then(() => sendSoon(0));
