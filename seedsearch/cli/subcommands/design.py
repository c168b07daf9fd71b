"""seedsearch design: find a code of exactly K positions."""

from argparse import ArgumentParser, Namespace

import seedsearch

from ..making import add_making, check_out, effort, save_and_report
from ..numbers import big_integer

EXAMPLE = "design --positions 360 --out disk.json"


def add_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--positions", type=big_integer, required=True, metavar="K", help="the number of words")
    parser.add_argument("--heads", type=int, metavar="N", help="by default the fewest that can be found")
    parser.add_argument("--levels", type=int, default=2, metavar="M", help="the levels that a head tells apart (2)")
    add_making(parser, "the code file; by default code-mM-nN-kK.json", timeout=60)


def run(options: Namespace) -> int:
    check_out(options)
    result = seedsearch.design(options.positions, options.heads, options.levels, **effort(options))
    name = f"code-m{options.levels}-n{result.report.n}-k{options.positions}.json"
    return save_and_report(options, result, f"Found a circuit of {result.route}", name)
