from catv_inspect.demo.walking import Walker


def test_a_new_system_is_licensed_after_a_second_round(settle, cast, system):
    visit = "schedule start_visit conclude"
    walker = Walker.start(cast, system, "new_system", settle)
    walker.walk(f"submit accept {visit} record_fail reapply {visit} record_pass apply_for_licence approve", fail="12")
    system.refresh_from_db()
    assert (walker.case.state, walker.case.round, system.licensed) == ("approved", 2, True)
