"""The two ways to work a control. `enter` takes text for a box or a list, a boolean for a tick, or a file."""

from datetime import time
from pathlib import Path

PLACE = """() =>
  document.activeElement === tabStops().at(-1) ? "end" : document.activeElement.matches(".editor") && "grid"
"""
OPTIONS = "box => [[...box.options].filter(one => !one.hidden).map(one => one.label), box.selectedOptions[0].label]"
MOST_TRIES = 12


class Mouse:
    def operate(self, control):
        control.click()

    def enter(self, control, value):
        kind = control.evaluate("control => control.type")
        if kind in ("checkbox", "radio"):
            control.set_checked(value)
        elif kind == "file":
            control.set_input_files(value)
        elif kind == "select-one":
            control.select_option(label=value)
        else:
            control.fill(value)


class Keyboard:
    """It moves the focus by real keys alone, and focus.js sees that each stop can be seen."""

    def __init__(self, page):
        self.page, self.keys = page, page.keyboard
        page.add_init_script(path=Path(__file__).with_name("focus.js"))
        page.on("filechooser", lambda _: None)  # listening takes a moment to begin, and a key is quicker

    def press(self, *keys):
        for key in keys:
            self.keys.press(key)

    def hold_tab(self, stops):
        if stops < 0:
            self.keys.down("Shift")
        for _ in range(abs(stops)):
            self.keys.down("Tab")
        self.keys.up("Tab")
        if stops < 0:
            self.keys.up("Shift")

    def reach(self, control):
        """By the skip link and Tab. Returns the control's type."""
        for _ in range(MOST_TRIES):
            way, kind = control.evaluate("control => [wayTo(control), control.type]")
            if way is None:
                return kind
            if isinstance(way, list):
                self.press(*way)
            else:
                self.hold_tab(way)
        raise AssertionError(f"The keyboard does not reach {control} at {self.page.url}")

    def tab_through(self):
        """From the top of a page that has just opened to its end, missing no stop."""
        self.page.evaluate("window.visited = new Set(); addEventListener('focusin', (one) => visited.add(one.target))")
        for _ in range(2 * self.page.evaluate("tabStops().length")):
            place = self.page.evaluate(PLACE)
            if place == "end":
                break
            self.press("Escape" if place == "grid" else "Tab")
        missed = self.page.evaluate("tabStops().filter(one => !visited.has(one)).map(one => one.outerHTML)")
        assert not missed, f"Tab did not stop at {missed}"

    def operate(self, control):
        self.reach(control)
        self.press("Enter")

    def enter(self, control, value):
        kind = self.reach(control)
        if kind in ("checkbox", "radio"):
            if control.is_checked() != value:
                self.press("Space")
        elif kind == "file":
            with self.page.expect_file_chooser() as chooser:
                self.press("Space")
            chooser.value.set_files(value)
        elif kind == "select-one":
            labels, chosen = control.evaluate(OPTIONS)
            steps = labels.index(value) - labels.index(chosen)
            self.press(*["ArrowDown" if steps > 0 else "ArrowUp"] * abs(steps))
        elif kind == "time":  # in parts, on a clock of twelve hours
            self.keys.type(f"{time.fromisoformat(value):%I%M%p}")
            assert control.input_value() == value
        else:
            if kind == "textarea":  # Tab selects what any other box holds
                self.press("ControlOrMeta+a")
            self.keys.insert_text(value)
