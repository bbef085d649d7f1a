from playwright.sync_api import expect

from forms_tables.importing.grids import MOST_BYTES
from tests.browser.person import text_file
from tests.browser.sheets import expect_verdict
from tests.inspections.sheets.bench import survey


def test_a_mapping_is_corrected_confirmed_and_remembered(browser_for, settle, cast, licensed_system, tmp_path):
    bench = survey(cast, licensed_system, settle)
    sheet, engineer = bench.save("2", []), browser_for(cast.engineer, keyboard=True)
    main = engineer.main
    engineer.go(sheet.get_absolute_url())
    engineer.follow("Read from a file")

    with (tmp_path / "large.csv").open("wb") as large:
        large.truncate(MOST_BYTES + 1)
    sent = []
    engineer.page.on("request", lambda request: request.method == "POST" and sent.append(request.url))
    engineer.fill({"File": large.name})
    engineer.hands.operate(main.get_by_role("button", name="Preview"))
    expect(main.get_by_role("alert")).to_have_text("The file is over the limit of 20 MB")
    assert not sent

    engineer.fill({"File": text_file("巡測.csv", "地點,頻率,距離,Strength\n望溪路9號,139,3,26\n")})
    engineer.press("Preview")
    expect(engineer.section("Where it goes").locator(".tag")).to_have_text("Incomplete")
    engineer.fill({"Read Strength as": "Field strength (µV/m)", "Unit of Strength": "dBµV/m"})
    expect(main.get_by_role("button", name="Import")).to_have_count(0)
    engineer.press("Read again")
    expect(engineer.section("Where it goes").locator(".tag")).to_have_text("Fail")
    assert bench.sheet("2").rows == []
    engineer.press("Import")
    expect_verdict(engineer, "Fail")

    engineer.follow("Read from a file")
    engineer.fill({"Or paste from a spreadsheet": "地點\t頻率\t距離\tStrength\n望溪路9號\t139\t3\t20\n"})
    engineer.press("Preview")
    expect(main.get_by_role("row", name="Strength")).to_contain_text("Remembered")
    expect(main).to_contain_text("Replaces 1 row already entered")
    engineer.press("Import")
    expect_verdict(engineer, "Pass")
    assert bench.sheet("2").rows[0]["level"] == "10"
