"""The styles of an OpenDocument spreadsheet, each named when it is first used."""

from forms_tables.exporting.worksheets import FONT, GENERAL, RULE, TEXT, Look

_CHARACTER = 5.6  # points
_A4 = {"portrait": (210, 297), "landscape": (297, 210)}

PAGES = (
    "<office:styles/><office:automatic-styles>{}</office:automatic-styles><office:master-styles>{}</office:master-styles>"
).format(
    "".join(
        f'<style:page-layout style:name="{way}"><style:page-layout-properties fo:page-width="{width}mm"'
        f' fo:page-height="{height}mm" style:print-orientation="{way}" fo:margin="15mm"'
        ' style:scale-to-X="1" style:scale-to-Y="999"/></style:page-layout>'
        for way, (width, height) in _A4.items()
    ),
    "".join(f'<style:master-page style:name="{way}" style:page-layout-name="{way}"/>' for way in _A4),
)


def _number_format(name: str, pattern: str) -> str:
    if pattern == TEXT:
        return f'<number:text-style style:name="{name}"><number:text-content/></number:text-style>'
    mantissa, _, power = pattern.partition("E")
    places = mantissa.partition(".")[2]
    digits = 'number:min-integer-digits="1"'
    if pattern != GENERAL:
        digits += f' number:decimal-places="{len(places)}" number:min-decimal-places="{places.count("0")}"'
    number = (
        f'<number:scientific-number {digits} number:min-exponent-digits="1" number:forced-exponent-sign="false"/>'
        if power
        else f"<number:number {digits}/>"
    )
    return f'<number:number-style style:name="{name}">{number}</number:number-style>'


def _properties(look: Look) -> str:
    align = "start" if look.align == "left" else look.align
    border = f"0.5pt solid {RULE}" if look.ruled else "none"
    font = {"font-family": f"'{FONT}'", "font-size": f"{look.size}pt", "font-weight": "bold" if look.bold else "normal"}
    fonts = " ".join(f'fo:{name}="{value}" style:{name}-asian="{value}"' for name, value in font.items())
    return (
        f'<style:table-cell-properties fo:background-color="{look.fill or "transparent"}" fo:border="{border}"'
        f' fo:wrap-option="{"wrap" if look.wrap else "no-wrap"}" style:vertical-align="middle"'
        f' style:text-align-source="fix"/><style:paragraph-properties fo:text-align="{align}"/>'
        f'<style:text-properties fo:color="{look.colour}" {fonts}/>'
    )


class Styles:
    def __init__(self) -> None:
        self._names: dict[tuple[str, str, str], str] = {}
        self._cells: dict[tuple[Look, str], str] = {}
        self._patterns: dict[str, str] = {}

    def _name(self, family: str, properties: str, attributes: str = "") -> str:
        return self._names.setdefault((family, properties, attributes), f"s{len(self._names)}")

    def table(self, landscape: bool) -> str:
        page = f'style:master-page-name="{"landscape" if landscape else "portrait"}"'
        return self._name("table", '<style:table-properties table:display="true"/>', page)

    def column(self, width: int) -> str:
        points = f"{width * _CHARACTER:.0f}pt"
        return self._name("table-column", f'<style:table-column-properties style:column-width="{points}"/>')

    def row(self, height: int) -> str:
        fixed = f'style:row-height="{height}pt" style:use-optimal-row-height="false"'
        return self._name("table-row", f"<style:table-row-properties {fixed}/>")

    def cell(self, look: Look, pattern: str) -> str:
        if (look, pattern) not in self._cells:
            number = self._patterns.setdefault(pattern, f"N{len(self._patterns) + 100}")
            self._cells[look, pattern] = self._name(
                "table-cell", _properties(look), f'style:data-style-name="{number}"'
            )
        return self._cells[look, pattern]

    def xml(self) -> str:
        numbers = "".join(_number_format(name, pattern) for pattern, name in self._patterns.items())
        styles = "".join(
            f'<style:style style:name="{name}" style:family="{family}" {attributes}>{properties}</style:style>'
            for (family, properties, attributes), name in self._names.items()
        )
        return f"<office:automatic-styles>{numbers}{styles}</office:automatic-styles>"
