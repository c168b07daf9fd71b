"""What a file says, as plain data that no check has yet passed."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from constructions.integers import Array


@dataclass(frozen=True, kw_only=True)
class Hints:
    """How to read a text file that does not describe itself. Each field is a flag of the command line.

    m and n together mark the rows of a seed table. `heads`, a count or a list of offsets, marks a track.
    `bits` marks words written as decimal numbers. `layout` says what a line is.
    """

    m: int | None = None
    n: int | None = None
    heads: int | tuple[int, ...] | list[int] | None = None
    bits: int | None = None
    layout: Literal["words", "coordinates"] | None = None

    def __post_init__(self) -> None:
        if self.layout not in (None, "words", "coordinates"):
            raise ValueError(f"the layout must be 'words' or 'coordinates', not {self.layout!r}")
        for name, value in vars(self).items():
            if isinstance(value, np.integer | np.ndarray):
                object.__setattr__(self, name, value.tolist())


@dataclass(frozen=True)
class Listing:
    """Words, or the rows of a table. `problem` is a rule that the reader already saw broken."""

    words: Array
    m: int
    lines: Array | None = None
    problem: str | None = None

    def name(self, noun: str, index: int) -> str:
        index %= len(self.words)
        return f"{noun} {index}" + ("" if self.lines is None else f" (line {self.lines[index]})")


@dataclass(frozen=True)
class Rows(Listing):
    shift: int = 1
    self_dual: bool = True
