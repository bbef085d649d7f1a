"""What the scripts of a sheet's page say. They fill in the names in braces."""

from django.utils.translation import gettext as _

from inspections.sheets.cells import MOST_CHARACTERS
from inspections.sheets.photos import photo_too_large
from inspections.sheets.revising import too_many_rows


def words() -> dict[str, str]:
    return {
        "readings": _("Readings"),
        "row": _("Row {n}"),
        "more": _("And {n} more."),
        "unjudged": _("Not judged yet"),
        "blank": _("(blank)"),
        "clash": _("Someone else has changed this cell. Choose which value to keep."),
        "yours": _("Yours:"),
        "theirs": _("Saved (last edit by {name}):"),
        "keep_mine": _("Keep mine"),
        "keep_theirs": _("Keep theirs"),
        "clear_row": _("Clear this row"),
        "clear_row_asks": _("Clear everything in row {n}?"),
        "too_many_rows": too_many_rows(),
        "too_wide": _("Nothing was pasted: it is {n} columns wide, and there is room for {room} from this cell."),
        "too_long": _("Nothing was pasted: a cell takes up to %(count)s characters.") % {"count": MOST_CHARACTERS},
        "use_position": _("Use my position"),
        "locating": _("Finding your position…"),
        "located": _("Position taken, to within {n} m."),
        "position_denied": _("The browser may not use your position. Allow it in its settings, or type the position."),
        "position_unknown": _("Your position could not be found. Try again in the open, or type it."),
        "add_photo": _("Add a photo"),
        "photo_waiting": _("Not sent yet"),
        "photo_too_large": photo_too_large(),
        "remove_photo": _("Remove the photo"),
        "remove_photo_asks": _("Remove this photo?"),
    }
