"""Section 3.4: the components of the recursion, and how they merge. LengthLift does this in closed form."""

from collections.abc import Sequence

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import exact_integers
from ..lifts.common import require_seed
from ..words import Word, WordLike
from .recursion import extend_sds


def component(z: WordLike, ys: Sequence[WordLike], seed: Arrangement) -> list[Word]:
    """A(Z, Y): the cycle of words V as X runs through a seed.

    Args:
        z: the word Z of `extend_sds`. It has the seed's length, and starts with 0.
        ys: its p - 2 words Y, of the same length.
        seed: a seed whose alphabet size p is prime, and whose length is a power of p.

    Returns:
        `extend_sds(z, ys, x, p)` for each row x in turn. Neighbours differ in one coordinate, and so do the two ends.

    Raises:
        PremiseError: the arrangement is not a seed, or another argument is not as described above.

    Example:
        >>> from constructions.paper import appendix_b
        >>> cycle = component([0] * 5, [[0] * 5] * 3, appendix_b())
        >>> len(cycle), len(cycle[0])
        (125, 25)
    """
    require_seed(seed)
    return [extend_sds(z, ys, x, seed.m) for x in seed.rows()]


@exact_integers
def merge_components(components: Sequence[Sequence[Word]], step: int) -> list[Word]:
    """Cut each cycle after row `step`, and link it to the row after the cut in the next one.

    This works for the p components that differ at the step's coordinate of one block, in the order in
    which that block gains the step's delta. It is one firing of a digit of the length lift, p times.

    Args:
        components: cycles of words, as `component` gives them. The last is linked back to the first.
        step: the row after which each is cut, counting from 0.

    Returns:
        One cycle with all their words. It starts just after the cut in the first component.

    Raises:
        ValueError: `step` is not a row of every component.
        PremiseError: two neighbours in the result do not differ in exactly one coordinate.
    """
    if not all(0 <= step < len(cycle) for cycle in components):
        raise ValueError(f"step {step} is out of range: it must be a row of each component")
    merged: list[Word] = []
    for cycle in components:
        merged += cycle[step + 1 :]
        merged += cycle[: step + 1]
    for index, word in enumerate(merged):
        previous = merged[index - 1]  # The first word follows the last.
        distance = sum(1 for a, b in zip(previous, word, strict=True) if a != b)
        if distance != 1:
            raise PremiseError(f"each link must change exactly one coordinate, but one changes {distance}")
    return merged


@exact_integers
def weight_pairs(n: int) -> list[tuple[Word, Word]]:
    """Lemma 5: the nonzero ternary words in (3^n - 1)/2 pairs of equal weight, one coordinate apart.

    The pairs grow by a symbol at a time. Each shorter pair gets a 0 on both its words. And each shorter word w, the
    zero word too, gives the pair w1, w2.

    Args:
        n: the length of the words.

    Returns:
        The pairs. Each nonzero word is in exactly one.

    Raises:
        PremiseError: n is less than 1.

    Example:
        >>> weight_pairs(2)
        [((1, 0), (2, 0)), ((0, 1), (0, 2)), ((1, 1), (1, 2)), ((2, 1), (2, 2))]
    """
    if n < 1:
        raise PremiseError(f"the length must be at least 1, not {n}")
    pairs: list[tuple[Word, Word]] = []
    for length in range(n):
        shorter_words = [(0,) * length] + [word for pair in pairs for word in pair]
        ending_in_zero = [((*x, 0), (*y, 0)) for x, y in pairs]
        ending_in_nonzero = [((*word, 1), (*word, 2)) for word in shorter_words]
        pairs = ending_in_zero + ending_in_nonzero
    return pairs
