import os
import re
from collections import Counter
from html import unescape

import pytest

from benchmarks import printing
from benchmarks.__main__ import main
from benchmarks.measuring import Figure, in_child, memory
from forms_tables.printing.render import lay_out


def test_a_child_is_another_process_with_a_peak_of_its_own():
    measured = in_child(os.getpid)
    assert measured.value != os.getpid()
    assert 1 < measured.peak < memory(peak=True)


@pytest.mark.parametrize(("target", "status", "said"), [(4, 0, "4×, met"), (5, 1, "5×, NOT MET"), (None, 0, "")])
def test_a_figure_stands_beside_its_baseline_and_a_miss_fails_the_run(monkeypatch, capsys, target, status, said):
    monkeypatch.setattr(printing, "measure", lambda: [Figure("work", 0.5, 2, "plain", target)])
    assert main(["printing"]) == status
    assert capsys.readouterr().out.splitlines()[-1] == f"| work | 0.5 s | plain: 2 s | 4× | {said} |"


def test_an_unknown_benchmark_is_named(capsys):
    with pytest.raises(SystemExit):
        main(["nothing"])
    assert "no benchmark is called nothing" in capsys.readouterr().err


def test_the_baselines_print_every_reading_and_no_cell_that_we_do_not():
    booklet = printing.booklet(1)
    cells = Counter(unescape(" ".join(re.findall("<td>([^<]*)", printing.as_html(booklet)))).split())
    ours = Counter(word for page in lay_out(booklet) for run in page.runs for word in run.text.split())
    assert cells <= ours
    assert cells.total() >= sum(map(len, booklet.entries[0].sheet["rows"])) == printing.CHANNELS * 11
