// A form marked data-passkey asks the browser for a passkey before it is sent. webauthnJSON comes with allauth.

async function optionsFor(form) {
  const given = form.querySelector("script");
  if (given) return JSON.parse(given.textContent);
  const response = await fetch(form.action, { headers: { Accept: "application/json" } });
  return (await response.json()).request_options;
}

async function passkeyFor(form) {
  const options = await optionsFor(form);
  if (form.dataset.passkey !== "create") return webauthnJSON.get(options);
  // Kept on the device, so that it signs in with no account name.
  Object.assign(options.publicKey.authenticatorSelection, { residentKey: "required", requireResidentKey: true });
  return webauthnJSON.create(options);
}

document.querySelectorAll("form[data-passkey]").forEach((form) => {
  const trouble = form.querySelector("[data-trouble]");
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    trouble.hidden = true;
    try {
      form.elements.credential.value = JSON.stringify(await passkeyFor(form));
      form.submit();
    } catch {
      trouble.hidden = false;
    }
  });
});
