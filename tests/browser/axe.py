"""What axe-core finds on the page that is open."""

from axe_playwright_python.base import AXE_SCRIPT

TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
# axe passes over what is folded away. Of the 22 counties' townships, one fold stands for all.
RUN = """async ([tags, exclude]) => {
  document.querySelectorAll("details:not(.picker details ~ *)").forEach((fold) => (fold.open = true));
  const { violations } = await axe.run({ exclude }, { runOnly: tags, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}"""


def bring_axe(page):
    """To each page from the next on. It comes by the debugger, so the content security policy stays in force."""
    page.add_init_script(AXE_SCRIPT)


def violations(page, but=()):
    """Each opens with its rule's name. `but` has the selectors of parts to leave out."""
    return [" ".join(found.split()) for found in page.evaluate(RUN, [TAGS, list(but)])]
