// Puts another page in place of the open one without leaving the window, where axe is by now three times as fast.
// It declines a page that redirects, or that scripts would change. Of many rows that are built alike it keeps three.
async (url) => {
  const response = await fetch(url, { redirect: "manual" });
  if (response.status !== 200) return false;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const ownScript = "script[src]:not([src$='/htmx.min.js'], [src$='/pages.js'], [src$='/site.js'])";
  if (page.querySelector(`${ownScript}, [hx-get], [data-keep], #kept-sheets`)) return false;

  const build = (node) =>
    node.attributes
      ? `<${node.tagName} ${[...node.attributes].map(({ name, value }) => name + (name === "class" ? value : Boolean(value)))}>${[...node.childNodes].map(build)}`
      : Boolean(node.textContent.trim());
  const counts = new Map();
  for (const row of page.querySelectorAll("main tbody > tr, main .field")) {
    const kind = build(row);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (counts.get(kind) > 3) row.remove();
  }

  const loading = [...page.querySelectorAll("link[rel=stylesheet]")].map((link) => new Promise((done, fail) => Object.assign(link, { onload: done, onerror: fail })));
  history.replaceState(null, "", url);
  document.documentElement.replaceWith(page.documentElement);
  await Promise.all(loading);
  return true;
}
