"""Text as rows of numeric cells, whatever separates and surrounds them."""

import re
import unicodedata

import numpy as np

from constructions.integers import Array
from constructions.words import MAX_ALPHABET

from .text import excerpt

_SEPARATORS = "\t\f\v,;|:&=~\\\"'`()[]{}"
_SPACES = bytes.maketrans(_SEPARATORS.encode(), b" " * len(_SEPARATORS))
_TYPOGRAPHY = dict.fromkeys(map(ord, "°º˚\u200b\u2060"), "") | dict.fromkeys(map(ord, "“”„\u2018\u2019"), '"')
# Each is tried only if the text holds its first part, since a pattern costs a pass over the file.
_TIDYING = (
    ("\\", r"(?m)^[ \t]*\\[a-zA-Z\[\]].*", ""),  # LaTeX around rows copied from a paper
    ("$", r"\$", ""),
    ("--", r"(?m)^[-|:+= \t]+$", ""),  # the rule under a header
    ("deg", r"(?<=\d) ?deg\b", ""),
    ("0b", r"\b0b(?=[01])", ""),
)


class Grid:
    """Cells are numbered in reading order. Row r starts at cell firsts[r], on line lines[r] of the file."""

    def __init__(self, text: str) -> None:
        if not text.isascii():
            text = unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY))
        self.comments: list[str] = re.findall("#.*", text)
        text = re.sub("#.*", "", text) if self.comments else text
        for sign, pattern, replacement in _TIDYING:
            text = re.sub(pattern, replacement, text) if sign in text else text
        first_row = re.search(r"(?m)^[^\w\n]*\d[\d\W]*?$", text)
        if not first_row:
            raise ValueError(
                _why_unreadable(text, len(text.rstrip()) - 1) if re.search(r"\d", text) else "no words found"
            )
        self.titles = [line for line in text[: first_row.start()].split("\n") if re.search(r"\w", line)]
        # A mistyped first word must not pass for a title.
        mistyped = re.compile(r"(?m)^[^\w\n]*(\d[^a-zA-Z\n]*[a-zA-Z][^a-zA-Z\n]*|[a-zA-Z]\d{2,}[^a-zA-Z\n]*)$")
        if typo := mistyped.search(text, 0, first_row.start()):
            raise ValueError(_why_unreadable(text, typo.start()))
        self._split("\n" * text.count("\n", 0, first_row.start()) + text[first_row.start() :])

    def _split(self, body: str) -> None:
        if "," in body and '"' in body:
            body = re.sub(r'"(\d+),(\d+)"', r"\1.\2", body)
        if "," in body and (";" in body or "\t" in body):
            body = re.sub(r"(?<![^;\t\n]) *(\d+),(\d+) *(?![^;\t\n])", r"\1.\2", body)
        if ".0" in body:
            body = re.sub(r"(?<=\d)\.0+(?![\d.eE])", "", body)
        data = body.encode("ascii", errors="replace").translate(_SPACES)
        if stray := data.translate(None, b"0123456789.- \n"):
            raise ValueError(_why_unreadable(body, data.index(stray[:1])))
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
            if len(names := [name for name in names if name]) == self.counts.max():
                return names
        return []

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
        return self._bytes[self._bytes > ord(" ")] - ord("0")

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


def _why_unreadable(text: str, offset: int) -> str:
    line = text[text.rfind("\n", 0, offset) + 1 :].partition("\n")[0].strip()
    cause = "holds something other than digits and separators; correct it, or start a remark with #"
    if re.search(r"\d[eE]\+?\d", line):
        cause = "is in scientific notation, as a spreadsheet writes a long word; save that column as text"
    return f"line {text.count(chr(10), 0, offset) + 1}: {excerpt(line)} {cause}"
