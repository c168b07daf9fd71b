"""Seed tables: a comment such as `# m=3 n=3 shift=4`, and one row on each line."""

import re

import numpy as np

from constructions import Arrangement
from constructions.integers import Array
from constructions.table import closing_shifts
from constructions.words import check_size

from ..checker.words import require_listable, spell
from .columns import digit_words, rectangle, symbols, usual_width, word_cells
from .contents import Rows
from .grid import Grid
from .spelling import spell_lines
from .text import excerpt


def table_text(arrangement: Arrangement) -> str:
    rows = spell_lines(arrangement.rows(), arrangement.m)
    return f"# m={arrangement.m} n={arrangement.n} shift={arrangement.shift}\n{rows}"


def stated_parameters(grid: Grid) -> dict[str, int]:
    """m, n and perhaps the shift, from the comment or title that gives them; empty if there is none."""
    remarks = [
        dict(re.findall(r"\b(m|n|shift)\s*=\s*([^\s,;\"']*)", line.lower())) for line in grid.comments + grid.titles
    ]
    stated = [remark for remark in remarks if {"m", "n"} <= remark.keys()]
    stated = [remark for remark in stated if "shift" in remark] or stated
    if any(remark != stated[0] for remark in stated):
        raise ValueError("two comments give different values of m, n or shift; keep one")
    for name, value in stated[0].items() if stated else ():
        if not re.fullmatch("-?[0-9]{1,18}", value):
            raise ValueError(f"the comment gives {name}={excerpt(value)}, which is not a whole number within limits")
    return {name: int(value) for name, value in stated[0].items()} if stated else {}


def stored_rows(rows: list[str], m: int, n: int, shift: int, self_dual: bool) -> Rows:
    """The table in a code file, which holds one string for each row."""
    table = read_rows(Grid("\n".join(rows)), m, n, shift, [], self_dual)
    return Rows(table.words, table.m, None, table.problem, shift, self_dual)


def read_rows(grid: Grid, m: int, n: int, shift: int | None, notes: list[str], self_dual: bool = True) -> Rows:
    """Rows may run on past n symbols, as the paper's do, if they go on as an SDS must."""
    check_size(m, n)
    cells = _row_cells(grid, m, n, notes)
    if cells.shape[1] == 1 and m <= 10:
        written = digit_words(grid, cells[:, 0], max(n, usual_width(grid, cells[:, 0])), notes)
    else:
        written = symbols(grid, cells)
    lines = grid.line_of(cells[:, 0])
    if written.shape[1] < n:
        raise ValueError(f"line {lines[0]} has {written.shape[1]} symbols, but n = {n}")
    require_listable(len(written) * n * (m if self_dual else 1), n)
    for row in np.flatnonzero((written >= m).any(axis=1))[:1]:
        raise ValueError(
            f"line {lines[row]}: symbol {written[row].max()} is out of range: it must be from 0 to {m - 1}"
        )

    rows, problem = written[:, :n], None
    if written.shape[1] > n:
        notes.append(f"the first {n} of {written.shape[1]} symbols in each")
        broken = (written[:, n:] != (written[:, :-n] + 1) % m).any(axis=1)
        for row in np.flatnonzero(broken)[:1]:
            problem = (
                f"not an SDS: row {row} (line {lines[row]}) is {spell(written[row], m)}, "
                "which does not have the form [X, X+1, ...]"
            )
    if shift is None:
        shift = next(closing_shifts(rows, m), None)
        notes.append("no closing shift fits, so 1 was tried" if shift is None else f"closing shift {shift} found")
    return Rows(rows, m, lines, problem, 1 if shift is None else shift, self_dual)


def _row_cells(grid: Grid, m: int, n: int, notes: list[str]) -> Array:
    columns = int(grid.counts.max())
    if columns == 1 or (columns == n and grid.are_symbols(grid.cells)):
        return rectangle(grid)
    if (cells := word_cells(grid, notes)) is not None:
        return cells
    side_by_side = (grid.widths >= n).all() and (np.diff(grid.counts) <= 0).all() and grid.counts[-1] >= columns - 1
    if m > 10 or not side_by_side:
        return rectangle(grid)
    notes.append(f"down each of {columns} columns in turn")
    return np.concatenate([grid.firsts[grid.counts > column] + column for column in range(columns)])[:, None]
