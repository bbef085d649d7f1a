from dataclasses import dataclass
from typing import Literal

from forms_tables.text import Text


@dataclass(frozen=True)
class Paper:
    """A line of a case's checklist of attachments."""

    key: str
    label: Text
    due: Literal["submit", "decision", "visit", "never"] = "submit"  # `decision`: before a visit or a pass on paper
    pages: bool = False  # whether the applicant must say on which page, and where on it
    receipt: bool = False  # it can be handed in at any time


OTHER_PAPERS = Paper("other", Text("其他補充資料", "Anything else"), due="never")
