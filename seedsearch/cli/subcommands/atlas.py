"""seedsearch atlas: show which sizes can be built, and how."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from dataclasses import asdict

import seedsearch

from ..flags import add_json

EXAMPLE = "atlas --max-m 10 --max-n 30"


def add_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--max-m", type=int, default=36, metavar="M", help="the largest alphabet (36)")
    parser.add_argument("--max-n", type=int, default=100, metavar="N", help="the greatest length (100)")
    add_json(parser)


def run(options: Namespace) -> int:
    entries = seedsearch.atlas(options.max_m, options.max_n, progress=sys.stderr.isatty())
    counts = Counter(entry.status for entry in entries)
    if options.json:
        print(json.dumps({"counts": counts, "sizes": [asdict(entry) for entry in entries]}))
        return 0
    print(f"{'m':>4} {'n':>5}  {'status':<8}  route")
    for entry in entries:
        if entry.status != "impossible":
            print(f"{entry.m:>4} {entry.n:>5}  {entry.status:<8}  {entry.detail}")
    possible = ", ".join(f"{counts[status]:,} {status}" for status in ("paper", "searched", "formula", "lifted"))
    print(f"{possible}. The other {counts['impossible']:,} are impossible: n does not divide m^n, or m = 2 and n > 2.")
    return 0
