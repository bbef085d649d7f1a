// A leak's or a ground's position and photos.

import * as album from "../device/album.js";
import * as sender from "../device/sender.js";
import { button, element, show } from "../elements.js";
import * as sheet from "./sheet.js";

const { id, layout, words } = sheet;

function locate(row, status) {
  status.textContent = words.locating;
  navigator.geolocation.getCurrentPosition(
    ({ coords }) => {
      sheet.change(["latitude", "longitude"].map((key) => sheet.changeTo(row, key, coords[key].toFixed(6))));
      status.textContent = sheet.fill(words.located, { n: Math.round(coords.accuracy) });
    },
    (error) => (status.textContent = error.code === error.PERMISSION_DENIED ? words.position_denied : words.position_unknown),
    { enableHighAccuracy: true, timeout: 60_000 },
  );
}

async function addPhotos(row, input, status) {
  status.textContent = "";
  for (const chosen of [...input.files]) {
    if (chosen.size > layout.most_photo_bytes) {
      status.textContent = words.photo_too_large;
      continue;
    }
    // Its bytes are copied: the camera's own file may be gone by the time that there is a signal.
    const file = new File([await chosen.arrayBuffer()], chosen.name, { type: chosen.type });
    await album.put({ uid: sheet.randomId() + sheet.randomId(), sheet: id, row, file });
  }
  input.value = "";
  sender.sendSoon(0);
}

function removePhoto(photo) {
  if (!confirm(words.remove_photo_asks)) return;
  if (photo.url) sender.ask(id, `${photo.url}remove/`, new FormData());
  else album.drop(photo);
}

function figure(photo) {
  const waiting = !photo.url && album.of(id).find(({ uid }) => uid === photo.uid);
  const image = element("img", { src: waiting ? URL.createObjectURL(waiting.file) : `${photo.url}small/`, alt: photo.name, loading: "lazy" });
  return element(
    "figure",
    {},
    waiting ? image : element("a", { href: photo.url }, image),
    element("figcaption", { class: photo.refused && "error" }, photo.refused ?? (waiting ? words.photo_waiting : photo.caption)),
    button(words.remove_photo, () => removePhoto(photo), { class: "link wary" }),
  );
}

/** Shows the photos, saved or still on this device, whose row `wanted` accepts. */
export function showPhotos(holder, wanted) {
  const saved = sheet.state.photos;
  const waiting = album.of(id).filter(({ uid }) => !saved.some((photo) => photo.uid === uid));
  const photos = [...saved, ...waiting.map(({ uid, row, file, refused }) => ({ uid, row, name: file.name, refused }))];
  show(holder, photos.filter(({ row }) => wanted(row)), (found) => found.map(figure));
}

export function placeTools(row) {
  const status = element("span", { role: "status", class: "quiet" });
  const input = element("input", { type: "file", accept: "image/jpeg,image/png,image/webp", multiple: true, hidden: true });
  input.addEventListener("change", () => addPhotos(row, input, status));
  const shelf = element("div", { class: "photos" });
  return {
    buttons: [button(words.use_position, () => locate(row, status)), button(words.add_photo, () => input.click()), input, status],
    shelf,
    paint: () => showPhotos(shelf, (other) => other === row),
  };
}
