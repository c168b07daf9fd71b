"""Saying what was set aside from a text, and whether it could have been part of the data."""

import re

from .grid import Grid
from .text import counted, excerpt
from .tidying import Aside, stray_text_error

_NAMED_LINES = 3
# A letter or two where a number should be, or digits with a letter among them, or text with numbers after it.
_LIKE_A_CELL = re.compile(r"([a-zA-Z]{1,2}|[a-zA-Z]\d+)\s*([,;\t]|$)|.*[,;\t]\s*\d+\s*([,;\t]|$)")
_ENDS_IN_CELLS = re.compile(r"([:,;\t{(\[]\s*\d+|\d[ ,;\t]+\d+[ ,;\t]+\d+)\W*$|^\W*\d+[,;\t]")
_STATES_A_SIZE = re.compile(r"(?i)\b([a-z]|heads|sensors|positions|bits|levels|length|period)\s*[:=]\s*\d+\W*$")


def describe_asides(grid: Grid) -> list[str]:
    """Notes for the report on everything but comments that was left out."""
    tidied = grid.tidied
    notes = [f"after {counted(len(tidied.titles), 'title or header line')}"] if tidied.titles else []
    for kind, asides in (("label", tidied.labels), ("note", tidied.notes), ("closing text", tidied.footer)):
        if asides:
            notes.append(f"leaving out the {kind} on {_lines(asides)}")
    return notes


def doubt_about_rows(grid: Grid) -> str | None:
    """What to do about a line that may be a damaged row, or about a row that may be a remark."""
    tidied = grid.tidied
    if tidied.footer:
        return _advice(tidied.footer[0])
    later = [label for label in tidied.labels if label.line != grid.lines[0]]
    if later and len(tidied.labels) < len(grid.lines):
        return _advice(later[0])
    return _advice(tidied.titles[-1]) if tidied.titles and _ends_in_a_row(tidied.titles[-1], grid) else None


def doubt_about_run(grid: Grid) -> str | None:
    """The same for cells that run on from line to line, where no row can be seen to lack one.

    Raises ValueError if a label or a note looks like a mistyped cell.
    """
    tidied = grid.tidied
    for asides in (tidied.labels, tidied.notes):
        is_a_column = len(asides) == len(grid.lines) > 2
        for aside in asides:
            if not is_a_column and _LIKE_A_CELL.match(aside.text):
                raise stray_text_error(*aside)
    if len({re.sub(r"[\W\d]", "", label.text) for label in tidied.labels}) > 1:
        return _advice(tidied.labels[0])
    if tidied.titles and _ENDS_IN_CELLS.search(tidied.titles[-1].text[-200:]):
        return _advice(tidied.titles[-1])
    return None


def _ends_in_a_row(title: Aside, grid: Grid) -> bool:
    """Whether the first row may follow a label, as in `codes: 001` or `c = [0 0 1`."""
    tail = re.search(r"[:=\[{(][\W\d]*$", title.text[-200:])
    numbers = re.findall(r"\d+", tail.group()) if tail else []
    return len(numbers) == grid.counts[0] and not _STATES_A_SIZE.search(title.text[-200:])


def _advice(aside: Aside) -> str:
    return f"correct line {aside.line} ({excerpt(aside.text.strip())}), or start it with # if it is a remark"


def _lines(asides: list[Aside]) -> str:
    named = ", ".join(str(aside.line) for aside in asides[:_NAMED_LINES])
    if len(asides) > _NAMED_LINES:
        return f"lines {named} and {len(asides) - _NAMED_LINES:,} more"
    return f"line {named}" if len(asides) == 1 else f"lines {named}"
