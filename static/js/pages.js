// What every page does. Each works without it.

const hasUnsavedWork = () => document.querySelector("[data-unsaved]") !== null;

document.addEventListener("input", (event) => event.target.closest("form[method=post]")?.setAttribute("data-unsaved", ""));

// A page that waited for a job shows the result, unless that would throw away what is being typed.
document.addEventListener("jobs-done", () => hasUnsavedWork() || location.reload());

// A page that waits for a job goes on asking while the server is away.
for (const trouble of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(trouble, ({ target, detail: { xhr } }) => {
    const path = target.getAttribute("hx-get");
    if (!path || target.matches("[hx-trigger*=every]") || (xhr.status && xhr.status < 500)) return;
    setTimeout(() => target.isConnected && htmx.ajax("GET", path, { source: target }), 2000);
  });
}

// A double click sends a form once.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented) return;
  if (form.hasAttribute("aria-busy")) return event.preventDefault();
  form.setAttribute("aria-busy", "true");
  setTimeout(() => form.removeAttribute("aria-busy"), 5000);
});
addEventListener("pageshow", () => document.querySelectorAll("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy")));

document.querySelector("[data-focus]")?.focus();
document.querySelectorAll("[data-select]").forEach((box) => box.addEventListener("focus", () => box.select()));

document.querySelectorAll("[data-tick-all]").forEach((button) => {
  button.addEventListener("click", () => {
    const boxes = [...button.closest("form").querySelectorAll("input[type=checkbox]")];
    const tick = boxes.some((box) => !box.checked);
    boxes.forEach((box) => (box.checked = tick));
  });
});
