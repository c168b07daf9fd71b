"""Test a code that is too long to list at chosen positions. This is evidence about the program, not a proof."""

import random
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol


class Probed(Protocol):
    m: int
    n: int
    period: int

    def word(self, position: int) -> Sequence[int]: ...
    def position(self, word: Sequence[int]) -> int: ...


class Laps(NamedTuple):
    """A level of a code goes round `size` rows, counts its laps in `base`, and acts at `ports` in `blocks` laps."""

    size: int
    base: int
    ports: Sequence[int] = ()
    blocks: int = 1


def probe_positions(code: Probed, levels: Sequence[Laps], count: int, rng: random.Random) -> list[int]:
    """About `count` positions: at lap ends, carries and ports, where a fault would show, and at random."""
    positions = [0, code.period - 1]
    for size, base, ports, blocks in levels:
        positions += [size - 1, size * rng.randrange(1, code.period // size) - 1]
        room = max(1, (code.period // size).bit_length() // base.bit_length())
        share = max(1, count // (4 * len(levels)))
        # Odometers carry at laps base^k. Digits fire in the first few laps, and in those after a carry.
        carries = [base ** rng.randrange(room + 1) for _ in range(share)]
        positions += [carry * size - 1 for carry in carries]
        for port, carry in zip(rng.sample(ports, min(share, len(ports))), carries, strict=False):
            positions += [port, (carry + rng.randrange(blocks)) * size + port]
    positions += [rng.randrange(code.period) for _ in range(count // 4)]
    return list(dict.fromkeys(position % code.period for position in positions))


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
