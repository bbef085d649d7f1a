import pytest
from playwright.sync_api import expect

from tests.browser.grid import CLIPBOARD, Grid
from tests.browser.sheets import expect_verdict
from tests.inspections.sheets.bench import leak, on_site, survey

CHANNEL, LEVEL, MER = 1, 2, 3
LOCATION = 1


@pytest.fixture
def visit(settle, cast, licensed_system):
    return on_site(cast, licensed_system, "12", settle=settle)


@pytest.fixture
def leaks(settle, cast, licensed_system):
    return survey(cast, licensed_system, settle)


def column(bench, table, key):
    return [row.get(key) for row in bench.sheet(table).rows]


def test_typing_down_the_line_up_is_judged_and_saved_as_it_goes(browser_for, cast, visit):
    grid = Grid(browser_for(cast.officer), visit.sheet("12"))
    grid.expect_column(CHANNEL, *map(str, range(23, 35)))
    expect(grid.page.locator("#grid thead")).to_contain_text("-12～15 dBmV")

    grid.type(1, LEVEL, "14", "１５．５", "1.x")
    grid.expect_saved()
    grid.expect_column(LEVEL, "14", "15.5", "1.x")
    expect_verdict(grid.person, "Fail")
    signs = [grid.cell(row, LEVEL).evaluate("cell => getComputedStyle(cell, '::after').content") for row in (1, 2, 3)]
    assert signs == ["none", '"▲"', '"✕"']
    grid.press("ArrowUp", "ArrowUp")
    expect(grid.page.locator(".bubble")).to_contain_text("Limit -12～15 dBmV · Allowance None · art. 15")

    # An arrow key ends the typing too; F2 edits in place; Esc throws the typing away.
    grid.press("1", "3", "ArrowDown", "F2", "Backspace", "5", "Home", "1", "Tab", "9", "Escape", "3", "5", "Shift+Tab")
    grid.expect_saved()
    assert column(visit, "12", "level")[:4] == ["14", "13", "11.5", None]
    assert column(visit, "12", "mer")[:3] == [None, None, "35"]
    assert visit.sheet("12").tested_on is not None

    # The grid is no trap for the keyboard, either way, and takes no keys once it is left.
    grid.press("Shift+Tab", "Shift+Tab", "Shift+Tab")
    expect(grid.page.get_by_role("button", name="Clear the rows")).to_be_focused()
    grid.press("Tab", "Tab")
    expect(grid.editor).to_be_focused()
    grid.press("Escape")
    expect(grid.page.get_by_text("Keys and signs")).to_be_focused()
    grid.page.locator("#header").get_by_label("Location").press_sequentially("甲街1號")
    grid.press("Backspace")
    grid.expect_saved()
    assert (visit.sheet("12").header["location"], column(visit, "12", "level")[2]) == ("甲街1", "11.5")


def test_a_block_pasted_past_the_last_row_adds_rows_and_is_undone_as_one(browser_for, cast, visit):
    grid = Grid(browser_for(cast.officer, **CLIPBOARD), visit.sheet("12"))
    grid.paste(
        12,
        CHANNEL,
        "".join(f"{channel}\t1.50\t3.8E1\r\n" for channel in range(34, 134) if channel not in range(95, 100)),
    )
    grid.expect_saved()
    rows = visit.sheet("12").rows
    assert (len(rows), rows[-1]) == (106, {"channel": 133, "level": "1.50", "mer": "3.8E1"})

    grid.press("Control+z")
    grid.expect_saved()
    assert visit.sheet("12").rows == [{"channel": channel} for channel in range(23, 35)]
    grid.press("Control+y")
    grid.expect_saved()
    assert visit.sheet("12").rows == rows

    said = []
    grid.page.once("dialog", lambda dialog: (said.append(dialog.message), dialog.accept()))
    with grid.page.expect_event("dialog"):
        grid.paste(1, MER, "\t".join("12345678"))
    assert "8 columns wide" in said[0]
    expect(grid.cell(1, MER)).to_have_text("")


