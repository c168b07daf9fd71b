"""Expand a tower certificate and check every row from the definitions. For p = 11 that is 2,357,947,691 rows.

This tests the proof behind the certificate checker, and uses none of it: the rows are taken as given, and
each one's SDS is ticked off in a bitmap. It is too slow for CI at p = 11.
"""

import argparse
import sys
import time

import numpy as np
from tqdm import tqdm

import seedsearch
from constructions import Arrangement
from constructions.integers import Array

CHUNK = 2**17
MAX_ROWS = 2**33


def sds_numbers(columns: Array, p: int) -> Array:
    """A number below p^(p-2) that depends only on each word's SDS.

    T adds 1 to the symbol sum, and T^p adds 1 to every symbol. So each SDS has exactly one word with sum
    0 and first symbol 0, and the next p - 2 symbols of that word name it.
    """
    turns = -columns.sum(axis=0, dtype=np.int16) % p
    numbers = np.empty(columns.shape[1], np.int64)
    for turn in range(p):
        chosen = np.flatnonzero(turns == turn)
        words = columns.take(chosen, axis=1)
        words = np.vstack((words[turn:], words[:turn] + 1))
        number = np.zeros(len(chosen), np.int64)
        for symbols in words[1:-1]:
            raised = symbols + p - words[0]
            number = number * p + (raised - raised // p * p)
        numbers[chosen] = number
    return numbers


def first_problem(seed: Arrangement) -> str | None:
    p, size = seed.m, seed.m ** (seed.m - 2)
    seen, changed = np.zeros(-(-size // 8), np.uint8), np.zeros(p, bool)
    first = last = seed.rows(0, 1)[0]
    with tqdm(total=size, unit="rows", unit_scale=True, disable=None) as bar:
        # Chunks overlap by a row, so that every step is inside one.
        for start in range(0, size - 1, CHUNK):
            columns = np.ascontiguousarray(seed.rows(start, min(CHUNK + 1, size - start)).T)
            steps = columns[:, 1:] != columns[:, :-1]
            if columns.max() >= p or (columns[:, 0] != last).any() or (steps.sum(axis=0, dtype=np.uint8) != 1).any():
                return f"a step among the rows from {start:,} on is not Gray"
            changed |= steps.any(axis=1)
            numbers = sds_numbers(columns, p)
            np.bitwise_or.at(seen, numbers >> 3, np.uint8(1) << (numbers & 7).astype(np.uint8))
            last = columns[:, -1]
            bar.update(steps.shape[1])
    # There are as many rows as SDSs, so if every SDS was met, each was met once.
    met = int(np.bitwise_count(seen).sum())
    rules = {
        f"the rows meet {met:,} of the {size:,} SDSs": met == size == seed.size,
        "closing shift 1 fails": np.count_nonzero(last != np.append(first[1:], (first[0] + 1) % p)) == 1,
        "P1 fails": np.count_nonzero(last != first) == 1,
        "P2 fails": changed.all(),
    }
    return next((problem for problem, holds in rules.items() if not holds), None)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("certificate", nargs="?", default="p11")
    seed, started = seedsearch.load(parser.parse_args().certificate), time.monotonic()
    if seed.m != seed.n or seed.size > MAX_ROWS:
        parser.error("give a certificate for p = 5, 7 or 11")
    if problem := first_problem(seed):
        print(f"INVALID: {problem}")
        return 1
    print(f"VALID: enumerated all {seed.size:,} rows in {time.monotonic() - started:.0f} s")
    print("each SDS once, every step Gray, closing shift 1, P1 and P2")
    return 0


if __name__ == "__main__":
    sys.exit(main())
