import json

import pytest

from catv_inspect.cli import main

SYSTEM = ["plan", "--subscribers=12501", "--bandwidth=750", "--microwave", "--ground-points=95", "--scrambled=12"]


def test_counts_as_json(capsys):
    assert main([*SYSTEM, "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == {
        "points": 8, "end_of_line": 3, "channels": 11, "aerial_grounds": 10, "drop_grounds": 8, "scrambled": 9,
    }  # fmt: skip


@pytest.mark.parametrize(("language", "line"), [("zh", "8  訂戶端測試點"), ("en", "8  Test points")])
def test_counts_for_people(capsys, language, line):
    main([*SYSTEM, "--lang", language])
    assert line in capsys.readouterr().out


@pytest.mark.parametrize("option", ["--subscribers=-1", "--subscribers=1.5", "--bandwidth=0", "--scrambled=many"])
def test_impossible_numbers_are_refused(capsys, option):
    with pytest.raises(SystemExit) as stop:
        main([*SYSTEM, option])
    assert stop.value.code == 2
    assert f"argument {option.split('=')[0]}" in capsys.readouterr().err
