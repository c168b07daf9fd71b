"""Tell whether two codes are one code in disguise."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, fields

import numpy as np

from constructions import Arrangement, Code, PremiseError, SingleTrackCode
from constructions.integers import brief
from seedsearch.arguments import argument, hint
from seedsearch.checker.maps import map_holds
from seedsearch.codes.contents import Track
from seedsearch.codes.equivalence import CanonicalForm, canonical_form, find_map
from seedsearch.codes.verdicts.listings import check_listed_code
from seedsearch.errors import BugError
from seedsearch.files.hints import Hints
from seedsearch.files.paths import naming
from seedsearch.front.results import Result
from seedsearch.job import Job

from ..opening.loading import load_code
from ..opening.words import read_words
from .verify import Checkable

MAX_COMPARED_WORDS = 100_000_000


@dataclass(frozen=True)
class Comparison:
    """What `compare` returns. It is true just when the codes are equivalent, and then it holds a checked map.

    Coordinate c of word t of the second code is `symbols[w[coordinates[c]]]`, where w is word `start` + t of the first
    code, or word `start` - t if `reverse`. With `per_coordinate`, `renamings[c]` takes the place of `symbols`.

    Attributes:
        difference: Why the codes are not equivalent, or None if they are. Then the other attributes hold the map.
        start: The position in the first code of the word that becomes word 0.
        reverse: Whether the first code is read backwards.
        coordinates: For each coordinate of the second code, the coordinate of the first that becomes it.
        symbols: The new name of each symbol that the first code uses. It is None with `per_coordinate`.
        renamings: With `per_coordinate`, such a renaming for each coordinate of the second code. Otherwise None.
    """

    difference: str | None
    start: int | None = None
    reverse: bool | None = None
    coordinates: tuple[int, ...] | None = None
    symbols: Mapping[int, int] | None = None
    renamings: tuple[Mapping[int, int], ...] | None = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return self.difference is None


def compare(
    first: Checkable,
    second: Checkable,
    hints: Hints | None = None,
    second_hints: Hints | None = None,
    *,
    per_coordinate: bool = False,
) -> Comparison:
    """Whether one code becomes another by a new start, reversal, reordered coordinates and renamed symbols.

    By default the symbols must be renamed alike in every coordinate. Those that a code does not use play no part.

    Args:
        first: Whatever `verify` takes: a path, a seed's name, an arrangement, a code, a result or the words.
        second: The same.
        hints: How to read the first, if it is a file that does not describe itself.
        second_hints: How to read the second.
        per_coordinate: Each coordinate may have a renaming of its own, as is usual in the Hamming graph.

    Returns:
        The map, which the independent checker has passed; or the difference.

    Raises:
        ValueError: A code is invalid or has more than 100,000,000 words, or a file or a list cannot be understood.
        OSError: A file cannot be read.

    >>> from constructions import TrackCode
    >>> ring = TrackCode([0, 0, 0, 1, 1, 1], [0, 1, 2], m=2)
    >>> compare(ring, TrackCode([1, 0, 0, 0, 1, 1], [0, 5, 4], m=2))
    Comparison(difference=None, start=3, reverse=False, coordinates=(2, 1, 0), symbols={0: 0, 1: 1})
    >>> compare(ring, "example1").difference
    'the first has 6 words, and the second 27'
    >>> words = ["000", "001", "011", "111", "110", "100"]
    >>> bool(compare(ring, words, per_coordinate=True))
    True
    """
    if all(isinstance(source, str) and source == "-" for source in (first, second)):
        raise ValueError("only one of the two codes can come from standard input")
    first_code = _valid_code(first, hints)
    try:
        second_code = _valid_code(second, second_hints)
    except ValueError as error:
        # The advice in such a message names a hint, which as it stands would go to the first file.
        if any(hint(each.name).removesuffix("...)`") in str(error) for each in fields(Hints)):
            error.args = (f"{error}\nHints for this file go in {argument('second_hints')}",)
        raise
    for noun, ours, theirs in (
        ("words", first_code.period, second_code.period),
        ("heads", first_code.n, second_code.n),
    ):
        if ours != theirs:
            return Comparison(f"the first has {ours:,} {noun}, and the second {theirs:,}")
    old, new = _track_of(first_code), _track_of(second_code)
    found = find_map(old, new, per_coordinate)
    if found is None:
        renaming = "renaming in each coordinate" if per_coordinate else "renaming"
        return Comparison(f"no new start, reversal, order of the coordinates and {renaming} turns one into the other")
    if not map_holds(old.cells, old.heads, new.cells, new.heads, found):
        raise BugError("the checker refused the map between the two codes")
    if isinstance(found.symbols, tuple):
        return Comparison(None, found.start, found.reverse, found.coordinates, renamings=found.symbols)
    return Comparison(None, found.start, found.reverse, found.coordinates, found.symbols)


def canonical(source: Checkable, hints: Hints | None = None, *, per_coordinate: bool = False) -> CanonicalForm:
    """The form that a code shares with just those that `compare` finds equivalent to it.

    Args:
        source: Whatever `verify` takes: a path, a seed's name, an arrangement, a code, a result or the words.
        hints: How to read a file that does not describe itself.
        per_coordinate: As for `compare`. Compare only forms that were made with the same choice.

    Returns:
        The form. It can be put in a set, to count codes up to equivalence.

    Raises:
        ValueError: The code is invalid or has more than 100,000,000 words, or the file or list cannot be understood.
        OSError: The file cannot be read.

    >>> from constructions import TrackCode
    >>> canonical(TrackCode([1, 0, 0, 0, 1, 1], [0, 5, 4], m=2))
    CanonicalForm(runs=(3, 3), symbols=(0, 1), heads=(0, 1, 2))
    """
    return canonical_form(_track_of(_valid_code(source, hints)), per_coordinate)


def _valid_code(source: Checkable, hints: Hints | None) -> SingleTrackCode:
    """An invalid code is a plain ValueError here, so that it is not mistaken for the answer "they differ"."""
    if isinstance(source, Result):
        source = source.code
    if isinstance(source, Arrangement):
        source = Code(source)
    if isinstance(source, SingleTrackCode):
        _require_comparable(source)
        # An arrangement tests its own premises, but a track can be anything.
        if not isinstance(source, Code) and (problem := check_listed_code(source).problem):
            raise ValueError(f"the code is invalid: {problem}")
        return source
    if not isinstance(source, str | os.PathLike):
        found = read_words(source, hints or Hints(), Job())
        if problem := found.listing_report(Job()).problem:
            raise ValueError(f"the code is invalid: {problem}")
        listed = found.code()
        _require_comparable(listed)
        return listed
    try:
        code = load_code(source, hints)
    except PremiseError as error:
        raise ValueError(f"only valid codes can be compared. {error}") from None
    with naming(source):
        _require_comparable(code)
    return code


def _require_comparable(code: SingleTrackCode) -> None:
    if code.period > MAX_COMPARED_WORDS:
        raise ValueError(
            f"the code has {brief(code.period)} words, past the limit of {MAX_COMPARED_WORDS:,} for a comparison"
        )


def _track_of(code: SingleTrackCode) -> Track:
    return Track(np.concatenate(list(code.track_batches())), code.heads, code.m)
