"""What annex 1 has no method for. These say what the article asks, and name an instrument only where a source does."""

from forms_tables.methods.diagram import chain
from forms_tables.methods.method import ANALYSER, HEADEND, OUTLET, TELEVISION, Method, tested, tool
from forms_tables.rules.sources import article, form
from forms_tables.text import Text, join

_BER_TESTER = tool("誤碼率測試器", "BER tester")
_A_WEIGHTED = (Text("CNS 7129 的 A 頻率加權", "A-weighting, as in CNS 7129"),)
_SOUND = chain(
    OUTLET,
    tested("訂戶終端設備", "Subscriber's receiver"),
    tool("量測音量，dB(A)", "Measure sound in dB(A)").via(Text("聲音", "sound"), wired=False),
)

DIGITAL = Method(
    key="digital",
    title=Text("數位頻道信號品質", "Digital channels"),
    source=join((article(15), form(12), Text("附件四圖十九", "annex 4, fig. 19")), Text("、", "; ")),
    instruments=(
        Text("數位信號分析儀或誤碼率測試器", "Digital signal analyser or BER tester"),
        ANALYSER.label,
        Text("數位機上盒及電視機", "Set-top box and TV set"),
        Text("一分三分配器", "Three-way splitter"),
    ),
    settings=(Text("誤碼率取 RS 校正前的值，測 10 分鐘", "BER before Reed-Solomon correction, over ten minutes"),),
    steps=(
        Text(
            "讀出每個數位頻道在訂戶終端點的位準，即整個頻道內的功率。",
            "Read each digital channel's level at the outlet: the power across the whole channel.",
        ),
        Text(
            "抽中的頻道再讀調變錯誤比、誤碼率與符碼率。",
            "On the sampled channels, also read MER, BER and the symbol rate.",
        ),
        Text(
            "緊鄰數位頻道的類比頻道另填一列，記下影像載波位準。",
            "Give each analog channel that lies next to a digital one a row, with its visual level.",
        ),
    ),
    setup=chain(
        OUTLET,
        tool("一分三分配器", "Three-way splitter").feeding(
            ANALYSER, _BER_TESTER, chain(tool("數位機上盒", "Set-top box"), TELEVISION)
        ),
    ),
)
FM = Method(
    key="fm",
    title=Text("調頻廣播信號品質", "FM radio"),
    source=article(16),
    steps=(
        Text(
            "在訂戶終端點，逐一量每個調頻頻道的載波位準、載波雜訊比與拍差位準，並註明是否為立體音。",
            "At the outlet, measure each FM channel's level, C/N and beat level, and say whether it is stereo.",
        ),
        Text(
            "有類比電視頻道時，另記最低的影像載波位準。", "Where there is analog TV, note its lowest visual level too."
        ),
    ),
    setup=chain(
        HEADEND, OUTLET.via(Text("調頻載波", "FM carriers")), tool("量測位準與雜訊", "Measure level and noise")
    ),
)
LOUDNESS = Method(
    key="loudness",
    title=Text("節目頻道音量", "Loudness of programmes"),
    source=article("17-1"),
    settings=_A_WEIGHTED,
    steps=(
        Text(
            "在訂戶終端設備量每個節目頻道的最大音量。",
            "At the subscriber's receiver, measure each programme's peak loudness.",
        ),
        Text(
            "每個節目頻道填一列；相鄰與否依頻道號碼的順序認定。",
            "Give each programme a row. Neighbours are found from the order of their numbers.",
        ),
    ),
    setup=_SOUND,
)
ADVERTS = Method(
    key="adverts",
    title=Text("廣告音量", "Loudness of adverts"),
    source=article("17-1"),
    settings=_A_WEIGHTED,
    steps=(
        Text("量一段廣告的均能音量與最大音量。", "Measure an advert's equivalent level (Leq) and its peak."),
        Text(
            "對緊接在它前、後的節目量同樣兩個值；均能音量取與廣告等長的時間。",
            "Measure both for the programme just before and just after it, taking Leq over as long as the advert ran.",
        ),
    ),
    setup=_SOUND,
)
PICTURE = Method(
    key="picture",
    title=Text("數位節目畫質", "Picture format"),
    source=article(22),
    steps=(
        Text(
            "查出數位頻道內每個節目頻道的水平、垂直解析度與每秒圖框數。",
            "For each programme in the digital channels, find its width, height and frames a second.",
        ),
    ),
    setup=chain(
        tool("數位電視頻道", "Digital channel"),
        tested("每個節目頻道", "Each programme"),
        tool("讀取解析度與圖框數", "Read size and frame rate"),
    ),
)
IPTV = Method(
    key="iptv",
    title=Text("IPTV 傳輸特性", "IPTV transmission"),
    source=article("22-1"),
    settings=(Text("上行速率 64 kbit/s 以上", "Upstream at 64 kbit/s or more"),),
    steps=(
        Text("量 IP 封包的平均延遲變動。", "Measure the mean jitter of the IP packets."),
        Text(
            "計算五分鐘或一小時內下行封包遺失的次數。", "Count downstream packet losses over five minutes or an hour."
        ),
        Text(
            "確認上行有送控制信號，並計算每送一千次失敗幾次。",
            "Check that control signals go upstream, and count the failures in 1,000 sendings.",
        ),
    ),
    setup=tested("IPTV 網路", "IPTV network").feeding(
        tool("延遲變動與遺失", "Jitter and loss").via(Text("下行", "down")),
        tool("控制信號失敗次數", "Control failures").via(Text("上行", "up")),
    ),
)
INGRESS = Method(
    key="ingress",
    title=Text("訂戶引進線入侵雜訊", "Ingress on a drop"),
    source=join((article(2), article("24-1"), article("33-1")), Text("、", "; ")),
    steps=(
        Text(
            "訂戶申訴收訊不良，或主管機關認為有必要時才測。",
            "This is measured after a complaint of poor reception, or when the regulator sees a need.",
        ),
        Text(
            "量載波位準與從外界竄入引進線的信號位準，填入兩者相差的 dB 數。",
            "Measure the carrier and the outside signal that enters the drop, and enter the difference in dB.",
        ),
    ),
    setup=chain(
        tool("外界的信號", "Outside signal"),
        tested("訂戶引進線", "Subscriber's drop").via(Text("入侵", "ingress"), wired=False),
        tool("與載波位準比較", "Compare with the carrier"),
    ),
)
FACILITIES = Method(
    key="facilities",
    title=Text("設施及安全", "Facilities"),
    source=join((article("17-2"), article(32)), Text("、", "; ")),
    settings=(Text("頻道滿載，連同控制及測試信號", "Full channel load, with control and test signals"),),
    steps=(
        Text("逐項查看，填是、否或不適用。", "Go through the items, answering yes, no or does not apply."),
        Text(
            "頭端服務二個以上縣市時，填入備援設施離頭端多遠。",
            "Where the headend serves two counties or more, enter how far away its standby is.",
        ),
    ),
    setup=chain(
        tested("頭端", "Headend"),
        tested("備援設施", "Standby").via(Text("距離（公里）", "distance in km"), wired=False),
    ),
)
