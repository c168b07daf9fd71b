"""Check a tower certificate: python certificate.py FILE

This file needs only the standard library, and can be copied out and run alone. It prints one line, and
exits with 0 if the certificate describes a seed, 1 if it does not, and 2 if it cannot be read.
docs/tower.md gives the format, and proves that the numbered checks below are enough.

T(x) = (x1, ..., x(p-1), x0 + 1). G_j is the group of maps x -> T^s x + v with 0 <= s < p whose v has its
last j finite differences equal to 0. Such a map is held as (s, w): rotate left by s, then add w.
"""

import json
import re
import sys
from bisect import bisect_right
from itertools import pairwise
from pathlib import Path
from typing import Any

MAX_PRIME = 251

Word = list[int]
Map = tuple[int, Word]
Piece = tuple[int, int, int, int]


class InvalidError(Exception):
    """The certificate is well formed, but does not describe a seed."""


def require(holds: bool, rule: str, error: type[Exception] = InvalidError) -> None:
    if not holds:
        raise error(rule)


def parse(data: Any) -> tuple[list[tuple[int, int]], list[list[Piece]], list[int]]:
    """Check 1, but for the ground nodes. Returns the ground moves, the floors and the changes."""

    def listed(value: Any, name: str, length: int | None = None) -> list[Any]:
        holds = type(value) is list and length in (None, len(value))
        require(holds, f"{name} must be a list" + f" of {length} items" * bool(length), ValueError)
        return list(value)

    def row(value: Any) -> int:
        holds = type(value) is str and re.fullmatch("[0-9]{1,700}", value) is not None
        require(holds, "a row number must be a string of at most 700 decimal digits", ValueError)
        return int(value)

    def move(coordinate: Any, delta: Any) -> tuple[int, int]:
        require(type(coordinate) is type(delta) is int, "a coordinate and a delta must be integers", ValueError)
        require(0 <= coordinate < p and 0 < delta < p, f"coordinates must be 0 to {p - 1}, deltas 1 to {p - 1}")
        return coordinate, delta

    def piece(first: Any, last: Any, coordinate: Any, delta: Any) -> Piece:
        return row(first), row(last), *move(coordinate, delta)

    require(type(data) is dict and data.get("format") == "tower", '"format" must be "tower"', ValueError)
    version, p = data.get("version"), data.get("p")
    require(type(version) is int and version == 1, 'this checker reads only "version" 1', ValueError)
    require(type(p) is int and p <= MAX_PRIME, f'"p" must be an integer, and the limit is {MAX_PRIME}', ValueError)
    require(p > 3 and all(p % divisor for divisor in range(2, p)), "p must be a prime above 3")
    return (
        [move(*listed(item, "a ground move", 2)) for item in listed(data.get("ground"), '"ground"', p)],
        [
            [piece(*listed(item, "a piece", 4)) for item in listed(floor, "a floor")]
            for floor in listed(data.get("floors"), '"floors"', p - 3)
        ],
        [row(item) for item in listed(data.get("changes"), '"changes"', p)],
    )


def between(source: Word, target: Word) -> Map:
    """The one map of G_1 that takes `source` to `target`."""
    p = len(source)
    s = (sum(target) - sum(source)) % p
    return s, [(b - a) % p for a, b in zip(source[s:] + source[:s], target, strict=True)]


def apply(maps: list[Map], word: Word) -> Word:
    """The word under the product of the maps, of which the last acts first."""
    p, turn, terms = len(word), 0, []
    for s, w in [*maps, (0, word)]:
        terms.append(w[turn:] + w[:turn])
        turn = (turn + s) % p
    return [sum(symbols) % p for symbols in zip(*terms, strict=True)]


def depth(g: Map) -> int:
    """The largest j for which the map is in G_j: p, less the rounds of differences that make v vanish."""
    s, w = g
    p = len(w)
    v = w[: p - s] + [symbol - 1 for symbol in w[p - s :]]
    j = p
    while any(symbol % p for symbol in v):
        v, j = [(b - a) % p for a, b in pairwise(v)], j - 1
    return j


