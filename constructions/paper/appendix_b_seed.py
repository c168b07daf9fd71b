"""Appendix B: the 125 SDSs of period 25.

The paper's prose does not determine its table. So the ordering below is data, not computed: it is the
differences of the rows of Etzion's table, with the second row corrected.
"""

from ..table import Table
from .differences import arrangement_from_differences
from .examples import spelled

_ORDERING = """
00001 14001 23001 32001 41001 31002 22002 04002 13002 03003 21003 44003 12003 10203 30201
40200 41100 44300 43400 43040 42140 41240 40340 31340 31304 31444 13444 40444 40124 40214
40304 41204 41434 41024 42424 42104 42014 42041 40241 44341 44323 34324 34310 34301 34342
02342 02432 03332 23330 43333 44233 40133 41033 42433 01433 03233 04133 13133 10433 14033
14303 41303 32303 32443 32123 32132 32042 32402 32312 12314 13214 22214 22241 22223 31223
40223 04223 13223 03224 44224 21224 30224 20220 43220 34220 32420 02423 12422 13322 10122
10212 14312 13412 12012 03012 03021 03111 44111 30111 12111 12201 12341 12431 12021 13421
13331 13101 13241 14141 14321 14231 14213 12413 11013 11022 11040 01041 01032 01023 01014
24014 24104 20004 30003 40002
"""


def appendix_b() -> Table:
    """The seed for p = 5, rebuilt from the paper's ordering of differences.

    Returns:
        A table of 125 rows, with m = n = 5.

    Example:
        >>> seed = appendix_b()
        >>> seed.size, seed.shift, seed.row(1)
        (125, 24, (0, 1, 0, 0, 0))
    """
    return arrangement_from_differences(spelled(_ORDERING), 5)
