"""Twists: the shift T with any permutation of the symbols, of which necklaces and SDSs are two cases.

docs/longest.md has the proofs.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import numpy as np

from .integers import Array, as_integer, moebius, prime_factors
from .many import Integers
from .words import check_size


@dataclass(frozen=True)
class Twist:
    """The map T(x0, ..., x(n-1)) = (x1, ..., x(n-1), permutation[x0]) on words of length n.

    Its orbits are necklaces if the permutation is the identity, and self-dual sequences (SDSs) if it adds 1.

    Args:
        permutation: The image of each symbol from 0 to m - 1.
        n: The length of a word.

    Raises:
        ValueError: It is no permutation, or a size is past its limit.

    Example:
        >>> twist = Twist((1, 0, 2), n=4)
        >>> twist.apply(np.array([0, 2, 2, 1])).tolist(), twist.order, twist.full_orbits
        ([2, 2, 1, 1], 8, 10)
    """

    permutation: tuple[int, ...]
    n: int
    _renamings: dict[int, Array] = field(default_factory=dict, init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "permutation", tuple(as_integer("each symbol", image) for image in self.permutation))
        object.__setattr__(self, "n", as_integer("n", self.n))
        check_size(self.m, self.n)
        if sorted(self.permutation) != list(range(self.m)):
            raise ValueError(f"a twist must list each symbol from 0 to {self.m - 1} once")

    @classmethod
    def with_cycles(cls, lengths: Sequence[int], n: int) -> "Twist":
        """The twist whose permutation moves each symbol to the next, within runs of these lengths."""
        images: list[int] = []
        for length in lengths:
            images += [len(images) + (step + 1) % length for step in range(length)]
        return cls(tuple(images), n)

    @staticmethod
    @lru_cache(typed=True)
    def of_sds(m: int, n: int) -> "Twist":
        """The paper's shift, which adds 1 to the symbol that it moves."""
        check_size(m, n)
        return Twist.with_cycles([m], n)

    @staticmethod
    @lru_cache(typed=True)
    def of_necklaces(m: int, n: int) -> "Twist":
        """The plain rotation."""
        check_size(m, n)
        return Twist.with_cycles([1] * m, n)

    @staticmethod
    def of(m: int, n: int, self_dual: bool) -> "Twist":
        """That of SDSs or of necklaces, as a file or a caller names it."""
        return Twist.of_sds(m, n) if self_dual else Twist.of_necklaces(m, n)

    @cached_property
    def m(self) -> int:
        """The alphabet size."""
        return len(self.permutation)

    @cached_property
    def cycles(self) -> tuple[tuple[int, ...], ...]:
        """The cycles of the permutation, each from its least symbol. A fixed symbol is a cycle too."""
        cycles, left = [], dict(enumerate(self.permutation))
        while left:
            cycle = [next(iter(left))]
            while (image := left.pop(cycle[-1])) != cycle[0]:
                cycle.append(image)
            cycles.append(tuple(cycle))
        return tuple(cycles)

    @cached_property
    def self_dual(self) -> bool:
        """Whether its orbits are SDSs."""
        return self == Twist.of_sds(self.m, self.n)

    @cached_property
    def only_rotates(self) -> bool:
        """Whether its orbits are necklaces."""
        return len(self.cycles) == self.m

    @cached_property
    def is_in_paper(self) -> bool:
        """Whether it is one of those two, which keep the size of every step, and whose rows a file can hold."""
        return self.self_dual or self.only_rotates

    @cached_property
    def order(self) -> int:
        """The order of T, which is the number of words in a full orbit."""
        return self.n * math.lcm(*map(len, self.cycles))

    @cached_property
    def full_orbits(self) -> int:
        """The number of orbits that hold `order` words."""
        return sum(sign * self._fixed_by(self.order // divisor) for divisor, sign in moebius(self.order)) // self.order

    @property
    def usable_orbits(self) -> int:
        """The most rows that a circuit can have: every full orbit, less those that parity rules out of a binary one."""
        return self._most_alternating_rows if self.m == 2 else self.full_orbits

    def allows(self, rows: int, unit_steps: bool = False) -> bool:
        """Whether counting allows a circuit of so many rows. With `unit_steps`, a symbol changes only by 1.

        Such a step, like any binary one, changes the parity of the sum of a word. A rotation keeps that parity and
        the shift of binary SDSs changes it, so a lap has an even number of necklaces, or an odd number of SDSs.
        """
        if self.m == 2 or (unit_steps and self.only_rotates):
            return rows <= self._most_alternating_rows and rows % 2 == self._most_alternating_rows % 2
        return rows <= self.full_orbits

    @cached_property
    def _most_alternating_rows(self) -> int:
        if self.self_dual:
            return self.full_orbits if self.full_orbits % 2 else self.full_orbits - 1
        # Even necklaces less odd ones. A block repeated an even number of times has an even sum. Otherwise the word has
        # the parity of its block, and even blocks outnumber odd ones by m % 2.
        m, n = self.m, self.n
        surplus = sum(sign * (m % 2 if repeats % 2 else m ** (n // repeats)) for repeats, sign in moebius(n)) // n
        return self.full_orbits - abs(int(surplus))

    @property
    def least_words_end(self) -> int:
        """The least word of every orbit spells a number below this, in base m. That of an SDS starts with 0."""
        return int(self.m ** (self.n - 1 if self.self_dual else self.n))

    @property
    def longest_period(self) -> int:
        """The period of the code from a circuit of all the usable orbits."""
        return self.usable_orbits * self.order

    def apply(self, words: Array, power: int = 1) -> Array:
        """T^power of each word along the last axis of an array of symbols. The power may be negative."""
        laps, turn = divmod(power, self.n)
        kept, moved = words[..., turn:], words[..., :turn]
        if not self.only_rotates:
            moved = self.renaming(laps + 1).take(moved)
            kept = self.renaming(laps).take(kept) if laps else kept
        return np.concatenate((kept, moved), axis=-1, dtype=words.dtype, casting="unsafe")

    def apply_to_each(self, words: Array, powers: Integers) -> Array:
        """`apply`, for one word and its power, or for many words with a power each."""
        if words.ndim == 1:
            return self.apply(words, int(powers))
        words, powers = words.copy(), powers % self.order
        for bit in range(int(powers.max(initial=0)).bit_length()):
            some = np.flatnonzero(powers >> bit & 1)
            words[some] = self.apply(words.take(some, axis=0), 1 << bit)
        return words

    def apply_to_numbers(self, numbers: Array) -> Array:
        """T of each word, where a word is the number that it spells in base m, and fits in 63 bits."""
        return numbers * self.m + self._carry_array.take(numbers // self._first_place)

    def orbit_of_number(self, number: int) -> list[int]:
        """A word of any length, as such a number, and each of its shifts. An orbit that is not full has repeats."""
        m, first_place, carries = self.m, self._first_place, self._carries
        numbers = []
        for _ in range(self.order):
            numbers.append(number)
            number = number * m + carries[number // first_place]
        return numbers

    def pattern(self, words: Array) -> Array:
        """For each word, a cyclic sequence that T only rotates. Any n symbols of it in a row tell the orbit.

        It is the word followed by its renamings, or for an SDS the differences, which are m times shorter.
        """
        if self.self_dual:
            return (self.apply(words) - words) % self.m
        return np.concatenate([self.renaming(laps)[words] for laps in range(self.order // self.n)], axis=-1)

    def renaming(self, power: int) -> Array:
        """The image of each symbol under this power of the permutation. The caller must not change it."""
        power %= self.order // self.n
        if power not in self._renamings:
            images = np.empty(self.m, np.int64)
            for cycle in self.cycles:
                turn = power % len(cycle)
                images[list(cycle)] = cycle[turn:] + cycle[:turn]
            self._renamings[power] = images
        return self._renamings[power]

    def track_and_heads(self, rows: Array, shift: int) -> tuple[Array, list[int]]:
        """The code that lists the rows, and then their images under T^shift, T^(2 shift), and so on. It is unchecked.

        The shift must be prime to the order. The pair is what `TrackCode` takes.
        """
        powers = [divmod(lap * shift, self.n) for lap in range(self.order)]
        track = np.concatenate([self.renaming(laps).astype(rows.dtype)[rows[:, turn]] for laps, turn in powers])
        laps_per_shift = pow(shift, -1, self.order)
        return track, [coordinate * laps_per_shift % self.order * len(rows) for coordinate in range(self.n)]

    @cached_property
    def _first_place(self) -> int:
        return int(self.m ** (self.n - 1))

    @cached_property
    def _carries(self) -> list[int]:
        """For each first symbol, what takes it off the front of m times a number, and puts its image at the back."""
        return [image - symbol * self.m * self._first_place for symbol, image in enumerate(self.permutation)]

    @cached_property
    def _carry_array(self) -> Array:
        return np.array(self._carries)

    def _fixed_by(self, power: int) -> int:
        """How many words T^power fixes."""
        free = math.gcd(power, self.n)
        return int(sum(len(cycle) for cycle in self.cycles if power // free % len(cycle) == 0) ** free)


def best_twist(m: int, n: int) -> Twist:
    """The twist whose usable orbits hold the most words.

    Among equals it is that of SDSs, or else the one of least order.

    Example:
        >>> best_twist(3, 4), best_twist(3, 4).longest_period
        (Twist(permutation=(1, 0, 2), n=4), 80)
    """
    return max(promising_twists(m, n), key=lambda twist: twist.longest_period)


def promising_twists(m: int, n: int) -> Iterator[Twist]:
    """That of SDSs, and a few whose permutations have an order that divides n and has no square factor.

    At every size for which the tests count all twists, none has more words than the best of these.
    """
    check_size(m, n)
    yield Twist.of_sds(m, n)
    radical = math.prod({prime for prime in prime_factors(n) if prime <= m})
    for order in (divisor for divisor in range(1, radical + 1) if radical % divisor == 0):
        lengths = [length for length in range(min(order, m), 0, -1) if order % length == 0]
        for cycles in _partitions(m, lengths, order):
            if math.lcm(*cycles) == order and len(cycles) > 1:
                yield Twist.with_cycles(cycles, n)


def _partitions(total: int, lengths: list[int], order: int) -> Iterator[list[int]]:
    """Sums of these lengths. Short cycles that together could make one of length `order` are no better than it."""
    if not lengths:
        if not total:
            yield []
        return
    length = lengths[0]
    most = total // length if length == order else min(total // length, order // length - 1)
    for count in range(most, -1, -1):
        yield from ([length] * count + rest for rest in _partitions(total - count * length, lengths[1:], order))
