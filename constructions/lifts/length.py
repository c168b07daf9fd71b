"""The length lift, (m, n) -> (m, qn): the paper's recursion in closed form. See docs/lifts.md.

A long word is q blocks of n symbols, and the sum of the blocks goes round the base again and again. So each step
of the base is carried by one block. As a rule that is the last block. The symbols of the other blocks are the
digits of an odometer: when a digit fires, its block carries the steps that are its ports.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from ..arrangement import Arrangement
from ..errors import PremiseError
from ..integers import Array, exact_integers, is_prime
from ..many import Integers, divided, fitted, for_each_symbol
from ..steps import Step
from ..words import Word, WordLike, as_symbols, check_size
from .common import KNOWN_LAPS, Lift, Ports, require_seed, solve_shift
from .odometer import Digit, Odometer
from .ports import find_length_ports, gain


@exact_integers
def fold(word: WordLike, m: int, blocks: int) -> Word:
    """The sum of the blocks of a word. For m = blocks = p it is the X of the paper's Theorem 3.

    Args:
        word: Symbols from 0 to m - 1.
        m: The alphabet size, which is the modulus of the sum.
        blocks: The number of equal blocks into which the word is cut.

    Returns:
        A word as long as one block.

    Raises:
        ValueError: A symbol is out of range, or `blocks` does not divide the length.

    Example:
        >>> fold([1, 4, 9, 1], m=10, blocks=2)
        (0, 5)
    """
    if blocks < 1 or len(word) % blocks != 0:
        raise ValueError(f"a word of {len(word)} symbols cannot be cut into {blocks} equal blocks")
    return tuple((as_symbols(word, m).reshape(blocks, -1).sum(axis=0) % m).tolist())


class LengthLift(Lift):
    """A seed over the same alphabet as `base`, and `factor` times as long.

    Args:
        base: The seed to lift.
        factor: A prime that divides the alphabet size.
        ports: n + 2 groups of steps of the base: those of digit 0, those of digit 1, and then for each coordinate
            those that its other digits share. A step is given by the number of the row that it leaves. By default
            they are looked for among the base's early steps.

    Raises:
        NoPortsError: No ports were given, and none were found.
        PremiseError: The base is no seed, or the factor or the ports break a condition of the lift.
        ValueError: The new length is past the limit.

    Example:
        >>> from constructions import paper
        >>> LengthLift(paper.example_3(), 2)
        <LengthLift m=4 n=8 shift=15, 2,048 rows>
    """

    kind = "length"

    @exact_integers
    def __init__(self, base: Arrangement, factor: int, ports: Ports | None = None) -> None:
        if not (1 < factor <= base.m and base.m % factor == 0 and is_prime(factor)):
            raise PremiseError(f"the factor of a length lift must be a prime that divides {base.m}, not {factor}")
        check_size(base.m, base.n * factor)
        require_seed(base)
        self.base, self.factor = base, factor
        self.m, self.n, self.shift = base.m, base.n * factor, base.shift
        self._h = base.m // factor
        # The digits fill every coordinate before the last block.
        self._last_block = self.n - base.n
        self.size = base.size * self._h * self.m ** (self._last_block - 1)

        if ports is None:
            ports = find_length_ports(base, factor)
        ports_0, ports_1, *shared = self._take_ports(ports, base.n + 2)
        self._check_leading_digits(ports_0, ports_1)
        self._make_odometers(ports_0, ports_1, shared)

        self._first_row = self._solve_first_row()
        # The sum of the blocks of a row is the base's row plus this constant.
        self._fold_constant = int(self._first_row[:: base.n].sum() - base.unchecked_row(0)[0])

    def _check_leading_digits(self, ports_0: Sequence[Step], ports_1: Sequence[Step]) -> None:
        h, d0, d1 = self._h, gain(ports_0), gain(ports_1)
        if _coordinate_of(ports_0) == _coordinate_of(ports_1):
            raise PremiseError("the first and second digits must lie on different coordinates")
        _require_unit(d0, h, "the sum d0 of the first digit's deltas")
        _require_unit(d1 - h * d0, self.m, f"d1 - {h} * d0, of the first two digits' deltas,")
        # Decoding divides by these two units.
        self._inverse_0, self._inverse_1 = pow(d0, -1, h), pow(d1 - h * d0, -1, self.m)

    def _make_odometers(self, ports_0: list[Step], ports_1: list[Step], shared: list[list[Step]]) -> None:
        """Digit 0 fires in every lap, and digit 1 in every h-th. The others count in rounds of hm laps."""
        m, n, h = self.m, self.base.n, self._h
        place_0, place_1 = ports_0[0].coordinate, ports_1[0].coordinate
        other_places = [place for place in range(self._last_block) if place not in (place_0, place_1)]
        for coordinate in {place % n for place in other_places}:
            if _coordinate_of(shared[coordinate]) != coordinate:
                raise PremiseError(f"the ports shared on coordinate {coordinate} must change it")
            _require_unit(gain(shared[coordinate]), m, f"the sum of the deltas shared on coordinate {coordinate}")

        self._digit_0 = Odometer(m, laps_per_round=1, digits=[Digit(0, ports_0)])
        self._digit_1 = Odometer(m, laps_per_round=h, digits=[Digit(0, ports_1)])
        # Digits that share ports take turns: the one in block b fires in lap b of a round.
        others = [Digit(lap=place // n, ports=shared[place % n]) for place in other_places]
        self._others = Odometer(m, laps_per_round=h * m, digits=others)

        # A digit's place is its coordinate in the long word.
        self._places_of = {self._digit_0: [place_0], self._digit_1: [place_1], self._others: other_places}
        self._places = np.array([place_0, place_1, *other_places])
        self._digit_at = {
            place: (odometer, number)
            for odometer, places in self._places_of.items()
            for number, place in enumerate(places)
        }

    def _solve_first_row(self) -> Array:
        """The row that the closing shift changes only in its last block, and there as it changes the base's."""
        base_first = self.base.unchecked_row(0)
        difference = np.zeros(self.n, np.int64)
        difference[self._last_block :] = self.base.twist.apply(base_first, self.shift) - base_first
        return solve_shift(difference, self.shift, self.m, first_symbol=0)

    def unchecked_row(self, index: Integers) -> Array:
        lap, base_row = divided(index, self.base.size)
        folded = self._base_row(base_row) + self._fold_constant
        word = np.zeros((*folded.shape[:-1], self.n), np.int64)
        word[..., self._places] = np.concatenate([each.reading(lap, base_row) for each in self._places_of], axis=-1)
        word += self._first_row
        # The last block is whatever makes the sum of the blocks right.
        word[..., self._last_block :] += folded - self._sum_of_blocks(word)
        return word % self.m

    def unchecked_locate(self, word: Array) -> tuple[Integers, Integers]:
        base_row, power = self._locate_in_base((self._sum_of_blocks(word) - self._fold_constant) % self.m)
        # With that power undone, the word is a row plus a constant that is a multiple of h.
        digits = (self.twist.apply_to_each(word, -power) - self._first_row).take(self._places, axis=-1)
        lap, constant = self._lap_and_constant(digits, base_row)
        return lap * self.base.size + base_row, (power + constant * self.n) % self.orbit_size

    def _sum_of_blocks(self, word: Array) -> Array:
        return word.reshape(*word.shape[:-1], self.factor, -1).sum(axis=-2)

    def _lap_and_constant(self, digits: Array, base_row: Integers) -> tuple[Integers, Integers]:
        """Work out the lap from the digits, fastest first, though an unknown multiple of h was added to them all."""
        m, h = self.m, self._h

        def excess(number: int, lap: Integers) -> Integers:
            odometer = (self._digit_0, self._digit_1)[number]
            return fitted(digits.T[number] - odometer.reading(lap, base_row).T[0], m)

        # Modulo h the constant vanishes, and each lap adds d0 to digit 0.
        lap = excess(0, 0) * self._inverse_0 % h if h > 1 else 0
        # It vanishes from digit 1 minus digit 0 too, to which every h laps add d1 - h d0.
        lap = lap + h * ((excess(1, lap) - excess(0, lap)) * self._inverse_1 % m)
        # Whole rounds leave digit 0 as it is, so what it still has in excess is the constant.
        constant = excess(0, lap)
        rounds = self._others.round_of(digits[..., 2:] - for_each_symbol(constant), lap, base_row)
        return lap + h * m * fitted(rounds, self.size), constant

    def moves(self, start: int, stop: int) -> Array:
        moves = self._base_moves(start, stop)
        moves[:, 0] += self._last_block
        for odometer, places in self._places_of.items():
            for offset, number in odometer.gains_between(start, stop, self.base.size):
                moves[offset, 0] = places[number]
        return moves

    def step(self, time: int) -> Step:
        lap, base_row = divmod(time, self.base.size)
        if base_row == self.base.size - 1:
            return super().step(time)
        base_step = self.base.step(base_row)
        return Step(time, self._carrier(lap, base_step), base_step.delta)

    def _carrier(self, lap: int, base_step: Step) -> int:
        """The coordinate of the long word that carries a step of the base in this lap."""
        for place in range(base_step.coordinate, self._last_block, self.base.n):
            odometer, number = self._digit_at[place]
            if base_step in odometer.digits[number].ports and odometer.fires(number, lap):
                return place
        return self._last_block + base_step.coordinate

    def known_steps(self, coordinate: int) -> Iterator[Step]:
        for lap, base_step in self._candidates(coordinate):
            time = lap * self.base.size + base_step.time
            if time < self.size and self._carrier(lap, base_step) == coordinate:
                yield Step(time, coordinate, base_step.delta)

    def _candidates(self, coordinate: int) -> Iterator[tuple[int, Step]]:
        """Laps, and steps of the base, at which this coordinate is likely to be the carrier."""
        if coordinate < self._last_block:
            odometer, number = self._digit_at[coordinate]
            for lap in islice(odometer.firing_laps(number), KNOWN_LAPS):
                for port in odometer.digits[number].ports:
                    yield lap, port
        else:
            # From lap q - 1 on, the digits that share ports have all had their first turn.
            for lap in range(self.factor - 1, self.factor - 1 + KNOWN_LAPS):
                for base_step in self.base.known_steps(coordinate - self._last_block):
                    yield lap, base_step


def _coordinate_of(ports: Sequence[Step]) -> int:
    coordinates = {port.coordinate for port in ports}
    if len(coordinates) != 1:
        raise PremiseError("each digit needs at least one port, and all of its ports on one coordinate")
    return coordinates.pop()


def _require_unit(value: int, modulus: int, name: str) -> None:
    if math.gcd(value, modulus) != 1:
        raise PremiseError(f"{name} must be prime to {modulus}, and {value} is not")
