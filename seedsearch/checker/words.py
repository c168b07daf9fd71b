"""Check a list of words against the definition of a single-track Gray code."""

from collections.abc import Iterator

import numpy as np

from .columns import Array, Columns, Progress, compact, silently
from .report import Report
from .rules import Name, gray_code_problems, outside_alphabet, report_outside_alphabet, report_valid

MAX_SYMBOLS = 400_000_000


def require_listable(period: int, n: int) -> None:
    """Raise ValueError if so many words of length n are past the limit on lists."""
    if period * n > MAX_SYMBOLS:
        raise ValueError(f"the code is too large to list: the limit is {MAX_SYMBOLS:,} symbols in all its words")


def check_words(words: Array, m: int, name: Name = "position {}".format, progress: Progress = silently) -> Report:
    """Are the words distinct, Gray and single-track?

    Args:
        words: Integers, with a row for each word.
        m: The alphabet size.
        name: Says where a position is, for messages.
        progress: Wraps each pass over the words, as `Job.each` does.

    Returns:
        A report, which names the first fault against each rule that is broken.
    """
    period, n = words.shape
    if outside_alphabet(words, m):
        return report_outside_alphabet(Columns(list(words.T), [0] * n, progress), m, name)
    columns = Columns(list(compact(words.T, m)), [0] * n, progress)
    problems = gray_code_problems(columns, m, name)
    heads = list(_heads(columns))
    if len(heads) < n:
        gray = "" if problems else "Gray, but "
        problems.append(f"{gray}not single-track: coordinate {len(heads)} is no shift of coordinate 0")
    if problems:
        return Report(m, n, period, "; ".join(problems))
    return report_valid(columns, m, heads)


def _heads(columns: Columns) -> Iterator[int]:
    """For each column, the place in column 0 from which it can be read. Ends at a column that has none."""
    track, twice = columns.cycles[0], ""
    head, gap = 0, 0
    yield head
    for column in columns.cycles[1:]:
        # Heads are often evenly spaced, and a guess is quicker to test than a search is to make.
        found = (head + gap) % columns.period
        if not np.array_equal(column, columns.column(0, found, columns.period)):
            # A column is a shift of the track just when it occurs in the track written twice.
            twice = twice or _as_text(track) * 2
            found = twice.find(_as_text(column))
            if found < 0:
                return
        head, gap = found, found - head
        yield head


def _as_text(column: Array) -> str:
    """One character for each symbol, since Python finds a string in another in linear time."""
    if column.itemsize == 1:
        return str(column.data, "latin-1")
    return str(column.astype("<u4").data, "utf-32-le", "surrogatepass")
