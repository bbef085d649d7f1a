/** Text is always added as text. An attribute that starts with `on` is a listener; one that is false is left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...children.filter(Boolean));
  return made;
}

export const button = (label, onclick, attributes = {}) => element("button", { type: "button", onclick, ...attributes }, label);

const shown = new WeakMap();

/**
 * Rebuilds `holder` only when `data` has changed, so that a half-made click and a screen reader keep their place.
 * If it held the focus, that goes to whichever control now stands in the same place, or else to the first.
 */
export function show(holder, data, build) {
  const key = JSON.stringify(data);
  if (shown.get(holder) === key) return;
  shown.set(holder, key);
  const controls = () => [...holder.querySelectorAll("a[href], button")];
  const place = controls().indexOf(document.activeElement);
  holder.replaceChildren(...[build(data)].flat().filter(Boolean));
  if (place >= 0) (controls()[place] ?? controls()[0])?.focus({ preventScroll: true });
}
