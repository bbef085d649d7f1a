"""The Chinese catalogue is complete, compiled, and written as in Taiwan. `make messages` brings it up to date."""

import gettext
import re
from importlib.util import find_spec
from pathlib import Path

import polib
import pytest
from django import forms
from django.utils import translation

from catv_inspect import messages
from catv_inspect.messages import CATALOGUE, PLACEHOLDER, ROOT, Message, message_of

HAN = "[\u3400-\u9fff]"
# Simplified forms that Big5 also holds as common characters of another meaning.
SIMPLIFIED_IN_BIG5 = "后于么几范并杰丰"
MAINLAND_TERMS = {
    "信息": "資訊", "數據": "資料", "用戶": "使用者", "賬": "帳", "帳戶": "帳號", "默認": "預設", "軟件": "軟體",
    "硬件": "硬體", "網絡": "網路", "服務器": "伺服器", "文件夾": "資料夾", "文檔": "文件", "打印": "列印",
    "鏈接": "連結", "視頻": "影像", "音頻": "聲音", "質量": "品質", "屏幕": "螢幕", "菜單": "選單", "搜索": "搜尋",
    "創建": "建立", "添加": "新增", "導入": "匯入", "導出": "匯出", "加載": "載入", "刷新": "重新整理",
    "粘貼": "貼上", "點擊": "按", "郵箱": "電子郵件", "字符": "字元", "字段": "欄位", "令牌": "權杖",
    "激活": "啟用", "審批": "審核", "運營": "營運", "帶寬": "頻寬", "電平": "位準", "噪聲": "雜訊",
    "調製": "調變", "模擬頻道": "類比頻道", "數字頻道": "數位頻道", "數字電視": "數位電視", "當前": "目前",
    "在線": "線上", "退出登錄": "登出", "重新登錄": "重新登入", "登錄密碼": "登入密碼", "界面": "介面",
}  # fmt: skip
LIBRARY_SOURCES = {
    "django": ["forms/fields.py", "forms/models.py", "core/validators.py", "contrib/auth/password_validation.py"],
    "allauth": ["account/adapter.py", "account/forms.py", "templates/account/messages/password_changed.txt"],
    "rest_framework": ["exceptions.py", "pagination.py"],
}


@pytest.fixture(scope="module")
def catalogue():
    return polib.pofile(str(ROOT / CATALOGUE))


@pytest.fixture(scope="module")
def used():
    return messages.used_messages(ROOT)


def chinese(entry):
    return entry.msgstr_plural.get(0, "") if entry.msgid_plural else entry.msgstr


def placeholders(text):
    """A lone % counts too, since formatting would fail on it."""
    return sorted(re.findall(rf"{PLACEHOLDER.pattern}|%|\{{\w*\}}", text))


def is_common_in_taiwan(character):
    """Big5's first level is the Ministry of Education's list of common characters, with a few more."""
    code = character.encode("big5", errors="ignore")
    return b"\xa4\x40" <= code <= b"\xc6\x7e" and character not in SIMPLIFIED_IN_BIG5


def slips(text):
    return [
        *(character for character in re.findall(HAN, text) if not is_common_in_taiwan(character)),
        *(f"{term} for {ours}" for term, ours in MAINLAND_TERMS.items() if term in text),
        *re.findall(rf"(?<={HAN})[,.;:?!()\"]|[“”]", text),
    ]


def bare_english(template):
    """Words that a reader would meet, in the text or in an attribute, and that no tag translates."""
    hidden = (
        r"{#.*?#}|{% block width %}\w*|{% (blocktranslate|comment)\b.*?{% end\1 %}|{%.*?%}|{{.*?}}"
        r"|<(code|script|style)\b.*?</\2>|<(\w+)[^<>]* lang=\"en\">.*?</\3>"
    )
    markup = re.sub(hidden, "", template, flags=re.DOTALL)
    shown = re.findall(r"\s(?:alt|title|placeholder|aria-label)=\"([^\"]*)\"", markup)
    shown.append(re.sub(r"<[^<>]*>|&\w+;", " ", markup))
    # Units and acronyms, such as MHz and PDF, read the same in Chinese.
    return re.findall(r"\b[A-Za-z][a-z]+\b", " ".join(shown))


def test_the_catalogue_holds_the_messages_in_use_and_no_others(catalogue, used):
    assert {message_of(entry) for entry in catalogue} == set(used), "run `make messages`"
    assert not catalogue.obsolete_entries()


def test_every_message_is_translated_and_none_is_fuzzy(catalogue):
    assert [entry.msgid for entry in catalogue if not entry.translated()] == []


