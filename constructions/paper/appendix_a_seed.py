"""Appendix A: the 729 SDSs of period 27, by interleaving the three of period 9.

An SDS is named by its subtype, such as AAB, which says what is interleaved, and by a shift vector. Each of the eight
mixed subtypes gives a path of 81 SDSs, and those paths join into one cycle. The 81 SDSs of the uniform subtypes AAA,
BBB and CCC are then inserted one by one. The method is the paper's, with the corrections listed in docs/paper.md.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ..table import Table
from ..words import Word
from .interleaving import ShiftVector, interleave, shift_vector_table


class Entry(NamedTuple):
    """One SDS of period 27."""

    subtype: str
    vector: ShiftVector


class Subtype(NamedTuple):
    """A mixed subtype, and the shift vectors at the two ends of its path."""

    name: str
    first: ShiftVector
    last: ShiftVector
    pivot: int  # The component whose shift stays 0.


class Host(NamedTuple):
    """Where the SDSs of a uniform subtype go: each between two SDSs of this mixed one."""

    subtype: str
    offsets: tuple[ShiftVector, ShiftVector]  # Add these to its shift vector to get those of the two.


SEQUENCES = {
    "A": (0, 0, 0, 1, 1, 1, 2, 2, 2),
    "B": (0, 1, 0, 1, 2, 1, 2, 0, 2),
    "C": (1, 1, 0, 2, 2, 1, 0, 0, 2),
}
# The shift that changes one symbol of each sequence's word.
_ADJACENT_SHIFT = {"A": 1, "B": 2, "C": 4}
SUBTYPES = (
    Subtype("AAB", (0, 0, 0), (0, 0, 2), pivot=0),
    Subtype("BAB", (0, 0, 2), (0, 0, 0), pivot=1),
    Subtype("BAC", (0, 0, 0), (0, 1, 0), pivot=0),
    Subtype("CAC", (0, 1, 0), (0, 0, 0), pivot=0),
    Subtype("CBC", (0, 0, 0), (0, 0, 4), pivot=0),
    Subtype("BBC", (0, 0, 4), (0, 0, 0), pivot=0),
    Subtype("ABC", (0, 0, 0), (0, 0, 4), pivot=0),
    Subtype("AAC", (0, 0, 4), (0, 0, 0), pivot=0),
)
HOSTS = {
    "AAA": Host("AAB", ((0, 0, 0), (0, 0, -2))),
    "BBB": Host("BBC", ((0, 0, 0), (0, 0, 4))),
    "CCC": Host("CAC", ((0, 3, 0), (0, 4, 0))),
}
# This replaces the last four SDSs of AAC. It puts 0...02 just before 0...0, which gives P1 and closing shift 1.
_ENDING = (
    Entry("AAC", (0, 0, 6)),
    Entry("AAA", (0, 0, 0)),
    Entry("AAC", (0, 0, 5)),
    Entry("AAC", (0, 0, 1)),
    Entry("AAA", (0, 0, 4)),
    Entry("AAC", (0, 0, 0)),
)


def appendix_a() -> Table:
    """The seed for p = 3, computed from the sequences A, B and C.

    Returns:
        A table of 729 rows, with m = 3, n = 9 and closing shift 1.

    Example:
        >>> seed = appendix_a()
        >>> seed.row(0), seed.row(728)
        ((0, 0, 0, 0, 0, 0, 0, 0, 0), (0, 0, 0, 0, 0, 0, 0, 0, 2))
    """
    entries = [entry for subtype in SUBTYPES for entry in subtype_path(subtype)]
    for uniform in HOSTS:
        for vectors in shift_vector_table():
            if Entry(uniform, vectors[0]) not in _ENDING:
                insert_uniform(entries, uniform, vectors)
    entries[-4:] = _ENDING
    rows = [entry_word(entry) for entry in entries]
    start = rows.index((0,) * 9)
    return Table(rows[start:] + rows[:start], 3, shift=1)


def entry_word(entry: Entry) -> Word:
    """The first 9 symbols of the SDS."""
    return interleave([SEQUENCES[name] for name in entry.subtype], entry.vector, 3)[:9]


def subtype_path(subtype: Subtype) -> list[Entry]:
    """The 81 SDSs of a mixed subtype, from its first shift vector to its last.

    They form a cycle in which one component, the fast one, is shifted eight times, then the slow one once, and so
    on. The cycle's first step goes from the first vector to the last, so the path goes round it the other way.
    """
    (fast,) = (place for place in range(3) if subtype.first[place] != subtype.last[place])
    (slow,) = {0, 1, 2} - {fast, subtype.pivot}
    fast_shift = subtype.last[fast] - subtype.first[fast]
    slow_shift = _ADJACENT_SHIFT[subtype.name[slow]]
    vector, cycle = list(subtype.first), []
    for step in range(81):
        cycle.append(Entry(subtype.name, tuple(vector)))
        if step % 9 == 8:
            vector[slow] = (vector[slow] + slow_shift) % 9
        else:
            vector[fast] = (vector[fast] + fast_shift) % 9
    return [cycle[0], *reversed(cycle[1:])]


def insert_uniform(entries: list[Entry], uniform: str, vectors: Sequence[ShiftVector]) -> None:
    """Insert an SDS of AAA, BBB or CCC, by the first of its equivalent `vectors` whose hosts are still neighbours."""
    host = HOSTS[uniform]
    for vector in vectors:
        hosts = [Entry(host.subtype, _added(vector, offset)) for offset in host.offsets]
        low, high = sorted(entries.index(entry) for entry in hosts)
        if high == low + 1:
            entries.insert(high, Entry(uniform, vector))
            return


def _added(vector: ShiftVector, offset: ShiftVector) -> ShiftVector:
    return tuple((a + b) % 9 for a, b in zip(vector, offset, strict=True))
