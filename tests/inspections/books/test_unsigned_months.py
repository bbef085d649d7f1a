from datetime import date

from inspections.books.jobs import remind_of_unsigned_books
from inspections.books.services import sign_off
from tests.inspections.scenes import taipei, told


def test_the_chief_engineer_is_reminded_once_a_month_until_the_past_is_signed(
    cast, licensed_system, fault, time_machine
):
    def reminders_at(moment):
        time_machine.move_to(taipei(moment).timestamp())
        remind_of_unsigned_books.run()
        return [text.partition("Months: ")[2] for text in told(cast.chief_engineer, "await your sign-off")]

    fault("2026-04-01 00:10")
    assert reminders_at("2026-04-30 23:59") == []
    fault("2026-03-31 23:50")
    fault("2026-03-02 09:00")
    march = "1, the latest being 115/03."
    assert reminders_at("2026-04-30 23:59") == reminders_at("2026-04-30 23:59") == [march]
    both = [march, "2, the latest being 115/04."]
    assert reminders_at("2026-05-01 00:01") == both
    for month in (3, 4):
        sign_off(actor=cast.chief_engineer, system=licensed_system, month=date(2026, month, 1))
    assert reminders_at("2026-06-01 09:00") == both
    assert not told(cast.engineer, "sign-off")
