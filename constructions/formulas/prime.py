"""A seed for every prime p >= 5, in closed form. See section 1 of docs/existence.md.

Start with a path of p words, on floor 2. To go up a floor, lay p translates of the path end to end, by multiples
of its offset u. Then shift the second of them by T, which gives the longer path the new offset (R - 1)u.
On the top floor the translates are left as they are. So digit j of a row's number, in base p, says which
translate the row lies in on floor j + 2, and the offsets are all that must be stored.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..errors import PremiseError
from ..integers import Array, brief, exact_integers, from_digits, is_prime, to_digits
from ..many import Integers, any_before, fitted, for_each_symbol, rotated, rotations
from ..steps import Step, walk
from ..tower.motions import ground_node
from ..words import check_size
from .common import Formula

# Moves are listed for the longest path that is within this length, and worked out from that list.
_LONGEST_LISTED = 2**12


class PrimeSeed(Formula):
    """The seed of length p over Z_p that a formula gives. Nothing is searched, and no rows are stored.

    Args:
        p: A prime, from 5 up to the limit on the alphabet.

    Raises:
        PremiseError: p is not a prime above 3.
        ValueError: p is past the limit.

    Example:
        >>> seed = PrimeSeed(5)
        >>> seed.row(1), seed.row(124)
        ((0, 0, 0, 0, 3), (0, 0, 0, 0, 4))
        >>> seed.locate((0, 0, 0, 3, 1))
        (1, 1)
    """

    name = "prime"
    unchecked_takes_many = True

    @exact_integers
    def __init__(self, p: int) -> None:
        check_size(p, p)
        if p < 5 or not is_prime(p):
            raise PremiseError(f"the formula needs a prime of at least 5, not {brief(p)}")
        self.m, self.n, self.size, self.shift = p, p, p ** (p - 2), 1
        self._ground_moves = ground_moves(p)
        words = walk(np.zeros(p, np.int64), np.array(self._ground_moves), p).astype(np.int64)
        self._ground = words[:p]
        # The offset of each floor's path, from floor 2 to floor p - 2, with each of its rotations.
        offsets = [words[p]]
        while len(offsets) < p - 3:
            offsets.append((rotated(offsets[-1], 1) - offsets[-1]) % p)
        self._turned_offsets = rotations(np.array(offsets))

    def unchecked_row(self, index: Integers) -> Array:
        """A row is a shifted ground row, plus a multiple of each offset as the floors above have turned it."""
        p = self.m
        digits = to_digits(index, p, p - 2)
        # The top floor moves no translate.
        is_shifted, nudges = _rejoining(digits[..., 1:-1], ~any_before(digits != 0)[..., 1:-1])
        multiples = digits[..., 1:].copy()
        multiples[..., 1:] += nudges
        turns = np.zeros_like(multiples)
        turns[..., :-1] = is_shifted[..., ::-1].cumsum(axis=-1)[..., ::-1]
        word = self.twist.apply_to_each(self._ground[digits[..., 0]], turns[..., 0])
        # Translate 0 is the path below, unmoved, so leading zeros need no work.
        for place in np.flatnonzero(multiples.reshape(-1, p - 3).any(axis=0)).tolist():
            word += multiples[..., place, None] * self._turned_offsets[place, turns.T[place]]
        return word % p

    def unchecked_locate(self, word: Array) -> tuple[Integers, Integers]:
        """Go up the floors, keeping word = T^turn row + rest. On each, `rest` shows the multiple of an offset."""
        p = self.m
        ground_row = self._ground_row_of_node[ground_node(word)]
        turn = fitted(word.sum(axis=-1) - self._ground[ground_row].sum(axis=-1), p) % p
        rest = word - self.twist.apply_to_each(self._ground[ground_row], turn)
        digits, starts_translate, nudge = [ground_row], ground_row == 0, 0
        for place, weights in enumerate(self._gauges):
            # `rest` is in V of the floor below. Just one multiple of that floor's offset leaves it in this floor's V.
            multiple = fitted(rest @ weights % p, p)
            rest -= for_each_symbol(multiple) * self._turned_offsets[place, turn % p]
            digits.append(translate := (multiple - nudge) % p)
            if place < p - 4:
                is_shifted, nudge = _rejoining(translate, starts_translate)
                turn = turn - is_shifted
                starts_translate = starts_translate & (translate == 0)
        # What rests is a constant, and T^p adds 1 to every symbol.
        return from_digits(np.array(digits).T, p), fitted((turn + p * rest.T[0]) % self.orbit_size, p * p)

    @cached_property
    def _ground_row_of_node(self) -> Array:
        return np.argsort(ground_node(self._ground))

    @cached_property
    def _gauges(self) -> list[Array]:
        """For each floor j from 3: the weights c^(j-1), scaled so that the offset of the floor below weighs 1."""
        p, gauges = self.m, []
        weights = np.arange(p)
        for offset in self._turned_offsets[:, 0]:
            weights = weights * np.arange(p) % p
            gauges.append(weights * pow(int(weights @ offset), -1, p) % p)
        return gauges

    def step(self, time: int) -> Step:
        """A step is a step of the ground path, or a join on some floor, moved by the shifts of the floors above."""
        p = self.m
        higher_digits, ground_row = divmod(time, p)
        coordinate, delta = self._ground_moves[ground_row]
        # Whether the step leaves the first row, or the last, of its translate on the floor that has been reached.
        starts_translate, ends_translate = ground_row == 0, ground_row == p - 1
        # The top floor moves no translate, and its joins are the ground's last move.
        for _floor in range(3, p - 1):
            if not (higher_digits or ends_translate):
                break
            higher_digits, translate = divmod(higher_digits, p)
            if (translate == 0 and ends_translate) or (translate == 2 and starts_translate):
                # Into the shifted rows, or out of them.
                coordinate, delta = p - 1, 2
            elif translate == 1:
                # T moves each coordinate one place to the left.
                coordinate = (coordinate - 1) % p
            starts_translate = starts_translate and translate == 0
            ends_translate = ends_translate and translate == p - 1
        return Step(time, coordinate, delta)

    def moves(self, start: int, stop: int) -> Array:
        listed = self._listed_moves
        length = len(listed)
        copies = [np.empty((0, 2), np.int64)]
        first_copy = start - start % length
        for copy_start in range(first_copy, stop, length):
            # The floors above turn all the inner steps of a copy alike. Only its first and last can be joins.
            copy = listed.copy()
            turn = self.step(copy_start + 1).coordinate - listed[1, 0]
            copy[:, 0] = (copy[:, 0] + turn) % self.m
            for place in (0, length - 1):
                _, coordinate, delta = self.step(copy_start + place)
                copy[place] = coordinate, delta
            copies.append(copy)
        return np.concatenate(copies)[start - first_copy : stop - first_copy]

    @cached_property
    def _listed_moves(self) -> Array:
        length = self.m
        while length * self.m <= min(_LONGEST_LISTED, self.size):
            length *= self.m
        return np.array([self.step(time)[1:] for time in range(length)])

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        return iter(self._early_steps[coordinate])

    @cached_property
    def _early_steps(self) -> list[list[Step]]:
        """By coordinate: the first steps of translates 0 and 1 on floor 4, which hold all that the lifts need."""
        p = self.m
        steps: list[list[Step]] = [[] for _ in range(p)]
        for time in (*range(4 * p), *range(p * p, p * p + 4 * p)):
            step = self.step(time)
            steps[step.coordinate].append(step)
        return steps


def ground_moves(p: int) -> list[tuple[int, int]]:
    """The p - 1 moves along the path of floor 2, and one more, which leads to its offset."""
    ones = [(coordinate, 1) for coordinate in range(p - 3, 1, -1)]
    return [(p - 1, 3), *ones, (p - 2, p - 1), (0, 1), (p - 1, 1)]


def as_tower(p: int) -> tuple[list[tuple[int, int]], list[list[tuple[int, int, int, int]]], list[int]]:
    """The same seed as the ground, the floors and the changes of a tower certificate."""
    floors = []
    for floor in range(3, p - 1):
        length = p ** (floor - 2)
        unmoved, shifted_rows = (0, length - 1, p - 1, 2), (length, 2 * length, p - 1, 2)
        floors.append([unmoved, shifted_rows, (2 * length + 1, p * length - 1, p - 1, 1)])
    floors.append([(0, p ** (p - 2) - 1, p - 1, 1)])
    changes = [p - 2, 2 * p - 4, *range(p - 4, 0, -1), p - 3, 0]
    return ground_moves(p), floors, changes


def _rejoining(translate: Integers, starts_translate: Integers) -> tuple[Integers, Integers]:
    """Whether a row is shifted by T, as are translate 1 and the first row of translate 2; and how many times the
    floor's own offset is then added to it: -1 for those rows, and 1 for the rows after them."""
    is_shifted = (translate == 1) | ((translate == 2) & starts_translate)
    return is_shifted, (translate > 0) - 2 * is_shifted
