"""Single-track Gray codes: the word at a position, the position of a word, the track and the heads."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from types import MappingProxyType
from typing import Any

import numpy as np

from .arrangement import check_batch
from .errors import NotInCodeError
from .integers import Array, brief, check_index, exact_integers
from .many import Integers, integer_type
from .word_index import ABSENT, WordIndex
from .words import Word, WordLike, as_symbols, as_word, symbol_type

# A code whose words hold more symbols than this is never listed for lookups, as its index would take gigabytes.
_MOST_LISTED_SYMBOLS = 400_000_000
# About as many words can be listed and indexed in the time that it takes to work out one alone.
_LISTED_FOR_ONE_LOOKUP = 500
# In an array, about so many lookups take as long as one alone.
_MANY_FOR_ONE_LOOKUP = 16
_FEWEST_IN_AN_ARRAY, _SYMBOLS_AT_ONCE = 16, 2**16
NOT_IN_CODE = "not a word of this code"


class SingleTrackCode(ABC):
    """A cyclic list of words, in which coordinate c of the word at position t is track[(t + heads[c]) mod period].

    Positions count from 0. A run of words that passes the last position goes on from position 0.

    Attributes:
        m: The alphabet size.
        n: The length of a word, which is the number of heads.
        period: The number of words.
        extras: What a file keeps beside the code, such as the disk and the spread of a design.
    """

    m: int
    n: int
    period: int
    extras: Mapping[str, Any] = MappingProxyType({})
    _lookups = 0
    # Whether `_word` and `_position` also take many at once. Such a code holds every word.
    _takes_many = False

    @property
    @abstractmethod
    def heads(self) -> tuple[int, ...]:
        """The offset of each head along the track."""

    def word(self, position: int) -> Word:
        """The word at a position. Raises ValueError unless that is from 0 to period - 1."""
        return tuple(self._word(check_index("position", position, self.period)).tolist())

    def position(self, word: WordLike) -> int:
        """The position of a word.

        Raises NotInCodeError for a word that the code leaves out, and ValueError if it is no word of this size.
        """
        return self._position(as_word(word, self.m, self.n))

    def words_at(self, positions: Sequence[int] | Array) -> Array:
        """The word at each position, as the rows of one array of unsigned integers.

        Raises what `word` does, with the index of the first bad position, or ValueError if the words are too many
        for one array.

        Example:
            >>> from constructions import TrackCode
            >>> TrackCode([0, 0, 1, 1], heads=[0, 1], m=2).words_at([3, 1]).tolist()
            [[1, 0], [0, 1]]
        """
        check_batch(len(positions), self.n)
        checked = self._checked_positions(positions)
        words = np.empty((len(checked), self.n), symbol_type(self.m))
        if self._is_worth_listing(len(checked)):
            for coordinate, head in enumerate(self.heads):
                words[:, coordinate] = self._track_twice[head:].take(checked)
        elif self._is_worth_arrays(len(checked)):
            for some in self._chunks(len(checked)):
                words[some] = self._word(checked[some])
        else:
            for index, position in enumerate(checked.tolist()):
                words[index] = self._word(position)
        return words

    def positions_of(self, words: Sequence[WordLike] | Array) -> Array:
        """The position of each word, as an array of int64, or of Python's integers if the period is past 2^63.

        Raises what `position` does, with the index of the word. Words of the wrong form are reported first.

        Example:
            >>> from constructions import TrackCode
            >>> TrackCode([0, 0, 1, 1], heads=[0, 1], m=2).positions_of([(1, 0), (0, 1)]).tolist()
            [3, 1]
        """
        checked = self._checked_words(words)
        if self._is_worth_listing(len(checked)):
            found = self._index.find(checked)
            if (found == ABSENT).any():
                raise NotInCodeError(f"words[{np.argmax(found == ABSENT)}]: {NOT_IN_CODE}")
            return found
        if self._is_worth_arrays(len(checked)):
            chunks = (checked[some].astype(np.int64) for some in self._chunks(len(checked)))
            return np.concatenate(list(map(self._position, chunks)))
        positions = _each("words", checked, lambda word: self._position(word.astype(np.int64)))
        return np.array(positions, self._position_type)

    def words(self, start: int = 0, count: int | None = None) -> Array:
        """`count` words from position `start` on, by default all the rest, as one array of unsigned integers.

        Raises ValueError if `start` is no position, or the words are too many for one array.
        """
        start, count = self._run(start, count)
        check_batch(count, self.n)
        return self._words(start, max(count, 1))[:count]

    def track(self, start: int = 0, count: int | None = None) -> Array:
        """Coordinate 0 of the words that `words` gives for the same arguments."""
        start, count = self._run(start, count)
        check_batch(count, 1)
        return self._track(start, max(count, 1))[:count]

    def word_batches(self, start: int = 0, count: int | None = None) -> Iterator[Array]:
        """The same words as `words`, in arrays of bounded size, for runs of any length."""
        start, count = self._run(start, count)
        batch = min(2**15, 2**22 // self.n)
        return (self._words(first, length) for first, length in self._split(start, count, batch))

    def track_batches(self, start: int = 0, count: int | None = None) -> Iterator[Array]:
        """The same symbols as `track`, in arrays of bounded size."""
        start, count = self._run(start, count)
        return (self._track(first, length) for first, length in self._split(start, count, 2**18))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} m={self.m} n={self.n}, {brief(self.period)} words>"

    def _checked_positions(self, positions: Sequence[int] | Array) -> Array:
        array = np.asarray(positions)
        are_integers = array.ndim == 1 and array.size > 0 and array.dtype.kind in "iu"
        if are_integers and int(array.min()) >= 0 and int(array.max()) < self.period:
            return array.astype(self._position_type, copy=False)
        # One of them is bad, or is too long for numpy, which may have rounded it.
        checked = _each("positions", positions, partial(check_index, "position", size=self.period))
        return np.array(checked, self._position_type)

    def _checked_words(self, words: Sequence[WordLike] | Array) -> Array:
        try:
            array = as_symbols(words, self.m, ndim=2, dtype=symbol_type(self.m))
            as_word(array[0], self.m, self.n)
        except ValueError:
            # Go word by word, to name the one at fault. If none is, the list is empty or mixes types of integer.
            checked = _each("words", words, partial(as_word, m=self.m, n=self.n))
            return np.array(checked, symbol_type(self.m)).reshape(-1, self.n)
        return array

    @property
    def _position_type(self) -> type:
        return integer_type(self.period)

    def _is_worth_listing(self, lookups: int) -> bool:
        """Count these lookups, and say whether all so far would cost more than listing the code."""
        if self._is_worth_arrays(lookups):
            lookups = max(_FEWEST_IN_AN_ARRAY, lookups // _MANY_FOR_ONE_LOOKUP)
        self._lookups += lookups
        return self._lookups > self._cost_of_listing and self.period * self.n <= _MOST_LISTED_SYMBOLS

    @property
    def _cost_of_listing(self) -> int:
        """The number of single lookups that take as long."""
        return self.period // _LISTED_FOR_ONE_LOOKUP

    def _is_worth_arrays(self, lookups: int) -> bool:
        return self._takes_many and min(lookups, _SYMBOLS_AT_ONCE // self.n) >= _FEWEST_IN_AN_ARRAY

    def _chunks(self, count: int) -> Iterator[slice]:
        at_once = _SYMBOLS_AT_ONCE // self.n
        return (slice(start, start + at_once) for start in range(0, count, at_once))

    @cached_property
    def _track_twice(self) -> Array:
        """Two turns of the track, so that no head reads past the end."""
        return np.concatenate(list(self.track_batches()) * 2)

    @cached_property
    def _index(self) -> WordIndex:
        return WordIndex(self._track_twice[: self.period], self.heads, self.m)

    @exact_integers
    def _run(self, start: int, count: int | None) -> tuple[int, int]:
        start = check_index("position", start, self.period)
        if count is not None and count < 0:
            raise ValueError(f"the count must not be negative, and is {brief(count)}")
        return start, self.period - start if count is None else count

    def _split(self, start: int, count: int, batch: int) -> Iterator[tuple[int, int]]:
        return (((start + done) % self.period, min(batch, count - done)) for done in range(0, count, batch))

    @abstractmethod
    def _word(self, position: Integers) -> Array: ...

    @abstractmethod
    def _position(self, word: Array) -> Integers: ...

    @abstractmethod
    def _words(self, start: int, count: int) -> Array: ...

    @abstractmethod
    def _track(self, start: int, count: int) -> Array: ...


def _each(name: str, items: Sequence[Any] | Array, work: Callable[[Any], Any]) -> list[Any]:
    """The work's result for each item. An error keeps its type, and gains the index of its item."""
    results = []
    for index, item in enumerate(items):
        try:
            results.append(work(item))
        except (ValueError, TypeError) as error:
            error.args = (f"{name}[{index}]: {error}",)
            raise
    return results
