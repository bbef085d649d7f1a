// Typing in a sheet: Enter moves down, rows can be added, and leaving unsaved work asks first.

const form = document.querySelector("#sheet");
const rows = () => [...form.querySelectorAll("tr[data-row]")];
const MOST_ROWS = 400;

function addRow() {
  const all = rows();
  if (all.length >= MOST_ROWS) return;
  const row = all.at(-1).cloneNode(true);
  const number = Number(row.dataset.row) + 1;
  row.dataset.row = number;
  Object.assign(row.cells[0], { id: `n-${number}`, textContent: number });
  row.querySelectorAll("small").forEach((original) => original.remove());
  row.querySelectorAll("td").forEach((cell) => (cell.className = cell.className.replace(/cell-\w+/, "")));
  row.querySelectorAll("input, select").forEach((box) => {
    box.id = box.name = box.name.replace(/^r\d+/, `r${all.length}`);
    box.removeAttribute("placeholder");
    box.removeAttribute("aria-invalid");
    for (const name of ["aria-labelledby", "aria-label"]) {
      if (box.hasAttribute(name)) box.setAttribute(name, box.getAttribute(name).replace(/\d+$/, number));
    }
    if (box.type === "checkbox") box.checked = false;
    else box.value = "";
  });
  all[0].parentElement.append(row);
}

const adder = form.querySelector("[data-add-rows]");
adder?.addEventListener("click", () => Array.from({ length: 5 }, addRow));

form.addEventListener("keydown", (event) => {
  const cell = event.target.closest("tr[data-row] td");
  // While an input method is composing, Enter chooses a character.
  if (!cell || event.key !== "Enter" || event.isComposing || event.keyCode === 229) return;
  event.preventDefault();
  const wanted = rows().indexOf(cell.parentElement) + (event.shiftKey ? -1 : 1);
  if (adder && wanted === rows().length) addRow();
  const box = rows()[wanted]?.cells[cell.cellIndex].querySelector("input, select");
  box?.focus();
  box?.select?.();
});

addEventListener("beforeunload", (event) => {
  if (form.hasAttribute("data-unsaved") && !form.hasAttribute("aria-busy")) event.preventDefault();
});
