"""Check a track and its heads against the definition of a single-track Gray code, without listing the words."""

from collections.abc import Sequence

from .columns import Array, Columns, Progress, compact, silently
from .report import Report
from .rules import Finding, Name, outside_alphabet, report_faults, report_outside_alphabet, report_valid

MAX_CELLS = 2**30
MAX_READINGS = 2**36


def require_checkable(cells: int, heads: int) -> None:
    """Raise ValueError if a track of so many cells, with so many heads, is past the limits."""
    if cells > MAX_CELLS:
        raise ValueError(f"the track is too long to check: the limit is {MAX_CELLS:,} cells")
    if cells * heads > MAX_READINGS:
        raise ValueError(f"the code is too large to check: the limit is {MAX_READINGS:,} for its cells times its heads")


def check_track(
    cells: Array, heads: Sequence[int], m: int, progress: Progress = silently, name: Name = "position {}".format
) -> Report:
    """Are the words that the heads read distinct and Gray? They are single-track by their making.

    Args:
        cells: The track, as integers. It is not copied if its type is the smallest unsigned one that holds m - 1.
        heads: Any whole offsets. Coordinate c of word t is cells[(t + heads[c]) mod len(cells)].
        m: The alphabet size.
        progress: Wraps each pass over the track, as `Job.each` does.
        name: Says where a position is, for messages.

    Returns:
        The report that `check_words` gives on the listed words.

    Raises:
        ValueError: The track is past the limits of `require_checkable`.
    """
    if (report := faults_of_track(cells, heads, m, progress, name)) is not None:
        return report
    columns = _columns(compact(cells, m), heads, progress)
    return report_valid(columns, m, [(offset - columns.offsets[0]) % columns.period for offset in columns.offsets])


def faults_of_track(
    cells: Array, heads: Sequence[int], m: int, progress: Progress = silently, name: Name = "position {}".format
) -> Report | None:
    """The report of `check_track` if the words are no code. If they are one it is None, and nothing is measured."""
    require_checkable(len(cells), len(heads))
    if outside_alphabet(cells, m):
        return report_outside_alphabet(_columns(cells, heads, progress), m, name)
    return report_faults(_columns(compact(cells, m), heads, progress), m, name, single_track=Finding())


def _columns(cells: Array, heads: Sequence[int], progress: Progress) -> Columns:
    return Columns([cells] * len(heads), [int(head) for head in heads], progress)
