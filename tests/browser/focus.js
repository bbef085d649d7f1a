// Given to each page that is worked by keyboard. What it logs as an error fails the test.

/** Whether any of it lies in the window, and under nothing else. */
function isInView(element) {
  return [...element.getClientRects()].some(({ left, right, top, bottom }) => {
    const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2;
    const [from, to] = [Math.max(top, 0), Math.min(bottom, innerHeight)];
    return [0.1, 0.5, 0.9].some((part) => element.contains(document.elementFromPoint(x, from + (to - from) * part)));
  });
}

function look() {
  const focused = document.activeElement;
  if (focused.matches("body, iframe")) return;
  // The grid's box is unseen, and its selected cell is marked in its place.
  const cell = focused.matches("#grid .editor") && document.querySelector("#grid td.highlight-selected");
  const fault = !cell && getComputedStyle(focused).outlineStyle === "none" ? "not marked" : !isInView(cell || focused) && "hidden";
  if (fault) console.error(`The focus is ${fault} on ${location.pathname}: ${focused.outerHTML.slice(0, 200)}`);
}
// While Tab is held, each repeat finds the focus where the last one left it.
addEventListener("keydown", ({ key, repeat }) => key === "Tab" && repeat && look(), true);
addEventListener("keyup", ({ key }) => key === "Tab" && look(), true);

/** Where Tab should stop. Of a set of radio buttons it stops at one. */
window.tabStops = () =>
  [...document.querySelectorAll("a[href], button, input, select, textarea, summary, iframe, [tabindex]")].filter((one) => {
    if (one.tabIndex < 0 || one.disabled || !one.checkVisibility({ visibilityProperty: true })) return false;
    const set = one.type === "radio" ? [...document.getElementsByName(one.name)] : [one];
    return one === (set.find((other) => other.checked) ?? set[0]);
  });

/** What brings the focus nearer to `control`: keys, or a number of Tabs, negative for backward. Null once there. */
window.wayTo = (control) => {
  const focused = document.activeElement;
  if (focused === control) return null;
  if (focused.type === "radio" && focused.name === control.name) return ["ArrowDown"];
  if (focused.matches("#grid .editor")) return ["Escape"];
  const stops = tabStops();
  const to = stops.findIndex((one) => one === control || (one.type === "radio" && one.name === control.name));
  if (to < 0) throw new Error(`Tab does not stop at ${control.outerHTML}`);
  if (stops.includes(focused)) return to - stops.indexOf(focused);
  if (location.hash === "#main" && focused === document.body) return to + 1 - stops.findIndex((one) => one.closest("main"));
  return focused === document.body && !location.hash && control.closest("main") ? ["Tab", "Enter"] : 1;
};
