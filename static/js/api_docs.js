const domNode = document.getElementById("api-reference");
window.SwaggerUIBundle({
  domNode,
  url: domNode.dataset.schema,
  deepLinking: false, // it would put a link inside each button
  docExpansion: "none",
  defaultModelsExpandDepth: -1,
  syntaxHighlight: false, // its colours have too little contrast
  validatorUrl: null, // it would send the schema's address to another site
});

// Swagger UI leaves its lists of choices unnamed.
new MutationObserver(() => {
  for (const list of domNode.querySelectorAll("[data-param-name] select:not([aria-label])")) {
    list.ariaLabel = list.closest("[data-param-name]").dataset.paramName;
  }
}).observe(domNode, { childList: true, subtree: true });
