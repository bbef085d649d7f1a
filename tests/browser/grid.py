"""Someone at the grid, with a mouse, a keyboard and a clipboard."""

from playwright.sync_api import expect

from tests.browser.sheets import expect_open, expect_status

CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}


class Grid:
    """Rows and columns are counted from 1."""

    def __init__(self, person, sheet):
        self.person, self.page, self.keys = person, person.page, person.page.keyboard
        self.editor = self.page.locator("#grid .editor")
        person.go(f"{sheet.get_absolute_url()}?grid")
        expect_open(person)

    def cell(self, row, column):
        return self.page.locator(f"#grid tbody td[data-y='{row - 1}'][data-x='{column - 1}']")

    def type(self, row, column, *texts):
        """Down a column."""
        self.cell(row, column).click()
        for text in texts:
            self.keys.type(text)
            self.keys.press("Enter")

    def press(self, *keys):
        for key in keys:
            self.keys.press(key)

    def paste(self, row, column, text):
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.cell(row, column).click()
        self.keys.press("Control+v")

    def expect_column(self, column, *texts):
        for row, text in enumerate(texts, 1):
            expect(self.cell(row, column)).to_have_text(text)

    def expect_saved(self):
        expect_status(self.person, "All saved")
