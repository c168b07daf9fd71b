"""Length 2 over any even alphabet. See section 2 of docs/existence.md."""

from ..errors import PremiseError
from ..integers import exact_integers
from ..table import Table
from ..words import check_size
from .common import Formula

SMALLEST_SEED = 8


class LengthTwo(Table, Formula):
    """The SDS of (x0, x1) is fixed by d = x1 - x0, with d and 1 - d alike. So d runs through 0, 2, 3, ..., m/2.

    From m = 8 on, the second and third rows are taken with x0 = 1. Then both coordinates change, as in a seed.
    """

    name = "length 2"

    @exact_integers
    def __init__(self, m: int) -> None:
        check_size(m, 2)
        if m % 2 != 0:
            raise PremiseError(f"the formula for length 2 needs an even alphabet size, not {m}")
        rows = [(0, d) for d in (0, *range(2, m // 2 + 1))]
        if m >= SMALLEST_SEED:
            rows[1:3] = [(1, 0), (1, 4)]
        super().__init__(rows, m, shift=1)