def step(word: Word, coordinate: int, delta: int) -> Word:
    return [*word[:coordinate], (word[coordinate] + delta) % len(word), *word[coordinate + 1 :]]


def check(data: Any) -> int:
    """Return p if the certificate describes a seed. Otherwise raise InvalidError, or ValueError."""
    ground_moves, floors, changes = parse(data)
    p = len(ground_moves)
    zero = [0] * p
    # For each floor from 3 up: the powers of g, the row at which each piece starts, and the pieces.
    built: list[tuple[list[Map], list[int], list[tuple[int, int, Map]]]] = []

    def cover_row(index: int, powers: list[Map], floor: int) -> Word:
        copy, index = divmod(index, p ** (floor - 2))
        return apply([powers[copy]], tour_row(index, floor - 1))

    def tour_row(index: int, floor: int) -> Word:
        maps, size = [], p ** (floor - 1)
        for powers, starts, pieces in reversed(built[: floor - 2]):
            number = bisect_right(starts, index) - 1
            first, direction, piece_map = pieces[number]
            size //= p
            copy, index = divmod(first + direction * (index - starts[number]), size)
            maps += [piece_map, powers[copy]]
        return apply(maps, ground[index])

    ground, end = [], zero
    for move in ground_moves:
        ground.append(end)
        end = step(end, *move)
    # Shifted to have symbol sum 0, two words share a node of floor 2 just when their sums of i * x_i agree.
    nodes = {(sum(i * a for i, a in enumerate(x)) + sum(x) * (sum(x) + 1) // 2) % p for x in ground}
    require(len(nodes) == p, "check 1: the ground rows must lie in p different nodes of floor 2")

    for floor, listed_pieces in enumerate(floors, start=3):
        g = between(zero, end)
        require(depth(g) == floor - 1, f"check 2: the tour of floor {floor - 1} must close with nonzero voltage")
        powers, image = [], zero
        for _ in range(p):
            powers.append(between(zero, image))
            image = apply([g], image)

        tiles = sorted((min(piece[:2]), max(piece[:2]) + 1) for piece in listed_pieces)
        tiled = [low for low, _ in tiles] + [p ** (floor - 1)] == [0] + [high for _, high in tiles]
        require(tiled, f"check 3: the pieces of floor {floor} must tile its cover")
        starts, pieces, end = [0], [], zero
        for number, (first, last, coordinate, delta) in enumerate(listed_pieces):
            piece_map = between(cover_row(first, powers, floor), end)
            require(
                depth(piece_map) >= floor,
                f"check 3: piece {number} of floor {floor} starts in the wrong node",
            )
            pieces.append((first, 1 if first <= last else -1, piece_map))
            starts.append(starts[-1] + abs(last - first) + 1)
            end = step(apply([piece_map], cover_row(last, powers, floor)), coordinate, delta)
        built.append((powers, starts, pieces))

    last_index = p ** (p - 2) - 1
    last_row = tour_row(last_index, p - 1)
    require(end == zero, "check 4: the top tour must end at 0...0 (P1)")
    require(last_row[:-1] == zero[:-1] and last_row[-1] > 1, "check 4: the last row must be 0...0c with c > 1")
    for coordinate, index in enumerate(changes):
        changed = index < last_index and tour_row(index, p - 1)[coordinate] != tour_row(index + 1, p - 1)[coordinate]
        require(changed, f"check 4: the step named for coordinate {coordinate} must change it (P2)")
    return p


def main(arguments: list[str]) -> int:
    try:
        require(len(arguments) == 1, "usage: python certificate.py FILE", ValueError)
        p = check(json.loads(Path(arguments[0]).read_bytes()))
    except InvalidError as error:
        print(f"INVALID: {error}")
        return 1
    except (OSError, ValueError, RecursionError) as error:
        print(f"UNREADABLE: {error}")
        return 2
    print(f"VALID: a seed for p = {p}, with {p}^{p - 2} rows and closing shift 1")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
