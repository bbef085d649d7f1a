"""A new system, from its description to its licence, by five people who have only a keyboard.

Where the second visit only repeats the first one's moves, it goes by the services.
"""

from datetime import timedelta
from pathlib import Path

from django.utils import timezone
from playwright.sync_api import expect

from catv_inspect.demo.cast import DIGITAL_SYSTEM
from catv_inspect.demo.walking import Walker
from forms_tables.dates import roc_short
from inspections.accounts.models import Party
from inspections.cases.states import State
from inspections.common.periods import Calendar
from inspections.sheets.dossiers import dossier_of
from tests.browser import pdfsig
from tests.browser.casework import (
    attach,
    attach_all_missing,
    create_draft,
    expect_state,
    issue_letter,
    open_from_inbox,
    sign,
    sign_booklet,
    take_step,
)
from tests.browser.grid import Grid
from tests.browser.person import starting
from tests.browser.sheets import expect_verdict, findings, type_into_sheet, upload_examples, upload_into_sheet

LEAKAGE_STUDY = Path(__file__).parents[1] / "data" / "samples" / "leakage_study_dbuv.csv"
OWN_TABLES, ROUND_ONE, ROUND_TWO = "The operator's tables", "The visit's tables", "The visit's tables, round 2"
LICENCE = "虛構營字第007號"


def test_a_new_system_is_inspected_twice_and_licensed(browser_for, settle, cast, english, tmp_path):
    job = MainJob(browser_for, cast)
    job.describe_the_system()
    job.open_the_application()
    job.enter_the_tables()
    job.sign_and_submit()
    job.return_and_mend()
    job.sign_and_submit()
    job.accept()

    job.arrange_a_visit()
    job.record_the_visit()
    job.measure_a_poor_signal()
    job.conclude_and_sign()
    job.fail_and_reapply()

    walker = Walker(cast, job.case, settle)
    walker.refresh()
    walker.walk("schedule start_visit")
    job.record_the_visit()
    job.measure_again()
    walker.take("conclude").sign(Party.REGULATOR)
    job.pass_and_license()

    job.check_the_signatures(tmp_path)


