"""Digits that turn as a lift goes round its base, each more slowly than the one before. See docs/lifts.md.

Laps are grouped into rounds. Digit 0 fires once in every round, digit 1 once in every `modulus` rounds, digit 2
once in every modulus^2 rounds, and so on. All of them fire in round 0.

So write the number of the round in base `modulus`, lowest figure first. Modulo `modulus`, digit j
has fired figures[j] times before its latest firing. That latest firing is over if a lower figure is not 0.
If they are all 0, it belongs to this very round, and may not be over yet.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count
from typing import NamedTuple

import numpy as np

from ..integers import Array, from_digits, to_digits
from ..steps import Step


class Digit(NamedTuple):
    """In a round in which the digit fires, it gains the delta of each port as that step of lap `lap` is taken."""

    lap: int
    ports: Sequence[Step]


class Odometer:
    """Digits that count modulo `modulus`. A moment is given as a lap, and a row within that lap."""

    def __init__(self, modulus: int, laps_per_round: int, digits: Sequence[Digit]) -> None:
        self.modulus, self.laps_per_round, self.digits = modulus, laps_per_round, digits
        # Every gain of round 0, in the order in which they happen.
        events = sorted(
            ((digit.lap, port.time), number, port.delta) for number, digit in enumerate(digits) for port in digit.ports
        )
        self._event_moments = [moment for moment, _, _ in events]
        self._event_digits = np.array([number for _, number, _ in events], np.int64)
        self._event_deltas = np.array([delta for _, _, delta in events], np.float64)
        # What each digit gains from one whole firing.
        self._gains = self._gained_in_round(laps_per_round, 0)

    def reading(self, lap: int, row: int) -> Array:
        """What each digit has gained by this moment."""
        round_number, lap_in_round = divmod(lap, self.laps_per_round)
        figures = to_digits(round_number, self.modulus, len(self.digits))
        latest_firing = self._gained_in_round(lap_in_round, row)
        resting = _resting_digits(figures)
        latest_firing[resting] = self._gains[resting]
        return (figures * self._gains + latest_firing) % self.modulus

    def round_of(self, reading: Array, lap_in_round: int, row: int) -> int:
        """The inverse of `reading`: the round that has this reading at this moment. Each gain must be a unit."""
        # First suppose that every digit fires in this round. That is true up to the first figure that is not 0.
        figures = (reading - self._gained_in_round(lap_in_round, row)) * self._inverse_gains % self.modulus
        resting = _resting_digits(figures)
        figures[resting] = (reading[resting] * self._inverse_gains[resting] - 1) % self.modulus
        return from_digits(figures, self.modulus)

    def fires(self, number: int, lap: int) -> bool:
        """Whether a digit fires in this lap."""
        round_number, lap_in_round = divmod(lap, self.laps_per_round)
        if lap_in_round != self.digits[number].lap:
            return False
        # Round 0 is the usual case, and needs no huge power.
        return round_number == 0 or round_number % self.modulus**number == 0

    def firing_laps(self, number: int) -> Iterator[int]:
        """The laps in which a digit fires, without end."""
        first = self.digits[number].lap
        yield first  # Mostly the only one wanted, which saves working out a huge period.
        period = self.laps_per_round * self.modulus**number
        yield from count(first + period, period)

    def gains_between(self, start: int, stop: int, lap_length: int) -> Iterator[tuple[int, int]]:
        """Each step from time `start` up to `stop` at which a digit gains, as (time - start, digit's number)."""
        round_length = self.laps_per_round * lap_length
        for round_number in range(start // round_length, (stop - 1) // round_length + 1):
            round_start = round_number * round_length - start
            for number in self._digits_firing_in(round_number):
                digit = self.digits[number]
                for port in digit.ports:
                    offset = round_start + digit.lap * lap_length + port.time
                    if 0 <= offset < stop - start:
                        yield offset, number

    def _digits_firing_in(self, round_number: int) -> Iterator[int]:
        for number in range(len(self.digits)):
            yield number
            round_number, figure = divmod(round_number, self.modulus)
            if figure != 0:
                return

    def _gained_in_round(self, lap_in_round: int, row: int) -> Array:
        """What each digit has gained by this moment of a round in which it fires."""
        done = bisect_left(self._event_moments, (lap_in_round, row))
        totals = np.bincount(self._event_digits[:done], self._event_deltas[:done], len(self.digits))
        return totals.astype(np.int64)

    @cached_property
    def _inverse_gains(self) -> Array:
        return np.array([pow(gain, -1, self.modulus) for gain in self._gains.tolist()], np.int64)


def _resting_digits(figures: Array) -> slice:
    """The digits that do not fire in a round: those above its lowest figure that is not 0."""
    nonzero = figures.nonzero()[0]
    if len(nonzero) == 0:
        return slice(0, 0)
    return slice(nonzero[0] + 1, None)
