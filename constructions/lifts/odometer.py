"""Digits that turn as a lift goes round its base, each more slowly than the one before. See docs/lifts.md.

Laps are grouped into rounds. Digit 0 fires once in every round, digit 1 once in every `modulus` rounds, digit 2
once in every modulus^2 rounds, and so on. All of them fire in round 0.

So write the number of the round in base `modulus`, lowest figure first. Modulo `modulus`, digit j
has fired figures[j] times before its latest firing. That latest firing is over if a lower figure is not 0.
If they are all 0, it belongs to this very round, and may not be over yet.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count
from typing import NamedTuple

import numpy as np

from ..integers import Array, from_digits, to_digits
from ..many import Integers, any_before, count_up_to, divided, for_each_symbol, integer_type
from ..steps import Step


class Digit(NamedTuple):
    """In a round in which the digit fires, it gains the delta of each port as that step of lap `lap` is taken."""

    lap: int
    ports: Sequence[Step]


class Odometer:
    """Digits that count modulo `modulus`. A moment is given as a lap, and a row within that lap."""

    def __init__(self, modulus: int, laps_per_round: int, digits: Sequence[Digit]) -> None:
        self.modulus, self.laps_per_round, self.digits = modulus, laps_per_round, digits
        # The moments of a round are numbered by their lap, and then by how many of these times have passed.
        times = sorted({port.time for digit in digits for port in digit.ports})
        self._times_passed: Array = np.array(times, integer_type(max(times, default=0) + 1)) + 1
        self._moments_per_lap = len(times) + 1
        # Every gain of round 0, digit by digit, with the first moment that is after it.
        passed = {time: count for count, time in enumerate(times, start=1)}
        events = [
            (digit.lap * self._moments_per_lap + passed[port.time], port.delta)
            for digit in digits
            for port in digit.ports
        ]
        self._event_moments, self._event_deltas = np.array(events, np.int64).reshape(-1, 2).T.copy()
        self._first_events = np.cumsum([0, *(len(digit.ports) for digit in digits)])[:-1]
        # What each digit gains from one whole firing.
        self._gains = self._gained_in_round(laps_per_round, 0)

    def reading(self, lap: Integers, row: Integers) -> Array:
        """What each digit has gained by this moment. For many moments, each has a row of the answer."""
        round_number, lap_in_round = divided(lap, self.laps_per_round)
        figures = to_digits(round_number, self.modulus, len(self.digits))
        # The digits above the lowest figure that is not 0 do not fire in this round.
        latest_firing = np.where(any_before(figures != 0), self._gains, self._gained_in_round(lap_in_round, row))
        return (figures * self._gains + latest_firing) % self.modulus

    def round_of(self, reading: Array, lap_in_round: Integers, row: Integers) -> Integers:
        """The inverse of `reading`: the round that has this reading at this moment. Each gain must be a unit."""
        # First suppose that every digit fires in this round. That is true up to the first figure that is not 0.
        figures = (reading - self._gained_in_round(lap_in_round, row)) * self._inverse_gains % self.modulus
        if_resting = (reading * self._inverse_gains - 1) % self.modulus
        return from_digits(np.where(any_before(figures != 0), if_resting, figures), self.modulus)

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

    def _gained_in_round(self, lap_in_round: Integers, row: Integers) -> Array:
        """What each digit has gained by this moment of a round in which it fires."""
        moment = lap_in_round * self._moments_per_lap + count_up_to(self._times_passed, row)
        gained = (self._event_moments <= for_each_symbol(moment)) * self._event_deltas
        return np.add.reduceat(gained, self._first_events, axis=-1)

    @cached_property
    def _inverse_gains(self) -> Array:
        return np.array([pow(gain, -1, self.modulus) for gain in self._gains.tolist()], np.int64)
