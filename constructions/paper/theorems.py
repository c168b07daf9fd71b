"""Codes from necklaces and from self-dual sequences. Neither list need hold every sequence."""

from collections.abc import Sequence

from ..code import Code
from ..integers import exact_integers
from ..orbits import sds_word
from ..table import Table
from ..words import WordLike


@exact_integers
def necklace_code(necklaces: Sequence[WordLike], m: int, shift: int | None = None) -> Code:
    """Theorem 1, for any alphabet: r inequivalent sequences of period n give a code of period nr.

    Args:
        necklaces: the r sequences in order, each as n symbols. Neighbours differ in one coordinate.
        m: the size of the alphabet.
        shift: an l prime to n, such that the last sequence differs in one coordinate from the first rotated left
            by l. By default, the least such l.

    Returns:
        The single-track Gray code: the sequences, then all of them rotated by l, then by 2l, and so on.

    Raises:
        PremiseError: a sequence has a shorter period or is a rotation of another, neighbours do not differ in
            exactly one coordinate, or the shift does not close the list.

    Example:
        >>> code = necklace_code([(0, 0, 1), (0, 1, 1)], m=2)
        >>> code.words().tolist()
        [[0, 0, 1], [0, 1, 1], [0, 1, 0], [1, 1, 0], [1, 0, 0], [1, 0, 1]]
    """
    return Code(Table(necklaces, m, shift, self_dual=False))


@exact_integers
def sds_code(sequences: Sequence[WordLike], m: int, shift: int | None = None) -> Code:
    """Theorem 4, which for m = 2 is Theorem 2: r inequivalent SDSs of period mn give period mnr.

    Args:
        sequences: the r SDSs in order, each written in full as [X, X+1, ..., X+m-1]. The words X of neighbours
            differ in one coordinate. If you have only the words, use `Code(Table(words, m))`.
        m: the size of the alphabet.
        shift: an l prime to mn, such that the last word differs in one coordinate from the word of E^l of the first
            SDS. By default, the least such l.

    Returns:
        The single-track Gray code: the words, then those of E^l of each SDS, then of E^(2l), and so on.

    Raises:
        PremiseError: a sequence is not an SDS of period mn or is a shift of another, neighbours do not differ in
            exactly one coordinate, or the shift does not close the list.

    Example:
        >>> code = sds_code([(0, 0, 0, 1, 1, 1, 2, 2, 2), (0, 1, 0, 1, 2, 1, 2, 0, 2)], m=3)
        >>> code.words().shape
        (18, 3)
    """
    return Code(Table([sds_word(sequence, m) for sequence in sequences], m, shift))
