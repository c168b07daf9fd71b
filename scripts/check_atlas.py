"""Build, save and verify each size of the atlas afresh. Codes of up to 10^7 words are enumerated in full."""

import argparse
import sys
import tempfile
import time
from pathlib import Path

from tqdm import tqdm

import seedsearch
from constructions import is_admissible


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-m", type=int, default=36)
    parser.add_argument("--max-n", type=int, default=100)
    limits = parser.parse_args()
    sizes = [(m, n) for m in range(3, limits.max_m + 1) for n in range(2, limits.max_n + 1) if is_admissible(m, n)]
    times, enumerated = {}, []
    with tempfile.TemporaryDirectory() as scratch:
        for m, n in tqdm(sizes, disable=None):
            started = time.monotonic()
            report = seedsearch.verify(seedsearch.build(m=m, n=n).save(Path(scratch, f"{m}-{n}.json")))
            times[m, n] = time.monotonic() - started
            if not report.full or (report.m, report.n) != (m, n):
                print(f"INVALID: ({m}, {n}): {report.problem}")
                return 1
            if report.evidence[-1].startswith("enumerated"):
                enumerated.append(report.period)
    slowest = max(times, key=lambda size: times[size])
    print(f"VALID: all {len(sizes)} sizes")
    print(f"enumerated: {len(enumerated)} codes, with {sum(enumerated):,} words in all")
    print(f"proved and sampled: the other {len(sizes) - len(enumerated)}")
    print(f"slowest to build and verify: {slowest}, in {times[slowest]:.1f} s")
    return 0


if __name__ == "__main__":
    sys.exit(main())