class MainJob:
    def __init__(self, browser_for, cast):
        self.engineer = browser_for(keyboard=True).sign_in(cast.engineer)
        self.chief = browser_for(cast.chief_engineer, keyboard=True)
        self.officer = browser_for(cast.officer, keyboard=True)
        self.county = browser_for(cast.county, keyboard=True, phone=True)
        self.supervisor = browser_for(cast.supervisor, keyboard=True)

    def open_case(self, person):
        person.go(self.case.get_absolute_url())

    def open_tables(self, person, title):
        self.open_case(person)
        person.follow(title)

    def dossier(self, party):
        self.case.refresh_from_db(fields=["round"])
        return dossier_of(self.case, party)

    def sheet(self, party, table):
        return self.dossier(party).sheets.filter(table=table).earliest("pk").get_absolute_url()

    def describe_the_system(self):
        engineer, points = self.engineer, [point["location"] for point in DIGITAL_SYSTEM["test_points"]]
        engineer.follow("Describe a system")
        engineer.hands.operate(engineer.main.get_by_text("Hsinchu City", exact=True))
        engineer.hands.enter(engineer.main.get_by_role("checkbox", name="East District", exact=True), True)
        engineer.fill(
            {
                "Name of the system": "晴川東區系統（虛構）",
                "It holds": "Permit to build",
                "Permit or licence number": "虛構籌字第001號",
                "Headend address": "示範區晨光路1號（虛構）",
                "Phone": "03-0000000",
                "Chief engineer": self.chief.user.name,
                "Service area": "示範區（虛構）",
                "Subscribers": "900",
                "Bandwidth (MHz)": "750",
                "Aerial cable (km)": "100",
                "Aerial ground points": "4",
                "Digital (DVB-C) channels": "23-25",
                "Modulation": "256QAM",
                "Test points at the end of a line": "\n".join(points[:4]),
                "Other test points": "\n".join(points[4:]),
            }
        )
        engineer.press("Save")
        expect(engineer.heading).to_contain_text("晴川東區系統（虛構）")

    def open_the_application(self):
        engineer = self.engineer
        engineer.follow("Start a case")
        engineer.follow(starting("We have built a new system"))
        expect(engineer.main).to_contain_text("150,000")
        self.case = create_draft(engineer, {})
        attach_all_missing(engineer)
        expect(engineer.section("Attachments").get_by_text("Attached", exact=True)).to_have_count(4)
        self.open_case(self.chief)
        expect(self.chief.main.get_by_role("button", name="Submit")).to_be_disabled()

    def enter_the_tables(self):
        engineer = self.engineer
        type_into_sheet(engineer, self.sheet(Party.OPERATOR, "1"), {"Receiving antennas": "碟型天線二座（虛構）"})
        expect_verdict(engineer, "Pass")

        leakage = self.sheet(Party.OPERATOR, "2")
        upload_into_sheet(engineer, leakage, LEAKAGE_STUDY)
        type_into_sheet(engineer, leakage, {"Cable surveyed": "80", "Test date": "115/3/2"})
        expect_verdict(engineer, "Fail")
        found = findings(engineer)
        assert list(found) == [60, 62]
        for row, value in {60: "10.35", 62: "10.23"}.items():
            assert found[row].startswith("Fail")
            assert found[row].endswith(f"Value {value} µV/m · Limit ≦10 µV/m · Allowance None · art. 12")

        grounds = {
            row: {"Drawing": f"A-{row}", "Location": f"示範區望溪路{row}號（虛構）", "Resistance": ohms}
            | {"Construction": "Pass"}
            for row, ohms in enumerate(["4.2", "52.5", "31", "40", "55", "62", "70", "88"], 1)
        }
        type_into_sheet(engineer, self.sheet(Party.OPERATOR, "8"), rows=grounds)
        expect_verdict(engineer, "Pass (tolerated)")
        assert list(findings(engineer)) == [2]

        assert upload_examples(engineer, self.dossier(Party.OPERATOR)) == ["9", *["12"] * 6, "facilities", "picture"]
        self.open_tables(engineer, OWN_TABLES)
        expect_verdict(engineer, "Fail")

    def sign_and_submit(self):
        self.engineer.press("Seal for signing")
        sign(self.engineer, "Sign")
        sign_booklet(self.chief)
        take_step(self.chief, "Submit")
        expect_state(self.chief, State.SUBMITTED)

    def return_and_mend(self):
        engineer, reason = self.engineer, "C2 有兩處洩漏超過限值，請修復後重測（虛構）"
        open_from_inbox(self.officer, "Accept")
        mend = {"What is to be mended": ["Table 2: Leakage", "Fee receipt"], "Reason": reason}
        take_step(self.officer, "Return for correction", mend)
        expect_state(self.officer, State.RETURNED)
        issue_letter(self.supervisor, reason)

        open_from_inbox(engineer, "Submit")
        expect(engineer.section(starting("Whose move"))).to_contain_text(reason)
        attach(engineer, engineer.link("New version Fee receipt"))
        engineer.follow(OWN_TABLES)
        take_step(engineer, "Open the tables again")
        grid = Grid(engineer, self.dossier(Party.OPERATOR).sheets.get(table="2"))
        engineer.hands.reach(grid.editor)
        grid.press(*["PageDown"] * 4, "ArrowUp", *["ArrowRight"] * 4)
        grid.press(*"15.1", "Enter", "ArrowDown", *"15.1", "Enter")
        grid.expect_saved()
        expect_verdict(engineer, "Pass")
        self.open_tables(engineer, OWN_TABLES)

    def accept(self):
        officer = self.officer
        open_from_inbox(officer, "Accept")
        officer.follow("What changed since the last submission")
        for row in (60, 62):
            expect(officer.main.get_by_role("row", name=f"Row {row}").filter(has_text="15.1")).to_have_count(1)
        officer.follow("Back")
        take_step(officer, "Accept")
        expect_state(officer, State.TO_SCHEDULE)

    def arrange_a_visit(self):
        county, day = self.county, roc_short(Calendar().due(timezone.localdate() + timedelta(days=7)).day)
        open_from_inbox(self.officer, "Schedule the visit")
        take_step(self.officer, "Schedule the visit", {"Date of the visit": day, "Time": "09:30"})
        issue_letter(self.supervisor, "新竹市政府")

        county.go("/")
        county.follow(starting("Notifications"), county.page.get_by_role("navigation", name="Main"))
        expect(county.main.get_by_role("link", name=day).first).to_be_visible()
        open_from_inbox(county, f"{day} 09:30")
        county.fill({"Reply": "Will attend"})
        county.press("Send")

        open_from_inbox(self.officer, "Start the visit")
        expect(self.officer.section("Site visit")).to_contain_text("Will attend")
        take_step(self.officer, "Start the visit")

    def record_the_visit(self):
        record = {
            "Who was there": "黃示範、李示範、林示範（均為虛構）",
            "What was seen": "頭端設備與申請資料相符（虛構）",
            "Equipment and positions match": "Yes",
        }
        type_into_sheet(self.officer, self.sheet(Party.REGULATOR, "visit"), record)
        expect_verdict(self.officer, "Pass")

    def measure_a_point(self, mer):
        """The first test point of table 12, with this MER on its second channel."""
        usual = {"Level": "2.0", "MER": "37", "BER": "<1E-9", "Symbol rate": "5.217", "Isolation": "26"}
        rows = {1: usual, 2: usual | {"MER": mer}, 3: usual}
        type_into_sheet(self.officer, self.sheet(Party.REGULATOR, "12"), {"Signals in forbidden bands": "無"}, rows)

    def measure_a_poor_signal(self):
        self.measure_a_point(mer="25")
        expect_verdict(self.officer, "Fail")
        assert list(findings(self.officer)) == [2]
        uploaded = upload_examples(self.officer, self.dossier(Party.REGULATOR))
        assert uploaded == ["2", "8", "9", *["12"] * 5, "facilities", "picture"]

    def measure_again(self):
        self.measure_a_point(mer="36")
        self.open_tables(self.officer, ROUND_TWO)
        expect(self.officer.main.get_by_text("Passed in round 1")).to_have_count(10)
        expect_verdict(self.officer, "Pass")

    def conclude_and_sign(self):
        open_from_inbox(self.county, "Record the construction check")
        self.county.fill({"Result": "Pass"})
        self.county.press("Save")
        open_from_inbox(self.officer, "Conclude the visit")
        take_step(self.officer, "Conclude the visit")
        for signer in (self.officer, self.county, self.supervisor):
            sign_booklet(signer)

    def fail_and_reapply(self):
        open_from_inbox(self.officer, "Record a")
        expect(self.officer.link("Record a pass")).to_have_count(0)
        take_step(self.officer, "Record a failure")
        expect_state(self.officer, State.REMEDY)
        issue_letter(self.supervisor, "25 dB")
        open_from_inbox(self.chief, "Apply again")
        take_step(self.chief, "Apply again", {"What has been put right": "已更換故障之放大器（虛構）"})

    def pass_and_license(self):
        open_from_inbox(self.officer, "Record a")
        take_step(self.officer, "Record a pass")
        open_from_inbox(self.chief, "Apply for the licence")
        take_step(self.chief, "Apply for the licence")
        expect_state(self.chief, State.COMMITTEE)
        meeting = {
            "The committee's meeting": "第1次委員會議（虛構）",
            "Date of the meeting": roc_short(timezone.localdate()),
            "Its resolution": "照案通過",
            "Licence number": LICENCE,
        }
        open_from_inbox(self.officer, "Approve")
        take_step(self.officer, "Approve", meeting, button="Draft the letter")
        issue_letter(self.supervisor, "照案通過", LICENCE)

        self.open_case(self.engineer)
        expect_state(self.engineer, State.APPROVED)
        self.engineer.follow("晴川東區系統（虛構）")
        expect(self.engineer.section("The system's facts")).to_contain_text(LICENCE)

    def check_the_signatures(self, folder):
        engineer, inspectors = self.engineer, (self.officer, self.county, self.supervisor)
        ours = pdfsig.trust_store(folder / "ours", engineer.download("/ca.pem"))
        nobody = pdfsig.trust_store(folder / "nobody")
        booklets = {OWN_TABLES: (engineer, self.chief), ROUND_ONE: inspectors, ROUND_TWO: inspectors}
        for title, signers in booklets.items():
            self.open_tables(engineer, title)
            engineer.follow("Read the booklet")
            pdf = folder / "booklet.pdf"
            pdf.write_bytes(engineer.download(engineer.link(starting("Open the PDF")).get_attribute("href")))

            found = pdfsig.signatures(pdf, ours)
            assert [one["Signer Certificate Common Name"] for one in found] == [one.user.name for one in signers]
            for signature in found:
                assert signature["Signature Type"] == "ETSI.CAdES.detached"
                assert signature["Signature Validation"] == "Signature is Valid."
                assert signature["Certificate Validation"] == "Certificate is Trusted."
            assert "Total document signed" in found[-1]
            # The trust comes from /ca.pem, and from nowhere else.
            without = [one["Certificate Validation"] for one in pdfsig.signatures(pdf, nobody)]
            assert len(without) == len(signers) and "Certificate is Trusted." not in without
