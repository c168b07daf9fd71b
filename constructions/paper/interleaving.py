"""Interleaving: SDSs dealt out symbol by symbol make a longer SDS."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..errors import PremiseError
from ..orbits import sds_word
from ..words import Word, WordLike

ShiftVector = tuple[int, ...]


def interleave(sequences: Sequence[WordLike], shifts: Sequence[int], m: int) -> Word:
    """The SDS that takes its symbols in turn from E^shift of each sequence."""
    if len({len(sequence) for sequence in sequences}) != 1 or len(shifts) != len(sequences):
        raise PremiseError("interleaving needs SDSs of one length, and a shift for each")
    for sequence in sequences:
        sds_word(sequence, m)
    turned = [np.roll(sequence, -shift) for sequence, shift in zip(sequences, shifts, strict=True)]
    return tuple(np.column_stack(turned).ravel().tolist())


def equivalent_shift_vectors(i: int, j: int, period: int = 9) -> tuple[ShiftVector, ...]:
    """The three vectors, [0, i, j] first, that interleave one sequence with itself to the same SDS."""
    return tuple((0, a % period, b % period) for a, b in ((i, j), (j - i, 1 - i), (1 - j, 1 + i - j)))


def shift_vector_table(period: int = 9) -> list[tuple[ShiftVector, ...]]:
    """Appendix A's table: those triples, each led by its least vector."""
    triples = (equivalent_shift_vectors(i, j, period) for i, j in product(range(period), repeat=2))
    return [triple for triple in triples if triple[0] == min(triple)]
