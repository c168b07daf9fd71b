"""A small seed as the paper lays out Appendix B: three blocks of each SDS, in columns of 25."""

from collections.abc import Iterator

import numpy as np

from constructions import Arrangement

from ..files.spelling import spell_lines

_BLOCKS = 3
_COLUMN_HEIGHT = 25
_PAGE_WIDTH = 90


def layout_chunks(arrangement: Arrangement, latex: bool) -> Iterator[str]:
    m, rows = arrangement.m, arrangement.rows().astype(int)
    blocks = np.hstack([(rows + constant) % m for constant in range(min(m, _BLOCKS))])
    lines = spell_lines(blocks, m).splitlines()
    # Words with spaces in them cannot stand side by side.
    fit = max(1, _PAGE_WIDTH // (len(lines[0]) + 2)) if m <= 10 else 1
    height = max(_COLUMN_HEIGHT, -(-len(lines) // fit))
    yield f"{'%' if latex else '#'} m={m} n={arrangement.n} shift={arrangement.shift}\n"
    if not latex:
        yield from ("  ".join(lines[row::height]) + "\n" for row in range(min(height, len(lines))))
        return
    for page in range(0, len(lines), fit * _COLUMN_HEIGHT):
        yield "\\[\n"
        for top in range(page, min(page + fit * _COLUMN_HEIGHT, len(lines)), _COLUMN_HEIGHT):
            yield "\\begin{array}[t]{c}\n"
            yield from (f"  {line.replace(' ', '~')} \\\\\n" for line in lines[top : top + _COLUMN_HEIGHT])
            yield "\\end{array}\n"
        yield "\\]\n"
