"""Interleaving: SDSs dealt out symbol by symbol make a longer SDS."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from ..errors import PremiseError
from ..integers import as_integer, exact_integers
from ..orbits import sds_word
from ..words import Word, WordLike

ShiftVector = tuple[int, ...]


@exact_integers
def interleave(sequences: Sequence[WordLike], shifts: Sequence[int], m: int) -> Word:
    """The SDS that takes its symbols in turn from E^shift of each sequence.

    Args:
        sequences: SDSs of one length, each written in full as [X, X+1, ..., X+m-1].
        shifts: the shift vector, which says how far to rotate each sequence to the left.
        m: the size of the alphabet.

    Returns:
        The longer SDS in full: the first symbol of each rotated sequence, then the second of each, and so on.

    Raises:
        PremiseError: a sequence is not an SDS, their lengths differ, or there is not one shift for each.

    Example:
        >>> interleave([(0, 1, 2)] * 3, shifts=(0, 0, 1), m=3)
        (0, 0, 1, 1, 1, 2, 2, 2, 0)
    """
    shifts = [as_integer("each number in shifts", shift) for shift in shifts]
    if len({len(sequence) for sequence in sequences}) != 1 or len(shifts) != len(sequences):
        raise PremiseError("interleaving needs SDSs of one length, and a shift for each")
    for sequence in sequences:
        sds_word(sequence, m)  # This refuses a sequence that is not an SDS.
    turned = [np.roll(sequence, -shift) for sequence, shift in zip(sequences, shifts, strict=True)]
    return tuple(np.column_stack(turned).ravel().tolist())


@exact_integers
def equivalent_shift_vectors(i: int, j: int, period: int = 9) -> tuple[ShiftVector, ...]:
    """The three vectors, [0, i, j] first, that interleave one sequence with itself to the same SDS.

    Shifting the long SDS by one symbol moves the first of the three copies to the back, and shifts that copy by one.
    So [0, i, j] becomes [i, j, 1], which is a shift of [0, j-i, 1-i]; and that in turn becomes [0, 1-j, 1+i-j].

    Args:
        i: the shift of the second copy.
        j: the shift of the third copy.
        period: the period of the sequence.

    Returns:
        The three vectors, modulo the period.

    Example:
        >>> equivalent_shift_vectors(0, 2)
        ((0, 0, 2), (0, 2, 1), (0, 8, 8))
    """
    shifts = ((i, j), (j - i, 1 - i), (1 - j, 1 + i - j))
    return tuple((0, second % period, third % period) for second, third in shifts)


@exact_integers
def shift_vector_table(period: int = 9) -> list[tuple[ShiftVector, ...]]:
    """Appendix A's table: the shift vectors [0, i, j], in the triples that `equivalent_shift_vectors` gives.

    Args:
        period: the period of the sequence that is interleaved with itself.

    Returns:
        Each triple once, led by its least vector, in the order of those vectors.

    Example:
        >>> table = shift_vector_table()
        >>> len(table), table[0]
        (27, ((0, 0, 0), (0, 0, 1), (0, 1, 1)))
    """
    triples = (equivalent_shift_vectors(i, j, period) for i, j in product(range(period), repeat=2))
    return [triple for triple in triples if triple[0] == min(triple)]
