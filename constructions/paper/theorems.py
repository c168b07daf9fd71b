"""Codes from necklaces and from self-dual sequences. Neither list need hold every sequence."""

from collections.abc import Sequence

from ..code import Code
from ..orbits import sds_word
from ..table import Table
from ..words import WordLike


def necklace_code(necklaces: Sequence[WordLike], m: int, shift: int | None = None) -> Code:
    """Theorem 1, for any alphabet: r inequivalent sequences of period n give a code of period nr."""
    return Code(Table(necklaces, m, shift, self_dual=False))


def sds_code(sequences: Sequence[WordLike], m: int, shift: int | None = None) -> Code:
    """Theorem 4, which for m = 2 is Theorem 2: r inequivalent SDSs of period mn give period mnr."""
    return Code(Table([sds_word(sequence, m) for sequence in sequences], m, shift))
