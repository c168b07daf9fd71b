"""Long tracks and long lists of words, read a block at a time so that they take little more memory than the code.

The opening of the file sets the pattern, and every later block must follow it. A file that does not is left to the
other layouts, which read it whole.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET, symbol_type

from ..checker.track import MAX_CELLS, require_checkable
from ..checker.words import require_listable
from ..files.asides import describe_asides, doubt_about_run
from ..files.columns import require_counts, symbols
from ..files.contents import Listing, listing
from ..files.csvfile import head_columns
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.positions import counts_up
from ..files.source import BLOCK_BYTES, Source
from ..files.text import excerpt
from ..files.tidying import stray_text_error
from ..job import Job
from . import numbers
from .heads import count_of, heads_of
from .placing import place_heads
from .reading import Reading, is_nearly_gray
from .track import holds_numbers

_BETWEEN_DIGITS = b" \t\r\n,;\x1a"
_FEWEST_SAMPLED_WORDS = 16


class IrregularError(ValueError):
    """The file does not go on as it began."""


def read(source: Source, opening: str, hints: Hints, job: Job) -> Iterator[Reading]:
    """Raises IrregularError, or yields nothing, if the file is no plain list and no plain track."""
    is_sized = hints.m and hints.n and hints.heads is None
    if hints.layout is None and (is_sized or ("=" in opening and re.search(r"(?i)\bm\s*=", opening))):
        raise IrregularError("it may be a table of rows; if it lists words, give --layout words")
    try:
        cut = opening.rfind("\n")
        sample = Grid(opening[:cut] if cut > len(opening) // 2 else opening)
        columns = _word_columns(sample, hints)
    except ValueError as error:
        raise IrregularError(str(error)) from None
    tidied, heads = sample.tidied, heads_of(hints)
    if tidied.labels or tidied.notes or tidied.footer or sample.radix != 10:
        return
    if columns is not None:
        yield _read_list(source, sample, columns, hints, job)
    elif heads is not None and hints.bits is None and hints.layout in (None, "track"):
        if sample.columns == 2 and _is_numbered(sample):
            return
        cells = _read_track(source, sample, count_of(heads), hints, job)
        notes = [f"one track of {len(cells):,} symbols", *describe_asides(sample)]
        for reading in place_heads(cells, heads, hints, notes):
            if len(sample.cells) > 1 and not is_nearly_gray(reading.contents):
                raise IrregularError(f"as one track it changes too often or too seldom for {count_of(heads)} heads")
            yield replace(reading, doubt=doubt_about_run(sample) or reading.doubt)


def _is_numbered(sample: Grid) -> bool:
    return len(sample.lines) > 3 and sample.columns > 1 and bool((np.diff(sample.reals(sample.firsts)) > 0).all())


def _word_columns(sample: Grid, hints: Hints) -> list[int] | None:
    """The columns that hold the words, if the sample has one word on each line, and is Gray in most steps."""
    if hints.layout not in (None, "words") or hints.reverse or not isinstance(hints.heads, int | None):
        return None
    if len(sample.lines) < _FEWEST_SAMPLED_WORDS or (sample.counts != sample.columns).any():
        return None
    first = 1 if _is_numbered(sample) and counts_up(sample.reals(sample.firsts)) else 0
    columns = head_columns(sample) or list(range(first, sample.columns))
    if len(columns) + first != sample.columns or min(columns) < first:
        return None
    try:
        listed = _words_in(sample, columns, None, hints)
    except ValueError:
        return None
    if hints.heads not in (None, listed.shape[1]) or (listed.shape[1] == 1 and hints.n != 1):
        return None
    return columns if is_nearly_gray(Listing(listed, MAX_ALPHABET)) else None


def _words_in(grid: Grid, columns: list[int], width: int | None, hints: Hints) -> Array:
    cells = grid.cells.reshape(len(grid.lines), -1)[:, columns]
    if len(columns) > 1:
        return symbols(grid, cells)
    if hints.bits is not None:
        numbers.require_bits(hints.bits)
        return numbers.as_words(
            grid.integers(cells[:, 0], 2**hints.bits, f"does not fit in {hints.bits} bits"), hints.bits
        )
    width = width or int(grid.widths[cells[0, 0]])
    odd = grid.widths[cells[:, 0]] != width
    if odd.any():
        raise grid.error(cells[odd.argmax(), 0], f"is not of {width} digits, as the first word is")
    return grid.digits(cells[:, 0], width)


def _read_list(source: Source, sample: Grid, columns: list[int], hints: Hints, job: Job) -> Reading:
    width, is_numbered = int(sample.widths[columns[0]]), len(columns) < sample.columns
    parts, lines, count = [], [], 0
    for grid in _grids(_pieces(source, int(sample.lines[0]), b"\n\r", job)):
        try:
            require_counts(grid, grid.counts == sample.columns, sample.columns)
            part = _words_in(grid, columns, width, hints)
            if is_numbered:
                _require_numbers(grid, count + int(sample.text_of(0)))
        except ValueError as error:
            raise IrregularError(str(error)) from None
        parts.append(np.ascontiguousarray(part.T, symbol_type(int(part.max()) + 1)))
        lines.append(grid.lines)
        count += len(part)
        require_listable(count, part.shape[1])
    kind = "words of separated symbols" if len(columns) > 1 else "words of digits"
    notes = [
        kind if hints.bits is None else f"decimal numbers of {hints.bits} bits, the highest bit being coordinate 0"
    ]
    notes += ["each after its position"] if is_numbered else []
    # The checker works along each coordinate, so that is how the words lie in memory.
    return Reading(listing(np.hstack(parts).T, hints.m, np.concatenate(lines)), notes + describe_asides(sample))


def _require_numbers(grid: Grid, first: int) -> None:
    odd = grid.reals(grid.firsts) != np.arange(first, first + len(grid.lines))
    if odd.any():
        raise grid.error(grid.firsts[odd.argmax()], "is out of order among the positions")


def _read_track(source: Source, sample: Grid, heads: int, hints: Hints, job: Job) -> Array:
    first_line = int(sample.lines[0])
    if holds_numbers(sample, sample.cells, hints.m):
        parts = (_numbers_in(grid) for grid in _grids(_pieces(source, first_line, b"\n\r ,;\t", job)))
    else:
        parts = (_digits_in(piece, line) for piece, line in _pieces(source, first_line, b"", job))
    # Pages of the array that are never written take no memory.
    cells, count = np.empty(min(source.size, MAX_CELLS), np.uint8), 0
    for part in parts:
        require_checkable(count + len(part), heads)
        if part.dtype != np.uint8 and cells.dtype == np.uint8 and part.max() > 255:
            cells = np.append(cells[:count], np.empty(len(cells) - count, np.uint16))
        cells[count : count + len(part)] = part
        count += len(part)
    return cells[:count]


def _numbers_in(grid: Grid) -> Array:
    try:
        return symbols(grid, grid.cells)
    except ValueError as error:
        raise IrregularError(str(error)) from None


def _digits_in(piece: bytes, line: int) -> Array:
    digits = np.frombuffer(piece, np.uint8) - ord("0")
    if digits.max(initial=0) > 9:
        digits = np.frombuffer(piece.translate(None, _BETWEEN_DIGITS), np.uint8) - ord("0")
    if digits.max(initial=0) > 9:
        stray = piece.index(piece.translate(None, _BETWEEN_DIGITS + b"0123456789")[:1])
        shown = excerpt(piece[stray : stray + 20].decode(errors="replace"))
        raise IrregularError(f"line {line + _count_lines(piece[:stray])}: {shown} is no part of a track")
    return digits


def _pieces(source: Source, first_line: int, breaks: bytes, job: Job) -> Iterator[tuple[bytes, int]]:
    """The text from `first_line` on, in pieces that end at one of `breaks` if any are given, each with its line."""
    rest, line = b"", 1
    for block in source.blocks(job):
        text = rest + block
        if line < first_line:
            text, line = re.split(rb"\r\n?|\n", text, maxsplit=first_line - 1)[-1], first_line
        # A last \r may be half of a line end.
        end = len(text) - 1 if text.endswith(b"\r") else len(text)
        if breaks:
            end = max(text.rfind(sign, 0, end) for sign in breaks) + 1
        piece, rest = text[:end], text[end:]
        if len(rest) > BLOCK_BYTES:
            raise IrregularError(f"line {line} is far longer than the lines before it")
        yield piece, line
        line += _count_lines(piece)
    yield rest, line


def _count_lines(text: bytes) -> int:
    if b"\r" in text:
        return text.count(b"\r") + text.count(b"\n") - text.count(b"\r\n")
    return text.count(b"\n") if b"\n" in text else 0


def _plain_grid(text: str) -> Grid:
    try:
        grid = Grid(text)
    except ValueError as error:
        raise IrregularError(str(error)) from None
    tidied = grid.tidied
    if asides := tidied.titles + tidied.labels + tidied.notes + tidied.footer:
        raise IrregularError(str(stray_text_error(*asides[0])))
    return grid


def _grids(pieces: Iterator[tuple[bytes, int]]) -> Iterator[Grid]:
    for piece, line in pieces:
        text = piece.decode(errors="replace").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        if not re.search(r"(?m)^[^#\n]*?\w", text):
            continue
        try:
            grid = _plain_grid(text)
        except ValueError:
            # Read it again at its place in the file, so that the message has the right line.
            grid = _plain_grid("\n" * (line - 1) + text)
        grid.lines += line - 1
        yield grid