def test_what_someone_who_lives_in_excel_does_without_thinking(browser_for, cast, visit):
    grid = Grid(browser_for(cast.officer), visit.sheet("12"))
    grid.cell(1, LEVEL).click()
    grid.press("1", "Tab", "3")
    grid.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")  # a look at another tab
    grid.press("8", "Enter", "6", "Enter")
    grid.expect_saved()
    assert visit.sheet("12").rows[:2] == [{"channel": 23, "level": "1", "mer": "38"}, {"channel": 24, "level": "6"}]
    expect(grid.page.locator(".savebar")).to_contain_text("CH23 and CH24")

    grid.page.locator("#grid thead").get_by_text("≧25 / ≧31").click(force=True)
    grid.press("Control+d")
    grid.expect_saved()
    assert (column(visit, "12", "mer"), column(visit, "12", "level")[:3]) == (["38"] * 12, ["1", "6", None])

    # Someone imports the rows in another order.
    visit.save("12", visit.sheet("12").rows[::-1])
    grid.expect_column(CHANNEL, "34", "33")


def test_filling_down_and_copying(browser_for, cast, visit):
    grid = Grid(browser_for(cast.officer, **CLIPBOARD), visit.sheet("12"))
    grid.type(1, LEVEL, "-2.0")
    grid.press("ArrowUp", "Shift+ArrowDown", "Shift+ArrowDown", "Control+d")
    grid.expect_column(LEVEL, "-2.0", "-2.0", "-2.0", "")
    grid.cell(3, LEVEL).click()
    grid.page.locator(".jss_corner").hover()
    grid.page.mouse.down()
    grid.cell(5, LEVEL).hover()
    grid.page.mouse.up()
    grid.expect_saved()
    assert column(visit, "12", "level")[:6] == [*["-2.0"] * 5, None]

    grid.type(2, MER, "=1+1")
    grid.cell(1, CHANNEL).click()
    grid.press("Shift+ArrowDown", "Shift+ArrowRight", "Shift+ArrowRight", "Control+c")
    assert grid.page.evaluate("navigator.clipboard.readText()") == "23\t-2.0\t\n24\t-2.0\t =1+1"
    grid.page.get_by_role("button", name="Clear the rows").click()
    grid.expect_saved()
    assert column(visit, "12", "channel")[0] == 25


def test_an_input_method_composes_from_the_first_key_and_its_enter_stays_in_the_cell(browser_for, cast, leaks):
    grid = Grid(browser_for(cast.engineer), leaks.sheet("2"))
    ime = grid.page.context.new_cdp_session(grid.page)

    def key_for_the_ime(code):
        ime.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": code, "windowsVirtualKeyCode": 229})

    def compose(*stages, chosen):
        for text in stages:
            key_for_the_ime("Process")
            ime.send("Input.imeSetComposition", {"text": text, "selectionStart": len(text), "selectionEnd": len(text)})
        for code in ("ArrowDown", "Enter"):
            key_for_the_ime(code)
        ime.send("Input.insertText", {"text": chosen})

    grid.cell(1, LOCATION).click()
    compose("ㄊ", "ㄊㄞ", "台", chosen="臺")
    compose("ㄅ", "ㄅㄟ", chosen="北")
    grid.press("1", "Enter")
    compose("ㄎ", chosen="堃")
    grid.cell(4, LOCATION).click()
    grid.expect_saved()
    assert column(leaks, "2", "location") == ["臺北1", "堃"]


def test_text_that_looks_like_a_formula_or_markup_stays_text(browser_for, cast, leaks):
    texts = ["=SUM(B1:B2)", '<img src=x onerror="throw 1">', '#1 "東"側']
    grid = Grid(browser_for(cast.engineer, **CLIPBOARD), leaks.save("2", [leak(50, location=texts[1])]))
    grid.paste(2, LOCATION, f'{texts[0]}\n"{texts[2].replace(chr(34), chr(34) * 2)}"\n')
    grid.type(1, 2, texts[1])
    grid.expect_saved()
    Grid(grid.person, leaks.sheet("2")).expect_column(LOCATION, texts[1], texts[0], texts[2])
    assert grid.page.locator("main img").count() == 0
