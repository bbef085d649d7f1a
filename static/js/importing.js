// The pages on which a file is uploaded and previewed. The server checks all of this again.

const bytesIn = (control) => (control.files ? (control.files[0]?.size ?? 0) : new Blob([control.value.replaceAll("\n", "\r\n")]).size);

// What is too large is refused before any of it is sent.
for (const control of document.querySelectorAll("[data-most-bytes]")) {
  const error = Object.assign(document.createElement("p"), { className: "error", role: "alert", textContent: control.dataset.tooLarge });
  const fits = () => {
    const tooLarge = bytesIn(control) > Number(control.dataset.mostBytes);
    control.ariaInvalid = String(tooLarge);
    if (tooLarge) control.before(error);
    else error.remove();
    return !tooLarge;
  };
  control.addEventListener("change", fits);
  control.form.addEventListener("submit", (event) => {
    if (fits()) return;
    event.preventDefault();
    control.focus();
  });
}

// A column is offered only the units that its field takes.
for (const group of document.querySelectorAll(".mapping")) {
  const unitsByKey = JSON.parse(group.querySelector("script").textContent);
  for (const row of group.querySelectorAll("tbody tr")) {
    const [key, unit] = row.querySelectorAll("select");
    const offer = () => {
      const units = unitsByKey[key.value] ?? [];
      for (const option of unit.options) option.hidden = Boolean(option.value) && !units.includes(option.value);
      unit.hidden = !units.length && !unit.value;
    };
    key.addEventListener("change", () => {
      if (!unitsByKey[key.value]?.includes(unit.value)) unit.value = "";
      offer();
    });
    offer();
  }
}

// A correction is previewed before it can be imported.
document.querySelector(".preview")?.addEventListener("change", (event) => {
  event.currentTarget.querySelector("[value=confirm]")?.remove();
  event.currentTarget.querySelector("[value=again]").classList.add("primary");
});
