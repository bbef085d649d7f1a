"""Fees and periods: the rulebook's entries that judge no reading."""

from forms_tables.rules.limits import Setting
from forms_tables.rules.sources import article
from forms_tables.text import Text

UNITS = {
    "NT$": Text("元", "NT$"),
    "months": Text("個月", "months"),
    "days": Text("日", "days"),
}


def _fee(key: str, label: Text, amount: str | None, item: int | None = None) -> Setting:
    source = Text("規費收費標準第2條", "fee standard, art. 2")
    if item:
        source = Text(f"{source.zh}第2項第{item}款", f"{source.en}, item {item}")
    return Setting(key=f"fee.{key}", label=label, source=source, unit="NT$", value=amount, optional=amount is None)


def _period(key: str, label: Text, length: str | None, source: Text, unit: str = "months") -> Setting:
    return Setting(key=f"period.{key}", label=label, source=source, unit=unit, value=length, optional=length is None)


FEE_NEW_SYSTEM = _fee("new_system", Text("工程查驗審查費", "Inspection of a new system"), "150000", 7)
FEE_CHANNEL_15_16 = _fee("channel_15_16", Text("第15、16頻道審查費（每頻道）", "Channel 15 or 16, each"), "3000", 8)
FEE_CHANNEL_19 = _fee("channel_19", Text("第19頻道審查費", "Channel 19"), "12000", 10)
FEE_CHANNEL_20 = _fee("channel_20", Text("第20頻道審查費", "Channel 20"), "3000", 11)
FEE_TOPOLOGY = _fee("topology", Text("變更網路架構審查費", "Change of topology"), "3000", 12)
FEE_TOPOLOGY_VISIT = _fee(
    "topology_visit", Text("變更網路架構查驗審查費", "Visit for a change of topology"), "38000", 13
)
FEE_BANDWIDTH = _fee("bandwidth", Text("增加使用頻寬審查費", "Added bandwidth"), "35000", 14)
FEE_SIGNAL = _fee("signal", Text("變更為數位或類比信號審查費", "Change to digital or analog"), "21000", 16)
FEE_SCRAMBLING = _fee("scrambling", Text("變更定址鎖碼設備審查費", "Change of scrambling equipment"), "14000", 17)
FEE_AREA = _fee("area_completion", Text("暫未到達區域查驗審查費", "Inspection of an area newly reached"), None)

_PROCEDURE_ACT = Text("行政程序法第51條", "Administrative Procedure Act, art. 51")
_PERMITS = Text("管理辦法第11條之1、第14條", "art. 11-1 and 14")

DECISION = _period("decision", Text("處理期間", "The regulator's decision"), "2", _PROCEDURE_ACT)
LICENCE = _period("licence", Text("查驗合格後申請營運許可", "Applying for the licence"), "2", article(7))
PERMIT = Setting(
    key="period.permit",
    label=Text("第15、16、20頻道核准期間（留空表示免逐年換發）", "Permits for channels 15, 16, 20 (unset: no renewal)"),
    source=_PERMITS,
    unit="months",
    value="12",
    optional=True,
)
RENEWAL = _period("renewal", Text("期滿前重新申請", "Renewal, before expiry"), "1", _PERMITS)
SURVEY = _period("survey", Text("電波洩漏自行測試週期", "Leakage survey"), "12", article(12))
SURVEY_15_16 = _period(
    "survey_15_16", Text("使用第15、16頻道時之測試週期", "Leakage survey while using 15 or 16"), "6", article("11-1")
)
SELF_INSPECTION = _period("self_inspection", Text("自行查驗週期", "Self-inspection"), "12", article(38))
KEEPING = _period(
    "keeping", Text("日誌及測試紀錄最短保存期間", "Keeping logs and surveys, at least"), "12", article(41)
)
EXTENSION = _period("extension", Text("籌設展期上限", "Longest extension of a permit to build"), "6", article(6))
EXTENSION_WINDOW = _period(
    "extension_window", Text("屆滿前得申請展期之期間", "Window for an extension, before expiry"), "2", article(6)
)

FEES = (
    FEE_NEW_SYSTEM, FEE_AREA, FEE_SIGNAL, FEE_BANDWIDTH, FEE_SCRAMBLING, FEE_CHANNEL_15_16, FEE_CHANNEL_19,
    FEE_CHANNEL_20, FEE_TOPOLOGY, FEE_TOPOLOGY_VISIT,
)  # fmt: skip
PERIODS = (
    DECISION, LICENCE, PERMIT, RENEWAL, SURVEY, SURVEY_15_16, SELF_INSPECTION, KEEPING, EXTENSION, EXTENSION_WINDOW,
)  # fmt: skip
