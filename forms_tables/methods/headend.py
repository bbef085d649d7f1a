"""Measurements at the headend (annex 1 §10 to §14, and §17)."""

from forms_tables.methods.diagram import Block, chain
from forms_tables.methods.method import (
    ANALYSER,
    ATTENUATOR,
    CHANNEL_FILTER,
    FILTER,
    SWEEPER,
    WIDE_FILTER,
    Method,
    tested,
    tool,
)
from forms_tables.rules.sources import annex1
from forms_tables.text import Text

_MODULATOR = tested("電視調變器", "TV modulator")
_SIDEBAND = tool("旁波帶分析儀", "Sideband analyser")
_STAIRCASE = tool("視頻波形產生器", "Video generator")
_PAD = tool("衰減器", "Attenuator")
_DEMODULATOR = tool("測試解調器", "Test demodulator")
_VECTORSCOPE = tool("向量分析儀", "Vectorscope")
_RELATIVE = Text(
    "以影像載波上方 0.2 MHz 處為 0 dB，記下表列各頻率的響應。",
    "Take the level 0.2 MHz above the visual carrier as 0 dB, and record the response where the table asks.",
)
_VIDEO_SETTINGS = (
    Text("五階或十階的調變階梯信號，調變深度 87.5%", "A modulated staircase of 5 or 10 steps, at 87.5% depth"),
    Text("解調器輸出 1 V 峰對峰值", "1 V peak to peak out of the demodulator"),
)
_FEED = Text(
    "把階梯信號送入調變器，並加衰減以免解調器過載。",
    "Feed the staircase to the modulator, with enough attenuation to keep the demodulator from overloading.",
)


def _video_path(last: Block) -> Block:
    return chain(_STAIRCASE, _MODULATOR.via(Text("調變階梯信號", "staircase")), _PAD, _DEMODULATOR, last)


FREQUENCY = Method(
    key="headend_frequency",
    title=Text("頭端載波頻率", "Carrier frequencies"),
    source=annex1(10),
    instruments=(ATTENUATOR.label, CHANNEL_FILTER, ANALYSER.label),
    steps=(
        Text(
            "在調變器或變頻處理器的輸出端，量出影像與聲音載波的頻率。",
            "Measure the visual and aural carriers at the output of the modulator or processor.",
        ),
        Text(
            "填入與指配頻率的差（kHz），以及兩個載波的間隔（MHz）。",
            "Enter the offset from the assigned frequency in kHz, and the spacing of the two carriers in MHz.",
        ),
    ),
    setup=chain(tested("調變器或變頻處理器", "Modulator or processor"), ATTENUATOR, FILTER, ANALYSER),
)
PROCESSOR = Method(
    key="processor_response",
    title=Text("變頻處理器頻率響應", "Response of a processor"),
    source=annex1(11),
    instruments=(SWEEPER.label, ANALYSER.label),
    settings=(Text("輸入比處理器的規格上限低 25 dB", "An input 25 dB below the processor's rated maximum"),),
    steps=(
        Text(
            "產生器先直接接分析儀，以頻道中心頻率的連續波定好位準。",
            "With the generator straight into the analyser, set the level on a CW signal at the channel's centre.",
        ),
        Text(
            "確認產生器本身在中心兩側 10 MHz 內的起伏小於 ±0.2 dB。",
            "Check that the generator itself varies by under ±0.2 dB for 10 MHz either side.",
        ),
        Text("把處理器串入兩者之間。", "Put the processor between the two."),
        _RELATIVE,
    ),
    setup=chain(SWEEPER, tested("電視變頻處理器", "TV processor"), ANALYSER),
)
MODULATOR = Method(
    key="modulator_response",
    title=Text("調變器頻率響應", "Response of a modulator"),
    source=annex1(12),
    instruments=(Text("旁波帶分析儀，0～15 MHz 內平坦", "Sideband analyser, flat from 0 to 15 MHz"), ANALYSER.label),
    settings=(Text("頻譜分析儀對準頻道中心", "The spectrum analyser on the channel's centre"),),
    steps=(Text("以旁波帶分析儀掃出調變器的響應曲線。", "Trace the response with the sideband analyser."), _RELATIVE),
    setup=chain(_SIDEBAND, _MODULATOR, ANALYSER),
)
GAIN = Method(
    key="differential_gain",
    title=Text("差動增益", "Differential gain"),
    source=annex1(13),
    instruments=(
        _STAIRCASE.label,
        _PAD.label,
        _DEMODULATOR.label,
        Text("有色度濾波器的波形監視器", "Waveform monitor with a chroma filter"),
    ),
    settings=_VIDEO_SETTINGS,
    steps=(
        _FEED,
        Text("監視器切到色度濾波，只留下色副載波。", "Switch in the chroma filter, which leaves only the subcarrier."),
        Text(
            "以 IRE 刻度讀出最大與最小的峰對峰值，填入（最大－最小）÷ 最大的百分比。",
            "Read its largest and smallest swing on the IRE scale. Enter (largest − smallest) ÷ largest, in per cent.",
        ),
    ),
    setup=_video_path(tool("波形監視器", "Waveform monitor")),
)
PHASE = Method(
    key="differential_phase",
    title=Text("差動相位", "Differential phase"),
    source=annex1(14),
    instruments=(
        _STAIRCASE.label,
        _PAD.label,
        _DEMODULATOR.label,
        Text("示波器，頻寬 5 MHz 以上", "Oscilloscope, 5 MHz or more"),
        _VECTORSCOPE.label,
    ),
    settings=_VIDEO_SETTINGS,
    steps=(
        _FEED,
        Text(
            "調整增益，讓最長的色副載波向量落在刻度圓上。",
            "Set the gain so that the longest subcarrier vector touches the scale's circle.",
        ),
        Text(
            "在差動相位模式找出相位最大與最小的兩點，將移相器歸零。",
            "In differential-phase mode, find the two extremes of phase and zero the calibrated shifter.",
        ),
        Text("轉動移相器到兩點重合，轉過的角度就是讀值。", "Turn the shifter until they meet, and enter the angle."),
    ),
    setup=_video_path(_VECTORSCOPE),
)
UPSTREAM = Method(
    key="upstream",
    title=Text("上行控制信號頻帶", "The upstream band"),
    source=annex1(17),
    instruments=(ATTENUATOR.label, WIDE_FILTER, ANALYSER.label),
    settings=(Text("掃描 5～42 MHz", "Sweep 5 to 42 MHz"),),
    steps=(
        Text("在頭端接上儀器，濾波器調到要看的頻段。", "Connect at the headend, and tune the filter to the band."),
        Text("每個信號填一列，記下頻率與位準。", "Give each signal a row, with its frequency and level."),
    ),
    setup=chain(tested("頭端收到的上行信號", "Return path at the headend"), ATTENUATOR, FILTER, ANALYSER),
)
