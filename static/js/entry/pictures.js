// Fetches the pictures again after a save. On any failure the old ones stay: the save bar tells of the trouble.

const holder = document.getElementById("pictures");
let latest = 0;

holder.addEventListener("redraw", async () => {
  const turn = ++latest;
  // A redirect leads to the sign-in page, so it counts as a failure.
  const html = await fetch(holder.dataset.url, { redirect: "manual" })
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
  if (html !== null && turn === latest) holder.innerHTML = html;
});
