"""Analog measurements at a subscriber's outlet (annex 1 §2 to §9, and §16)."""

from forms_tables.methods.diagram import chain
from forms_tables.methods.method import (
    ANALYSER,
    ATTENUATOR,
    CHANNEL_FILTER,
    FILTER,
    LEVEL_METER,
    NARROW_FILTER,
    NETWORK,
    OUTLET,
    PREAMPLIFIER,
    SWEEPER,
    WIDE_FILTER,
    Method,
    tested,
    tool,
)
from forms_tables.rules.sources import annex1
from forms_tables.text import Text

_AT_OUTLET = chain(OUTLET, ATTENUATOR, FILTER, ANALYSER)
_REFERENCE = Text(
    "對準影像載波，把峰值調到螢幕最上緣，當作參考位準。",
    "Tune to the visual carrier and bring its peak to the top line. That is the reference.",
)

LEVEL = Method(
    key="level",
    title=Text("載波位準", "Carrier levels"),
    source=annex1(2),
    instruments=(WIDE_FILTER, ATTENUATOR.label, ANALYSER.label),
    settings=(Text("解析頻寬 300 kHz", "Resolution bandwidth 300 kHz"),),
    steps=(
        Text("在抽中的訂戶終端點或分接器接上儀器。", "Connect at the chosen outlet or its tap."),
        Text("逐一讀取每個頻道的影像載波位準。", "Read the visual carrier's level on every channel."),
        Text(
            "表上有位準差值欄時，另記聲音載波比影像載波低幾 dB。",
            "Where the table asks, note how far the aural carrier lies below it.",
        ),
    ),
    setup=_AT_OUTLET,
)
CNR = Method(
    key="cnr",
    title=Text("載波雜訊比", "Carrier to noise"),
    source=annex1(3),
    instruments=(
        WIDE_FILTER,
        ATTENUATOR.label,
        Text("前置放大器，增益 20～30 dB、雜音指數低於 10 dB", "Preamplifier: 20 to 30 dB, noise figure under 10 dB"),
        ANALYSER.label,
        Text("溫度計，-20～60 °C", "Thermometer, -20 to 60 °C"),
    ),
    settings=(
        Text(
            "讀雜訊：解析頻寬 300 kHz，視頻頻寬 100 Hz（最多 300 Hz），每格 10 dB、1 MHz，自動掃描",
            "For noise: resolution 300 kHz, video 100 Hz (300 at most), 10 dB and 1 MHz a division, automatic sweep",
        ),
        Text(
            "讀有調變的載波：解析頻寬 1 或 3 MHz，視頻頻寬 10 kHz，每格 2 dB，展頻 10 kHz",
            "For a modulated carrier: resolution 1 or 3 MHz, video 10 kHz, 2 dB a division, span 10 kHz",
        ),
    ),
    steps=(
        Text(
            "記下溫度。先不接信號，確認儀器本身的雜訊比最上緣低 70 dB 以上。",
            "Note the temperature. With no input, get the analyser's own noise 70 dB or more below the top line.",
        ),
        _REFERENCE,
        Text(
            "換回讀雜訊的設定，關閉該頻道或其調變。不可選用 AGC 或斜度控制的載波。",
            "With the noise settings, switch off the channel or its modulation. Never use an AGC or slope pilot.",
        ),
        Text(
            "在載波上方約 2～3 MHz 找到最低點，濾波器也調到該處，記下它比參考位準低幾 dB。",
            "Find the lowest point, some 2 to 3 MHz above the carrier. Centre the filter there, and record its depth "
            "below the reference.",
        ),
    ),
    setup=chain(OUTLET, ATTENUATOR, FILTER, PREAMPLIFIER, ANALYSER),
)
COMPOSITE_BEAT = Method(
    key="composite_beat",
    title=Text("載波合成拍差比", "Composite beats"),
    source=annex1(4),
    instruments=(ATTENUATOR.label, NARROW_FILTER, ANALYSER.label),
    settings=(
        Text("解析頻寬 30 kHz，視頻頻寬 10 Hz", "Resolution bandwidth 30 kHz, video bandwidth 10 Hz"),
        Text("每格 10 dB、50 kHz、0.2 秒", "10 dB, 50 kHz and 0.2 s a division"),
    ),
    steps=(
        _REFERENCE,
        Text(
            "關閉載波。留在原頻率的是三次拍差，讀出它比參考位準低幾 dB。",
            "Switch the carrier off. What remains there is the triple beat: read its depth below the reference.",
        ),
        Text(
            "同樣讀出載波上方 0.75 MHz 與 1.25 MHz 兩處的二次拍差。",
            "Read the second-order beats likewise, 0.75 MHz and 1.25 MHz above the carrier.",
        ),
        Text(
            "附表三填三個比值中最小的；附表十四只看兩個二次拍差。",
            "Table 3 takes the smallest of the three ratios. Table 14 looks at the two second-order ones alone.",
        ),
    ),
    setup=_AT_OUTLET,
)
CROSS_MODULATION = Method(
    key="cross_modulation",
    title=Text("串調變比", "Cross modulation"),
    source=annex1(5),
    instruments=(
        Text(
            "連續波或多頻道信號產生器，能以 15,734 ± 20 Hz 同步方波作 100% 調變",
            "CW or multi-channel generator, able to modulate 100% with a synchronous 15,734 ± 20 Hz square wave",
        ),
        NARROW_FILTER,
        ANALYSER.label,
    ),
    settings=(
        Text("所有載波設在系統要求的最低位準", "Every carrier at the lowest level that the system requires"),
        Text(
            "待測頻道不調變，其餘以方波調變 87.5%",
            "The channel under test unmodulated, the others 87.5% modulated by the square wave",
        ),
    ),
    steps=(
        Text(
            "對準影像載波，讓兩側 15 kHz 的旁波帶都看得到。",
            "Centre on the visual carrier, with the sidebands 15 kHz either side in view.",
        ),
        Text(
            "讀出旁波帶比載波低幾 dB，再減 10 dB 填入。",
            "Read how far the sidebands lie below the carrier, and enter that less 10 dB.",
        ),
    ),
    setup=chain(tool("頭端的信號產生器", "Generator at the headend"), NETWORK, OUTLET, FILTER, ANALYSER),
)
HUM = Method(
    key="hum",
    title=Text("載波交流聲調變比", "Hum"),
    source=annex1(6),
    instruments=(
        Text("射頻信號產生器，或能送連續波的調變器、變頻處理器", "RF generator, or a modulator or processor run as CW"),
        Text("有視頻輸出的射頻位準表", "RF level meter with a video output"),
        Text("1 kHz 低通濾波器", "1 kHz low-pass filter"),
        ANALYSER.label,
    ),
    settings=(Text("連續波的位準與影像載波相同", "The CW carrier as strong as the visual carriers"),),
    steps=(
        Text("從頭端送出未調變的載波。", "Send an unmodulated carrier from the headend."),
        Text(
            "在訂戶端讀出載波對交流聲峰對峰值的比值，填 dB 或百分比皆可。",
            "At the outlet, read the carrier against the hum's peak-to-peak swing. Enter dB or per cent.",
        ),
    ),
    setup=chain(tool("頭端的連續波", "CW carrier at the headend"), NETWORK, OUTLET, ANALYSER),
)
SINGLE_BEAT = Method(
    key="single_beat",
    title=Text("載波拍差比", "Single beats"),
    source=annex1(7),
    instruments=(ATTENUATOR.label, CHANNEL_FILTER, ANALYSER.label),
    steps=(
        _REFERENCE,
        Text(
            "關閉載波，調整解析與視頻頻寬，直到每個殘留信號的峰值都看得到。",
            "Switch the carrier off, and adjust both bandwidths until every remaining signal shows its peak.",
        ),
        Text("記下這些信號比參考位準低幾 dB。", "Record how far they lie below the reference."),
    ),
    setup=_AT_OUTLET,
)
ISOLATION = Method(
    key="isolation",
    title=Text("訂戶終端隔離度", "Isolation between outlets"),
    source=annex1(8),
    instruments=(Text("信號產生器", "Signal generator"), LEVEL_METER.label),
    settings=(Text("產生器設在影像載波頻率，輸出 18 dBmV", "The generator on the visual carrier, at 18 dBmV"),),
    steps=(
        Text(
            "先把產生器直接接到位準表，校準輸出。",
            "Set the generator's output with the meter connected straight to it.",
        ),
        Text(
            "把兩者分別接到待測的兩個埠，其餘以 75 Ω 端接。",
            "Connect them to the two ports under test, and terminate the rest in 75 Ω.",
        ),
        Text(
            "18 dBmV 減去位準表讀值就是隔離度。每個頻道都要測。",
            "The isolation is 18 dBmV less the meter's reading. Repeat on every channel.",
        ),
    ),
    setup=chain(
        tool("信號產生器", "Signal generator"),
        tested("訂戶終端點甲", "Outlet A").via(Text.of("18 dBmV")),
        tested("訂戶分接器", "Tap").feeding(
            chain(tested("訂戶終端點乙", "Outlet B"), LEVEL_METER), tool("75 Ω 端接", "75 Ω load")
        ),
    ),
)
RESPONSE = Method(
    key="response",
    title=Text("分配線網路頻率響應", "Response of the network"),
    source=annex1(9),
    instruments=(SWEEPER.label, ANALYSER.label),
    settings=(Text("掠頻與顯示範圍都涵蓋整個系統頻帶", "Sweep and display both cover the system's whole band"),),
    steps=(
        Text("在頭端注入掠頻信號。", "Inject the sweep at the headend."),
        Text("在訂戶端讀出每個頻道內的起伏。", "At the outlet, read the variation within each channel."),
    ),
    setup=chain(SWEEPER, tool("頭端輸入點", "Headend input"), NETWORK, OUTLET, ANALYSER),
)
FORBIDDEN_BANDS = Method(
    key="forbidden_bands",
    title=Text("禁用頻段", "Forbidden bands"),
    source=annex1(16),
    instruments=(ATTENUATOR.label, WIDE_FILTER, ANALYSER.label),
    settings=(
        Text(
            "依序掃描 74～76、108～138、149.9～150.0、156.525～156.8405 MHz",
            "Sweep 74–76, 108–138, 149.9–150.0 and 156.525–156.8405 MHz in turn",
        ),
    ),
    steps=(
        Text("每換一個頻段，濾波器跟著調過去。", "Retune the filter for each band."),
        Text(
            "記下每個信號的頻率與位準；沒有信號請填「無」。",
            "Record the frequency and level of each signal. Where there is no signal, enter “none”.",
        ),
    ),
    setup=_AT_OUTLET,
)
