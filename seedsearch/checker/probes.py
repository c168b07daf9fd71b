"""Test a code that is too long to list at chosen positions. This is evidence about the program, not a proof."""

import random
from collections.abc import Iterable, Sequence
from typing import Protocol


class Probed(Protocol):
    m: int
    n: int
    period: int

    def word(self, position: int) -> Sequence[int]: ...
    def position(self, word: Sequence[int]) -> int: ...


def probe_positions(code: Probed, laps: Sequence[tuple[int, int]], count: int, rng: random.Random) -> list[int]:
    """Lap ends, carries and random positions. `laps` has each level's row count and the base it counts in."""
    positions = [0, code.period - 1]
    for size, base in laps:
        positions += [size - 1, size * rng.randrange(1, code.period // size) - 1]
        # The odometers carry at multiples of size * base^k, and digits fire in the laps just after.
        room = max(1, (code.period // size).bit_length() // base.bit_length())
        for _ in range(max(1, count // (2 * len(laps)))):
            carry = size * base ** rng.randrange(room + 1)
            positions.append((carry + rng.choice((-1, -1, 0, size - 1))) % code.period)
    positions += [rng.randrange(code.period) for _ in range(count // 2)]
    return list(dict.fromkeys(positions))


def probe_problem(code: Probed, head_spacing: int, positions: Iterable[int], rng: random.Random) -> str | None:
    """The first rule that fails at one of the positions."""
    for number, position in enumerate(positions, start=1):
        word, after = code.word(position), code.word((position + 1) % code.period)
        changed = [coordinate for coordinate, (a, b) in enumerate(zip(word, after, strict=True)) if a != b]
        head = rng.choice([*changed, rng.randrange(code.n)])
        if len(changed) != 1:
            return f"not Gray: at probe {number}, a step changes {len(changed)} coordinates"
        if code.word((position + head * head_spacing) % code.period)[0] != word[head]:
            return f"not single-track: at probe {number}, coordinate {head} is not on the track"
        if code.position(word) != position:
            return f"at probe {number}, a word does not decode to its position"
    return None
