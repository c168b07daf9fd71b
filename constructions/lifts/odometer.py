"""Digits that turn at chosen steps of a cycle, each `modulus` times more slowly than the one before."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count

import numpy as np

from ..integers import Array, from_digits, to_digits
from ..steps import Step


class Odometer:
    """Digit j, given as (first lap, ports), fires in that lap and then every stride * modulus^j laps.

    When it fires, it gains the delta of each of its ports as that step is taken. First laps are less
    than `stride`. A moment is a lap and a row within it.
    """

    def __init__(self, modulus: int, stride: int, digits: Sequence[tuple[int, Sequence[Step]]]) -> None:
        self.modulus, self.stride, self.digits = modulus, stride, digits
        events = sorted(
            ((lap, port.time), digit, port.delta) for digit, (lap, ports) in enumerate(digits) for port in ports
        )
        self._moments = [moment for moment, _, _ in events]
        self._event_digits = np.array([digit for _, digit, _ in events], np.int64)
        self._event_deltas = np.array([delta for _, _, delta in events], np.float64)
        self.gains = self._gained_before(stride, 0)

    def reading(self, lap: int, row: int) -> Array:
        """What each digit has gained by this moment."""
        rounds, lap = divmod(lap, self.stride)
        turns = to_digits(rounds, self.modulus, len(self.digits))
        latest = self._gained_before(lap, row)
        # A digit's latest firing is still under way only if all the faster ones have just come round.
        past = _after_first_nonzero(turns)
        latest[past] = self.gains[past]
        return (turns * self.gains + latest) % self.modulus

    def rounds(self, reading: Array, lap: int, row: int) -> int:
        """The k for which lap + k * stride has this reading, given lap < stride and gains that are units."""
        inverses = self._inverse_gains
        turns = (reading - self._gained_before(lap, row)) * inverses % self.modulus
        past = _after_first_nonzero(turns)
        turns[past] = (reading[past] * inverses[past] - 1) % self.modulus
        return from_digits(turns, self.modulus)

    def fires(self, digit: int, lap: int) -> bool:
        rounds, lap = divmod(lap, self.stride)
        return lap == self.digits[digit][0] and (not rounds or rounds % self.modulus**digit == 0)

    def laps(self, digit: int) -> Iterator[int]:
        """The laps in which a digit fires, without end."""
        first = self.digits[digit][0]
        yield first  # Mostly the only one wanted, which saves working out a huge period.
        period = self.stride * self.modulus**digit
        yield from count(first + period, period)

    def firings(self, start: int, stop: int, lap_length: int) -> Iterator[tuple[int, int]]:
        """(time - start, digit) for each step from time `start` up to `stop` at which a digit gains."""
        span = self.stride * lap_length
        for rounds in range(start // span, -(-stop // span)):
            origin = rounds * span - start
            for digit, (lap, ports) in enumerate(self.digits):
                for port in ports:
                    offset = origin + lap * lap_length + port.time
                    if 0 <= offset < stop - start:
                        yield offset, digit
                rounds, turns = divmod(rounds, self.modulus)
                if turns:
                    break

    def _gained_before(self, lap: int, row: int) -> Array:
        done = bisect_left(self._moments, (lap, row))
        totals = np.bincount(self._event_digits[:done], self._event_deltas[:done], len(self.digits))
        return totals.astype(np.int64)

    @cached_property
    def _inverse_gains(self) -> Array:
        return np.array([pow(gain, -1, self.modulus) for gain in self.gains.tolist()], np.int64)


def _after_first_nonzero(turns: Array) -> slice:
    nonzero = turns.nonzero()[0]
    return slice(nonzero[0] + 1 if len(nonzero) else len(turns), None)
