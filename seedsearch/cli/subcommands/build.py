"""seedsearch build: make a code of all m^n words, by lifting a seed."""

from argparse import ArgumentParser, Namespace

import seedsearch

from ..flags import FILE_HELP, add_json, add_out, add_size
from ..making import check_out, effort, save_and_report

EXAMPLE = "build --p 7 --t 3 --out code.json"


def add_flags(parser: ArgumentParser) -> None:
    add_size(parser)
    parser.add_argument("--t", type=int, help="the length is the alphabet size to the power T")
    parser.add_argument("--from", dest="seed", metavar="SEED", help=f"the seed to lift: {FILE_HELP}")
    add_out(parser, "the code file; by default code-mM-nN.json")
    add_json(parser)
    parser.add_argument("--timeout", type=float, metavar="S", help="has no effect, as nothing is searched")
    parser.add_argument("--random-seed", type=int, default=0, metavar="SEED", help="has no effect either")


def run(options: Namespace) -> int:
    check_out(options)
    result = seedsearch.build(options.p, options.t, m=options.m, n=options.n, seed=options.seed, **effort(options))
    return save_and_report(
        options, result, f"Route: {result.route}", f"code-m{result.report.m}-n{result.report.n}.json"
    )