def test_translations_keep_their_placeholders(catalogue):
    assert [entry.msgid for entry in catalogue if placeholders(chinese(entry)) != placeholders(entry.msgid)] == []


def test_the_compiled_file_is_fresh(catalogue):
    assert (ROOT / CATALOGUE).with_suffix(".mo").read_bytes() == catalogue.to_binary(), "run `make messages`"


def test_the_chinese_is_written_as_in_taiwan(catalogue):
    assert {chinese(entry): found for entry in catalogue if (found := slips(chinese(entry)))} == {}


@pytest.mark.parametrize("text", ["请登入", "送件后", "网路", "查無數據", "已儲存,請稍候", "“草稿”"])
def test_a_slip_is_noticed(text):
    assert slips(text)


def test_templates_hold_no_english_outside_gettext():
    found = {str(file): bare_english(file.read_text(encoding="utf-8")) for file in ROOT.glob("templates/**/*.html")}
    assert found
    assert {name: words for name, words in found.items() if words} == {}


def test_bare_english_is_noticed():
    template = '<a class="back" title="Home">{% translate "Back" %} to {{ case.name }} 50 MHz</a>'
    assert bare_english(template) == ["Home", "to"]


def test_the_libraries_still_use_the_messages_that_we_reword(used):
    theirs = {
        message
        for package, files in LIBRARY_SOURCES.items()
        for file in files
        for message in messages.messages_in(Path(find_spec(package).origin).parent / file)
    }
    ours = {message for message, files in used.items() if "inspections/common/library_wording.py" in files}
    assert ours
    assert ours - theirs == set()


@pytest.mark.parametrize(
    ("language", "typed", "expected"),
    [
        ("zh-hant", "", "此欄位必填。"),
        ("zh-hant", "abc", "最多 2 個字，目前為 3 個字。"),
        ("en", "", "This field is required."),
    ],
)
def test_our_wording_comes_before_a_librarys(language, typed, expected):
    with translation.override(language):
        with pytest.raises(forms.ValidationError) as refusal:
            forms.CharField(max_length=2).clean(typed)
        assert refusal.value.messages == [expected]


@pytest.fixture
def project(tmp_path):
    for folder in ("inspections", "templates"):
        (tmp_path / folder).mkdir()
    (tmp_path / "inspections/views.py").write_text(
        'f"{n} {_(\'Save\')}"\npgettext_lazy("state", "Open")\n_(variable)\n'
    )
    (tmp_path / "templates/page.html").write_text(
        '    {% translate "Save" %}\n  {% tag _("New") %}\n'
        "{% blocktranslate count n=rows %}{{ n }} row{% plural %}{{ n }} rows{% endblocktranslate %}"
    )
    return tmp_path


def test_messages_are_found_in_python_and_in_templates(project):
    assert messages.used_messages(project) == {
        Message("Save"): ["inspections/views.py", "templates/page.html"],
        Message("Open", context="state"): ["inspections/views.py"],
        Message("New"): ["templates/page.html"],
        Message("%(n)s row", plural="%(n)s rows"): ["templates/page.html"],
    }


def test_the_command_lists_keeps_drops_and_compiles(project, capsys):
    file = project / CATALOGUE
    assert messages.main(project) == 1
    assert "inspections/views.py: [state] Open" in capsys.readouterr().out

    written = polib.pofile(str(file))
    written.find("Save").msgstr = "儲存"
    written.find("Open").msgstr = "未封存"
    written.find("%(n)s row").msgstr_plural = {0: "%(n)s 列"}
    written.find("New").msgstr = "未讀"
    written.find("New").flags.append("fuzzy")
    written.append(polib.POEntry(msgid="Gone", msgstr="已移除"))
    written.save()
    assert messages.main(project) == 1
    assert "3 of 4 messages" in capsys.readouterr().out
    assert "Gone" not in file.read_text(encoding="utf-8")
    with file.with_suffix(".mo").open("rb") as stream:
        compiled = gettext.GNUTranslations(stream)
    assert compiled.gettext("Save") == "儲存"
    assert compiled.pgettext("state", "Open") == "未封存"
    assert compiled.ngettext("%(n)s row", "%(n)s rows", 2) == "%(n)s 列"
    assert compiled.gettext("New") == "New"

    file.write_text(file.read_text(encoding="utf-8").replace("#, fuzzy\n", ""), encoding="utf-8")
    assert messages.main(project) == 0
    settled = file.read_bytes()
    messages.main(project)
    assert file.read_bytes() == settled
