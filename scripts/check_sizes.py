"""Build, save and verify every admissible size in a range, and random ones up to the limits.

Codes of up to 10^7 words are enumerated in full. The others are proved and sampled.
"""

import argparse
import random
import sys
import tempfile
import time
from pathlib import Path

from tqdm import tqdm

import seedsearch
from constructions import is_admissible
from constructions.words import MAX_ALPHABET, MAX_LENGTH


def admissible_lengths(m: int, max_n: int) -> list[int]:
    return [n for n in range(1, max_n + 1) if is_admissible(m, n)]


def random_size(rng: random.Random) -> tuple[int, int]:
    """Any alphabet size, and then any of its lengths from 2 up."""
    m = rng.randint(3, MAX_ALPHABET)
    return m, rng.choice(admissible_lengths(m, MAX_LENGTH)[1:])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-m", type=int, default=130, help="the largest alphabet of the range (130)")
    parser.add_argument("--max-n", type=int, default=100, help="the greatest length of the range (100)")
    parser.add_argument("--sample", type=int, metavar="K", help="take only K sizes of the range, at random")
    parser.add_argument("--random", type=int, default=500, metavar="K", help="sizes up to the limits (500)")
    parser.add_argument("--random-seed", type=int, default=0, metavar="K")
    options = parser.parse_args()

    rng = random.Random(options.random_seed)
    in_range = [(m, n) for m in range(3, options.max_m + 1) for n in admissible_lengths(m, options.max_n)]
    if options.sample is not None:
        in_range = rng.sample(in_range, min(options.sample, len(in_range)))
    at_random: set[tuple[int, int]] = set()
    while len(at_random) < options.random:
        at_random |= {random_size(rng)} - set(in_range)

    seconds, enumerated = {}, []
    with tempfile.TemporaryDirectory() as scratch:
        for m, n in tqdm([*in_range, *sorted(at_random)], disable=None):
            started = time.monotonic()
            report = seedsearch.verify(seedsearch.build(m=m, n=n).save(Path(scratch, "code.json"), force=True))
            seconds[m, n] = time.monotonic() - started
            if not report.full or (report.m, report.n) != (m, n):
                print(f"INVALID: ({m}, {n}): {report.problem}")
                return 1
            if report.evidence[-1].startswith("enumerated"):
                enumerated.append(report.period)
    slowest = max(seconds, key=lambda size: seconds[size])
    print(f"VALID: all {len(in_range):,} sizes from the range, and {len(at_random):,} more up to the limits")
    print(f"enumerated: {len(enumerated):,} codes, with {sum(enumerated):,} words in all")
    print(f"proved and sampled: the other {len(seconds) - len(enumerated):,}")
    print(f"slowest to build and verify: {slowest}, in {seconds[slowest]:.1f} s")
    return 0


if __name__ == "__main__":
    sys.exit(main())
