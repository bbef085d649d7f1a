// What every page does. Each works without it.

const hasUnsavedWork = () => document.querySelector("[data-unsaved]") !== null;

document.addEventListener("input", (event) => event.target.closest("form[method=post]")?.setAttribute("data-unsaved", ""));

const controls = () => [...document.querySelectorAll("a[href], button, summary, input:not([type=hidden]), select, textarea")];
const nameOf = (control) => [control.getAttribute("href"), control.name, control.textContent].join();
const named = (name) => controls().filter((control) => nameOf(control) === name);

// A reload would cancel a link that is being followed, or a form that is being sent. It is only put off, since a
// download leaves the page where it is.
let leavingUntil = 0;
const leaving = () => (leavingUntil = Date.now() + 10000);
document.addEventListener("submit", leaving);
document.addEventListener("click", (event) => event.target.closest('a[href]:not([href^="#"])') && leaving());

// A page that waited for a job shows the result, unless that would throw away what is being typed.
// The focus comes back to where it was.
document.addEventListener("jobs-done", function showResult() {
  if (hasUnsavedWork()) return;
  if (Date.now() < leavingUntil) return setTimeout(showResult, leavingUntil - Date.now());
  const focus = nameOf(document.activeElement);
  history.replaceState(named(focus).length ? { focus, twin: named(focus).indexOf(document.activeElement) } : null, "");
  location.reload();
});
if (history.state?.focus) {
  named(history.state.focus)[history.state.twin]?.focus({ preventScroll: true });
  history.replaceState(null, "");
}

// A bar that sticks to the window's foot must not cover the focus, however tall it grows.
const bar = document.querySelector(".savebar, .save-bar, .preview > .buttons");
if (bar) new ResizeObserver(() => document.documentElement.style.setProperty("--bar", `${bar.offsetHeight}px`)).observe(bar);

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
    const boxes = [...button.closest("fieldset, form").querySelectorAll("input[type=checkbox]")];
    const tick = boxes.some((box) => !box.checked);
    boxes.forEach((box) => (box.checked = tick));
  });
});
