"""Test a code that is too long to list at chosen positions. This is evidence about the program, not a proof."""

import random
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from .seed import Seed


class Probed(Protocol):
    m: int
    n: int
    period: int

    def word(self, position: int) -> Sequence[int]: ...
    def position(self, word: Sequence[int]) -> int: ...


class Laps(NamedTuple):
    """One level of a code, which goes round the same rows again and again.

    Attributes:
        size: The number of rows in a lap.
        radix: The base in which the level counts its laps.
        ports: The steps of a lap at which the level may do something special.
        busy_laps: It does so in this many laps after each carry of the count.
    """

    size: int
    radix: int
    ports: Sequence[int] = ()
    busy_laps: int = 1


def probe_positions(code: Probed, levels: Sequence[Laps], count: int, rng: random.Random) -> list[int]:
    """About `count` positions: at lap ends, carries and ports, where a fault would show, and at random."""
    positions = [0, code.period - 1]
    share = max(1, count // (4 * len(levels)))
    for size, radix, ports, busy_laps in levels:
        laps = code.period // size
        positions += [size - 1, size * rng.randrange(1, laps) - 1]
        # The count of laps carries at each power of the radix.
        figures = max(1, laps.bit_length() // radix.bit_length())
        carries = [radix ** rng.randrange(figures + 1) for _ in range(share)]
        positions += [carry * size - 1 for carry in carries]
        for port, carry in zip(rng.sample(ports, min(share, len(ports))), carries, strict=False):
            positions += [port, (carry + rng.randrange(busy_laps)) * size + port]
    positions += [rng.randrange(code.period) for _ in range(count // 4)]
    return list(dict.fromkeys(position % code.period for position in positions))


def probe_problem(code: Probed, head_spacing: int, positions: Iterable[int], rng: random.Random) -> str | None:
    """The first rule that fails at one of the positions."""
    for number, position in enumerate(positions, start=1):
        word, after = code.word(position), code.word((position + 1) % code.period)
        changed = [coordinate for coordinate, (a, b) in enumerate(zip(word, after, strict=True)) if a != b]
        head = rng.choice([*changed, rng.randrange(code.n)])
        if len(changed) != 1:
            return f"not Gray: at sample {number}, a step changes {len(changed)} coordinates"
        if code.word((position + head * head_spacing) % code.period)[0] != word[head]:
            return f"not single-track: at sample {number}, coordinate {head} is not on the track"
        if code.position(word) != position:
            return f"at sample {number}, a word does not decode to its position"
    return None


def mismatch(code: Probed, seed: Seed, positions: Iterable[int]) -> str | None:
    """Whether the program gives another code than the one that was checked, though it may be a valid one."""
    for position in positions:
        if list(code.word(position)) != seed.word(position).tolist():
            return "at a sampled position, the program's word is not the one that the checker works out"
    return None
