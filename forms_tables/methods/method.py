"""How one quantity is measured. A method names no limit: an edition of the rulebook may change those."""

from collections.abc import Sequence
from dataclasses import dataclass

from forms_tables.methods import diagram
from forms_tables.methods.diagram import Block, Language
from forms_tables.text import Text


@dataclass(frozen=True, kw_only=True)
class Method:
    key: str
    title: Text
    source: Text
    instruments: Sequence[Text] = ()  # empty where the source names none
    settings: Sequence[Text] = ()
    steps: Sequence[Text]
    setup: Block

    def svg(self, language: Language) -> str:
        """The set-up diagram, in the colour of the text around it. Its text is escaped."""
        title = Text("{title}：測試裝置", "{title}: set-up").format(title=self.title)
        return diagram.svg(self.setup, title, language)


def tool(zh: str, en: str) -> Block:
    return Block(Text(zh, en))


def tested(zh: str, en: str) -> Block:
    return Block(Text(zh, en), tested=True)


ANALYSER = tool("頻譜分析儀", "Spectrum analyser")
ATTENUATOR = tool("可變衰減器", "Variable attenuator")
FILTER = tool("帶通濾波器", "Band-pass filter")
LEVEL_METER = tool("射頻位準表", "RF level meter")
PREAMPLIFIER = tool("前置放大器", "Preamplifier")
SWEEPER = tool("掠頻產生器", "Sweep generator")
TELEVISION = tool("電視機", "TV set")
HEADEND = tool("頭端", "Headend")
NETWORK = tested("分配線網路", "Distribution network")
OUTLET = tested("訂戶終端點", "Subscriber's outlet")

WIDE_FILTER = Text("帶通濾波器，頻寬 6 MHz 以上", "Band-pass filter, 6 MHz or wider")
NARROW_FILTER = Text("帶通濾波器，頻寬 1～6 MHz", "Band-pass filter, 1 to 6 MHz wide")
CHANNEL_FILTER = Text("該頻道的帶通濾波器，頻寬 10～14 MHz", "Band-pass filter for the channel, 10 to 14 MHz wide")
