"""Examples 1 and 3. The sequences and the ordering are the paper's."""

from ..table import Table
from ..words import Word
from .differences import arrangement_from_differences

_EXAMPLE_3_ORDERING = "0100 0122 1121 2120 2030 3033 2133 3132 3222 1022 1013 1233 1103 1130 0230 0320"


def spelled(text: str) -> list[Word]:
    return [tuple(map(int, word)) for word in text.split()]


def example_1() -> Table:
    """The arrangement of the three SDSs of period 9. It gives a code, but has neither P1 nor P2."""
    return Table(spelled("000 010 110"), 3)


def example_3() -> Table:
    """The seed for m = n = 4, from its ordering of differences."""
    return arrangement_from_differences(spelled(_EXAMPLE_3_ORDERING), 4)
