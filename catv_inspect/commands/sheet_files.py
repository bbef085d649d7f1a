"""What `check` and `print` share: their options, and reading and judging the files that they name."""

import argparse
import io
import sys
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from forms_tables.importing.reading import MOST_BYTES, read_sheets
from forms_tables.rules.verdicts import Judgement, Verdict, worst
from forms_tables.tables.judging import judge
from forms_tables.tables.normalising import Normalised
from forms_tables.tables.problems import SheetError
from forms_tables.text import Text, follow_language

UNREADABLE = 2


class Judged(NamedTuple):
    """A file's sheets with their judgements, or why it has none."""

    file: str
    sheets: Sequence[tuple[Normalised, Judgement]] = ()
    error: SheetError | None = None

    @property
    def verdict(self) -> Verdict:
        return worst(judgement.verdict for _, judgement in self.sheets)


def _setting(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals or not key.strip():
        raise argparse.ArgumentTypeError(f"{text!r} should be KEY=VALUE, as in survey_km=80")
    return key.strip(), value


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--table", metavar="ID", help="which table a file holds, where it has no title: 3, 12, fm…")
    parser.add_argument(
        "--set", action="append", default=[], type=_setting, metavar="KEY=VALUE", help="give or override a header value"
    )
    parser.add_argument("--ignore", action="append", default=[], metavar="COLUMN", help="leave a column unread")


def speak(language: str, *, utf8: bool = False) -> None:
    """A character that the terminal lacks is escaped, and does not end the command."""
    follow_language(lambda: language)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8" if utf8 else sys.stdout.encoding, errors="backslashreplace")


def _load(file: str) -> bytes:
    """One byte past the limit is enough to refuse a file."""
    try:
        if file == "-":
            return sys.stdin.buffer.read(MOST_BYTES + 1)
        with open(file, "rb") as stream:
            return stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise SheetError(
            Text("無法開啟檔案：{why}", "The file cannot be opened: {why}").format(why=reason(error))
        ) from None


def reason(error: OSError) -> Text:
    return {
        FileNotFoundError: Text("找不到這個檔案或資料夾", "there is no such file or folder"),
        IsADirectoryError: Text("這是資料夾", "it is a folder"),
        PermissionError: Text("沒有權限，或正由其他程式使用", "permission is denied, or another program holds it"),
    }.get(type(error), Text.of(error.strerror))


def judge_files(args: argparse.Namespace) -> Iterator[Judged]:
    for file in args.files:
        try:
            sheets = read_sheets(_load(file), file, table=args.table, header=dict(args.set), ignore=args.ignore)
        except SheetError as error:
            yield Judged(file, error=error)
        else:
            yield Judged(file, [(read, judge(read.sheet)) for read in sheets])


def complain(file: str, error: SheetError) -> None:
    print(Text("{file}：無法讀取", "{file}: unreadable").format(file=file), file=sys.stderr)
    for problem in error.problems:
        print(f"  {problem.message}", file=sys.stderr)
