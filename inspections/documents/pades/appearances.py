"""What a box shows: nothing, or a one-page PDF fitted into it."""

from collections.abc import Iterable
from io import BytesIO

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.generic import DictionaryObject, IndirectObject, pdf_name
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import BasePdfFileWriter

from . import problems


def dictionary(**entries: generic.PdfObject) -> DictionaryObject:
    return DictionaryObject({pdf_name(f"/{key}"): value for key, value in entries.items()})


def blank(writer: BasePdfFileWriter) -> IndirectObject:
    """PDF/A wants an appearance on every widget, even an empty one."""
    return _drawing(writer, b"", (1, 1), dictionary())


def show(writer: BasePdfFileWriter, stamp: bytes, widgets: Iterable[DictionaryObject]) -> None:
    """Embed `stamp` once, and centre it in each widget as large as fits."""
    try:
        picture = writer.import_page_as_xobject(PdfFileReader(BytesIO(stamp)))
        left, bottom, width, height = _extent(picture.get_object()["/BBox"])
    except Exception as error:  # pyHanko raises many kinds on a malformed file
        raise problems.SigningError(problems.BAD_STAMP) from error
    # A viewer stretches an appearance over its widget, so each size of box needs its own frame to keep the aspect.
    frames: dict[tuple[float, float], IndirectObject] = {}
    for widget in widgets:
        across, up = size = _extent(widget["/Rect"])[2:]
        if size not in frames:
            scale = min(across / width, up / height)
            x = (across - width * scale) / 2 - left * scale
            y = (up - height * scale) / 2 - bottom * scale
            commands = b"q %.5f 0 0 %.5f %.3f %.3f cm /Stamp Do Q" % (scale, scale, x, y)
            frames[size] = _drawing(writer, commands, size, dictionary(XObject=dictionary(Stamp=picture)))
        widget["/AP"] = dictionary(N=frames[size])
        writer.update_container(widget)


def _drawing(
    writer: BasePdfFileWriter, commands: bytes, size: tuple[float, float], resources: DictionaryObject
) -> IndirectObject:
    bounds = generic.ArrayObject(generic.FloatObject(f"{edge:.2f}") for edge in (0, 0, *size))
    entries = dictionary(Type=pdf_name("/XObject"), Subtype=pdf_name("/Form"), BBox=bounds, Resources=resources)
    return writer.add_object(generic.StreamObject(entries, stream_data=commands))


def _extent(rectangle: generic.ArrayObject) -> tuple[float, float, float, float]:
    left, bottom, right, top = map(float, rectangle)
    return left, bottom, round(right - left, 2), round(top - bottom, 2)
