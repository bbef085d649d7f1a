// A sheet that can no longer be filled in: shows what was typed on this device and never arrived.

import * as album from "../device/album.js";
import * as copies from "../device/copies.js";
import * as outbox from "../device/outbox.js";
import { element, show } from "../elements.js";

const notice = document.querySelector("#leftovers");
const id = Number(notice.dataset.sheet);
const labels = JSON.parse(document.querySelector("#field-labels").textContent);

function cellElement({ key, subject, value }) {
  const place = [...Object.entries(subject).map(([name, text]) => `${labels[name]} ${text}`), labels[key]];
  return element("li", {}, `${place.join(" · ")} → `, element("strong", {}, value || "—"));
}

const photoElement = ({ file }) => element("li", {}, element("a", { href: URL.createObjectURL(file), download: file.name }, file.name));

function paint() {
  const cells = outbox.of(id).sort((a, b) => a.row.localeCompare(b.row));
  const photos = album.of(id);
  notice.hidden = !cells.length && !photos.length;
  show(notice.querySelector("ul"), [cells, photos], () => [...cells.map(cellElement), ...photos.map(photoElement)]);
}

notice.querySelector("button").addEventListener("click", () => {
  if (!confirm(notice.dataset.asks)) return;
  outbox.of(id).forEach(outbox.drop);
  album.of(id).forEach(album.drop);
});
outbox.events.addEventListener("change", paint);
paint();
copies.forget(id);
