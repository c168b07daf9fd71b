"""Text as rows of numeric cells, whatever separates and surrounds them."""

import re

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET

from .text import excerpt
from .tidying import tidy


class Grid:
    """Cells are numbered in reading order. Row r starts at cell firsts[r], on line lines[r] of the file."""

    def __init__(self, text: str) -> None:
        data, self.titles, self.comments = tidy(text)
        self._bytes = np.frombuffer(data + b"\n", np.uint8)
        edges = np.flatnonzero(np.diff(self._bytes > ord(" "), prepend=False)).astype(np.int32)
        self._starts, self.widths = edges[::2], edges[1::2] - edges[::2]
        line_ends = np.searchsorted(self._starts, np.flatnonzero(self._bytes == ord("\n")).astype(np.int32))
        counts = np.diff(line_ends, prepend=0)
        self.lines = np.flatnonzero(counts) + 1
        self.counts = counts[self.lines - 1]
        self.firsts = (line_ends[self.lines - 1] - self.counts).astype(np.int32)
        self.cells = np.arange(len(self._starts), dtype=np.int32)
        self._marks = np.flatnonzero((self._bytes == ord(".")) | (self._bytes == ord("-")))

    @property
    def header(self) -> list[str]:
        """The names of the columns, if the last title line has one for each."""
        for separator in (r"[\t;|]", ",", r"\s{2,}", r"\s") if self.titles else ():
            names = [name.strip(" \"'").lower() for name in re.split(separator, self.titles[-1])]
            names = [name for name in names if name]
            # One more name may be that of a column of notes.
            if 0 <= len(names) - self.counts.max() <= 1 and not any(name[0].isdigit() for name in names):
                return names[: self.counts.max()]
        return []

    def drop_first_row(self) -> None:
        self.cells = self.cells[self.counts[0] :]
        self.lines, self.counts, self.firsts = self.lines[1:], self.counts[1:], self.firsts[1:]

    def line_of(self, cells: Array) -> Array:
        return self.lines[np.searchsorted(self.firsts, cells, side="right") - 1]

    def error(self, cell: int, cause: str) -> ValueError:
        text = self._bytes[self._starts[cell] :][: self.widths[cell]].tobytes().decode()
        return ValueError(f"line {self.line_of(np.array(cell))}: {excerpt(text)} {cause}")

    def leading_zeros(self, cells: Array) -> Array:
        return (self._bytes[self._starts[cells]] == ord("0")) & (self.widths[cells] > 1)

    def are_symbols(self, cells: Array) -> bool:
        """Whether the cells look like one number each, rather than strings of digits."""
        widest = self.widths[cells].max()
        return bool(widest == 1 or (widest <= len(str(MAX_ALPHABET - 1)) and not self.leading_zeros(cells).any()))

    def digits(self, cells: Array, width: int) -> Array:
        """The digits of each cell along a new last axis, with zeros in front to make up the width."""
        self._require_whole(cells)
        widths, ends = self.widths[cells], self._starts[cells] + self.widths[cells]
        digits = np.empty((width, *cells.shape), np.uint8)
        for place in range(width):
            digits[-1 - place] = (self._bytes.take(ends - 1 - place, mode="clip") - ord("0")) * (widths > place)
        return np.moveaxis(digits, 0, -1)

    def all_digits(self) -> Array:
        self._require_whole(self.cells)
        text = self._bytes[self._starts[self.cells[0]] :]
        return text[text > ord(" ")] - ord("0")

    def integers(self, cells: Array, limit: int, cause: str) -> Array:
        """The value of each cell, which must be below `limit`, itself at most 2^63."""
        widths = self.widths[cells]
        if widths.max() > 19:
            raise self.error(cells.flat[widths.argmax()], cause)
        digits = self.digits(cells, int(widths.max()))
        values = digits[..., 0].astype(np.min_scalar_type(10 ** digits.shape[-1] - 1))
        for place in range(1, digits.shape[-1]):
            values = values * 10 + digits[..., place]
        if values.max() >= limit:
            raise self.error(cells.flat[(values >= limit).argmax()], cause)
        return values

    def reals(self, cells: Array) -> Array:
        """The value of each cell, for columns of positions or angles."""
        width = int(min(self.widths[cells].max(), 24))
        if not len(self._marks) and width < 16:
            return self.integers(cells, 10**16, "").astype(float)
        places = np.arange(width, dtype=np.int32)
        text = self._bytes.take(self._starts[cells, None] + places, mode="clip") * (places < self.widths[cells, None])
        try:
            return text.view(f"S{width}")[..., 0].astype(float)
        except ValueError:
            self._require_whole(cells)
            raise

    def _require_whole(self, cells: Array) -> None:
        if len(self._marks):
            marked = np.isin(cells, np.searchsorted(self._starts, self._marks, side="right") - 1)
            if marked.any():
                raise self.error(cells.flat[marked.argmax()], "is not made of digits alone, so is no word or symbol")
