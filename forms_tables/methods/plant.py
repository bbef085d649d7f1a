"""Leakage, grounding and the equipment that is tried out on site."""

from forms_tables.methods.diagram import chain
from forms_tables.methods.method import ANALYSER, FILTER, PREAMPLIFIER, TELEVISION, Method, tested, tool
from forms_tables.rules.sources import annex1, article, form
from forms_tables.text import Text, join

_CLAMP = tool("鉤式接地電阻錶", "Clamp-on ground tester")
_LEAK_METER = tool("電波洩漏測試錶", "Leakage meter")

LEAKAGE = Method(
    key="leakage",
    title=Text("電波洩漏", "Leakage"),
    source=annex1(1),
    instruments=(
        Text("校正過的半波偶極天線", "Calibrated half-wave dipole"),
        FILTER.label,
        PREAMPLIFIER.label,
        _LEAK_METER.label,
    ),
    settings=(
        Text(
            "天線長度依原廠對照表，或取半波長的 0.95 倍", "Dipole length from its maker's chart, or 0.95 of a half wave"
        ),
        Text(
            "天線離纜線 3 公尺，離地面及其他導體至少 3 公尺",
            "3 m from the cable, and 3 m or more from ground and metal",
        ),
    ),
    steps=(
        Text(
            "沿饋線以上的架空纜線巡測，記下走過的長度。",
            "Survey the aerial cable, feeders and above, and note the length covered.",
        ),
        Text(
            "在洩漏處水平轉動天線，取最大的讀值。", "At a leak, turn the dipole horizontally for the highest reading."
        ),
        Text(
            "填入場強；或填讀值、天線因子、線損與增益，由系統換算。",
            "Enter the field strength, or have it worked out from the reading, antenna factor, cable loss and gain.",
        ),
        Text(
            "低於 54 或高於 216 MHz 的洩漏，3 公尺初測超標時退到 10 公尺再測，另填一列。",
            "Below 54 or above 216 MHz, if the first reading is over its limit, measure again from 10 m in a new row.",
        ),
    ),
    setup=chain(
        tested("架空同軸電纜", "Aerial coaxial cable"),
        tool("半波偶極天線", "Half-wave dipole").via(Text("3 或 10 公尺", "3 m or 10 m"), wired=False),
        FILTER,
        PREAMPLIFIER,
        _LEAK_METER,
    ),
)
GROUNDING = Method(
    key="grounding",
    title=Text("接地電阻", "Ground resistance"),
    source=annex1(15),
    instruments=(_CLAMP.label,),
    steps=(
        Text(
            "測頭端，以及抽中的吊線接地點與訂戶引進線。",
            "Visit the headend, and the sampled grounds of the messenger wire and the drops.",
        ),
        Text("鉤住接地線，讀出電阻值。", "Clamp the ground wire and read the resistance."),
    ),
    setup=chain(
        tool("頭端、吊線或引進線", "Headend, messenger or drop"),
        tested("接地線", "Ground wire").feeding(
            tested("大地", "Earth"), _CLAMP.via(Text("鉤住", "clamped"), wired=False)
        ),
    ),
)
SCRAMBLING = Method(
    key="scrambling",
    title=Text("定址鎖碼", "Addressable scrambling"),
    source=annex1(18),
    instruments=(
        ANALYSER.label,
        Text("電視機三台，各接一台機上盒", "Three TV sets, each on a set-top box"),
        Text("一進四出分配器", "Four-way splitter"),
    ),
    steps=(
        Text("經營者備妥器材，並標出每台機上盒的地址。", "The operator brings the kit and labels each box's address."),
        Text(
            "經營者從頭端的控制器逐台定址，各機上盒應能分別動作。",
            "From the headend's controller, the operator addresses each box, which should respond on its own.",
        ),
        Text(
            "看被鎖碼的那台是否畫面、聲音都鎖住。", "On a locked set, check that both picture and sound are scrambled."
        ),
        Text(
            "用分析儀確認定址信號沒有落在禁用頻道。",
            "Check on the analyser that the addressing signal keeps out of the forbidden channels.",
        ),
    ),
    setup=chain(
        tested("鎖碼控制器", "Scrambling controller"),
        tool("頭端信號結合器", "Headend combiner"),
        tool("訂戶分接器", "Tap"),
        tool("一進四出分配器", "Four-way splitter").feeding(
            chain(tested("機上盒 × 3", "3 set-top boxes"), tool("電視機 × 3", "3 TV sets")), ANALYSER
        ),
    ),
)
CHANNEL_19 = Method(
    key="channel_19",
    title=Text("電波洩漏測試設備", "The leak-test equipment"),
    source=join((article(13), form(13)), Text("、", "; ")),
    instruments=(
        Text(
            "申請書所列的弦波產生器，或加在既有影像載波上的標籤器",
            "The sine generator in the application, or a tagger on an existing visual carrier",
        ),
        Text("申請書所列的電波洩漏檢測儀器", "The leak detector in the application"),
    ),
    steps=(
        Text(
            "核對兩部儀器的廠牌、機型與序號。", "Compare each instrument's make, model and serial with the application."
        ),
        Text(
            "送出加了標籤的信號，確認收視不受影響，也不佔用既有的電視頻譜。",
            "Send the tagged signal. Check that it disturbs no programme and stays out of the TV spectrum.",
        ),
        Text(
            "確認檢測儀器認得出標籤；有量頻率偏移時一併填入。",
            "Check that the detector recognises the tag. Enter the frequency drift if it was measured.",
        ),
    ),
    setup=chain(
        tested("信號產生器或標籤器", "Generator or tagger"),
        tool("分配線網路", "Distribution network").feeding(
            TELEVISION, tested("電波洩漏檢測儀器", "Leak detector").via(Text("洩漏", "leak"), wired=False)
        ),
    ),
)
