"""Header boxes and columns that several tables share."""

from forms_tables.rules.limits import Limit
from forms_tables.rules.sources import article
from forms_tables.tables.numbers import Channel, Number, Several
from forms_tables.tables.schema import Cells, Field, Need
from forms_tables.tables.values import YES_NO, Day, Words
from forms_tables.text import BLANK, Text

MHZ = Number("MHz", positive=True, most=100_000)


def reading(key: str, limit: Limit, need: Need = Need.REQUIRED, *aliases: str, hint: Text = BLANK) -> Field:
    """A column that takes its label and unit from its limit."""
    return Field(key, limit.label, Number(limit.unit), need, limit, aliases=aliases, hint=hint)


def by_channel(row: Cells) -> int | None:
    return row.get("channel")


def by_programme(row: Cells) -> int | None:
    return row.get("programme")


COMPANY = Field("company", Text("公司名稱", "Company"), Words(), Need.TO_SEAL, aliases=("公司",), names_subject=True)
TESTED_ON = Field(
    "tested_on", Text("測試日期", "Test date"), Day(), Need.TO_SEAL, aliases=("日期", "查驗日期", "量測日期", "date")
)
COMMON = (COMPANY, TESTED_ON)

LOCATION = Field(
    "location", Text("測試地點", "Location"), Words(), Need.TO_SEAL, aliases=("地點", "測試點"), names_subject=True
)
END_OF_LINE = Field(
    "end_of_line", Text("分配線網路最末端", "End of line"), YES_NO, aliases=("末端", "網路末端"), names_subject=True
)
APPROVED_CHANNELS = Field(
    "approved_channels",
    Text("已核准之限制頻道", "Approved channels"),
    Several(Channel()),
    set_by_case=True,
    hint=Text(
        "區域內無水上無線電臺者，第20頻道免經核准", "Channel 20 needs no approval where there is no maritime station"
    ),
)
POINT = (*COMMON, LOCATION, END_OF_LINE, APPROVED_CHANNELS)

CHANNEL = Field(
    "channel", Text("頻道", "Channel"), Channel(), Need.REQUIRED, aliases=("頻道號碼", "ch"), names_subject=True
)
PROGRAMME = Field(
    "programme",
    Text("節目頻道", "Programme"),
    Channel(programme=True),
    Need.REQUIRED,
    aliases=("頻道", "頻道號碼", "program", "channel"),
    names_subject=True,
)
PLACE = Field(
    "location",
    Text("地點", "Location"),
    Words(),
    Need.REQUIRED,
    aliases=("測試地點", "地址", "位置", "address"),
    names_subject=True,
)
NOTE = Field("note", Text("備註", "Note"), Words(), aliases=("remark", "remarks", "notes"))


def forbidden_signals(need: Need) -> Field:
    return Field(
        "forbidden_signals",
        Text("禁用頻段內之信號", "Signals in forbidden bands"),
        Several(MHZ, longest=100),
        need,
        aliases=("禁用頻段是否傳送信號", "禁用頻段"),
        hint=Text("填入測得的頻率（MHz）；沒有請填「無」", "The frequencies found, in MHz; or “none”"),
    )


VISUAL_LEVEL = reading(
    "visual_level",
    Limit(
        key="analog.visual_level",
        label=Text("影像載波位準", "Visual level"),
        source=article(15),
        unit="dBmV",
        low="0",
        high="14",
        allowance="2",
    ),
    Need.REQUIRED,
    *("位準", "level", "video level", "power"),
)
VISUAL_FREQUENCY = Field(
    "visual_frequency",
    Text("影像載波頻率", "Visual frequency"),
    MHZ,
    aliases=("頻率", "frequency", "video frequency"),
    within_channel=True,
)
CNR = reading(
    "cnr",
    Limit(key="analog.cnr", label=Text("載波雜訊比", "C/N"), source=article(15), unit="dB", low="43", allowance="2"),
    Need.SAMPLED,
    "carrier to noise",
)
ISOLATION_LIMIT = Limit(
    key="isolation", label=Text("訂戶終端隔離度", "Isolation"), source=article(24), unit="dB", low="20"
)

POSITION = (
    Field("latitude", Text("緯度", "Latitude"), Number("°", least=-90, most=90), aliases=("lat",), seldom=True),
    Field("longitude", Text("經度", "Longitude"), Number("°", least=-180, most=180), aliases=("lon",), seldom=True),
)
