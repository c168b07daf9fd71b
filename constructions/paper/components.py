"""Section 3.4: the components of the recursion, and how they merge. LengthLift does this in closed form."""

from collections.abc import Sequence

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..lifts.common import require_seed
from ..words import Word, WordLike
from .recursion import extend_sds


def component(z: WordLike, ys: Sequence[WordLike], seed: Arrangement) -> list[Word]:
    """A(Z, Y): the cycle of words V as X runs through a seed."""
    require_seed(seed)
    return [extend_sds(z, ys, x, seed.m) for x in seed.rows()]


def merge_components(components: Sequence[Sequence[Word]], step: int) -> list[Word]:
    """Cut each cycle after row `step`, and link it to the row after the cut in the next one.

    This works for the p components that differ at the step's coordinate of one block, in the order in
    which that block gains the step's delta. It is one firing of a digit of the length lift, p times.
    """
    if not all(0 <= step < len(cycle) for cycle in components):
        raise ValueError(f"step {step} is out of range: it must be a row of each component")
    merged = [word for cycle in components for word in (*cycle[step + 1 :], *cycle[: step + 1])]
    for before, after in zip(merged[-1:] + merged[:-1], merged, strict=True):
        distance = sum(a != b for a, b in zip(before, after, strict=True))
        if distance != 1:
            raise PremiseError(f"each link must change exactly one coordinate, but one changes {distance}")
    return merged


def weight_pairs(n: int) -> list[tuple[Word, Word]]:
    """Lemma 5: the nonzero ternary words in (3^n - 1)/2 pairs of equal weight, one coordinate apart."""
    if n < 1:
        raise PremiseError(f"the length must be at least 1, not {n}")
    pairs: list[tuple[Word, Word]] = []
    for length in range(n):
        words = [(0,) * length, *(word for pair in pairs for word in pair)]
        pairs = [((*x, 0), (*y, 0)) for x, y in pairs] + [((*word, 1), (*word, 2)) for word in words]
    return pairs
