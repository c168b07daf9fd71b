"""Appendix A: the 729 SDSs of period 27, by interleaving the three of period 9.

The method is the paper's, with the corrections listed in docs/paper.md.
"""

from collections.abc import Sequence

from ..table import Table
from ..words import Word
from .interleaving import ShiftVector, interleave, shift_vector_table

Entry = tuple[str, ShiftVector]

SEQUENCES = {
    "A": (0, 0, 0, 1, 1, 1, 2, 2, 2),
    "B": (0, 1, 0, 1, 2, 1, 2, 0, 2),
    "C": (1, 1, 0, 2, 2, 1, 0, 0, 2),
}
# The shift that changes one symbol of each sequence's word.
_ADJACENT_SHIFT = {"A": 1, "B": 2, "C": 4}
# Subtype, first shift vector, last shift vector, pivot.
SUBTYPES = (
    ("AAB", (0, 0, 0), (0, 0, 2), 0),
    ("BAB", (0, 0, 2), (0, 0, 0), 1),
    ("BAC", (0, 0, 0), (0, 1, 0), 0),
    ("CAC", (0, 1, 0), (0, 0, 0), 0),
    ("CBC", (0, 0, 0), (0, 0, 4), 0),
    ("BBC", (0, 0, 4), (0, 0, 0), 0),
    ("ABC", (0, 0, 0), (0, 0, 4), 0),
    ("AAC", (0, 0, 4), (0, 0, 0), 0),
)
# The subtype that hosts each uniform one, and what to add to a shift vector to get its two neighbours.
HOSTS = {
    "AAA": ("AAB", (0, 0, 0), (0, 0, -2)),
    "BBB": ("BBC", (0, 0, 0), (0, 0, 4)),
    "CCC": ("CAC", (0, 3, 0), (0, 4, 0)),
}
_ENDING = [
    (subtype, (0, 0, j)) for subtype, j in (("AAC", 6), ("AAA", 0), ("AAC", 5), ("AAC", 1), ("AAA", 4), ("AAC", 0))
]


def appendix_a() -> Table:
    """The seed for p = 3, computed from A, B and C."""
    entries = [entry for subtype in SUBTYPES for entry in subtype_path(*subtype)]
    for subtype in HOSTS:
        for vectors in shift_vector_table():
            if (subtype, vectors[0]) not in _ENDING:
                insert_uniform(entries, subtype, vectors)
    entries[-4:] = _ENDING
    rows = [entry_word(entry) for entry in entries]
    start = rows.index((0,) * 9)
    return Table(rows[start:] + rows[:start], 3, shift=1)


def entry_word(entry: Entry) -> Word:
    subtype, vector = entry
    return interleave([SEQUENCES[name] for name in subtype], vector, 3)[:9]


def subtype_path(subtype: str, first: ShiftVector, last: ShiftVector, pivot: int) -> list[Entry]:
    """The 81 SDSs of a subtype, from `first` to `last`: a cycle of eight fast steps, then a slow one."""
    fast = next(place for place in range(3) if first[place] != last[place])
    slow = 3 - fast - pivot
    vector, cycle = list(first), []
    for step in range(81):
        cycle.append((subtype, tuple(vector)))
        place, shift = (slow, _ADJACENT_SHIFT[subtype[slow]]) if step % 9 == 8 else (fast, last[fast] - first[fast])
        vector[place] = (vector[place] + shift) % 9
    return cycle[:1] + cycle[:0:-1]


def insert_uniform(entries: list[Entry], subtype: str, vectors: Sequence[ShiftVector]) -> bool:
    """Insert an SDS of AAA, BBB or CCC by the first of its vectors whose hosts are still neighbours."""
    host, *offsets = HOSTS[subtype]
    for vector in vectors:
        low, high = sorted(
            entries.index((host, tuple((a + b) % 9 for a, b in zip(vector, offset, strict=True)))) for offset in offsets
        )
        if high == low + 1:
            entries.insert(high, (subtype, vector))
            return True
    return False
