import pytest

from benchmarks._crowd import Write
from benchmarks._office import in_sequence


@pytest.mark.parametrize(
    ("writes", "last", "kept"),
    [(["bc", "ab"], "c", 2), (["ab", "bc"], "b", 0), (["ab", "ac"], "c", 1), (["ab", "xc"], "c", 0)],
    ids=["all kept", "the last one lost", "one written over unseen", "a write that nobody was told of"],
)
def test_a_lost_write_is_not_counted_as_kept(writes, last, kept):
    assert in_sequence("a", [Write(1, "row", "key", *texts) for texts in writes], last) == kept
