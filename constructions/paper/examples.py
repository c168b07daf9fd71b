"""Examples 1 and 3. The sequences and the ordering are the paper's."""

from ..table import Table
from ..words import Word
from .differences import arrangement_from_differences

_EXAMPLE_3_ORDERING = "0100 0122 1121 2120 2030 3033 2133 3132 3222 1022 1013 1233 1103 1130 0230 0320"


def spelled(text: str) -> list[Word]:
    """Words written as strings of digits, with spaces between them."""
    return [tuple(map(int, word)) for word in text.split()]


def example_1() -> Table:
    """The arrangement of the three SDSs of period 9. It gives a code, but has neither P1 nor P2.

    Returns:
        A table of 3 rows, with m = n = 3.

    Example:
        >>> example_1().rows().tolist()
        [[0, 0, 0], [0, 1, 0], [1, 1, 0]]
    """
    return Table(spelled("000 010 110"), 3)


def example_3() -> Table:
    """The seed for m = n = 4, from its ordering of differences.

    Returns:
        A table of 16 rows.

    Example:
        >>> seed = example_3()
        >>> seed.size, seed.shift, seed.p1, seed.p2
        (16, 15, True, True)
    """
    return arrangement_from_differences(spelled(_EXAMPLE_3_ORDERING), 4)
