"""seedsearch decode: print the position of each word."""

from argparse import ArgumentParser, Namespace

from ...commands.decode import decode
from ..reading import add_source, code_of
from ..streams import answer_each

EXAMPLE = "decode p5 01000 43210"


def add_flags(parser: ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("items", nargs="*", metavar="WORD", help="with none, lines of standard input")


def run(options: Namespace) -> int:
    code = code_of(options)
    if (
        code.n > 1
        and options.items
        and all(item.isdigit() and (code.m > 10 or len(item) == 1) for item in options.items)
    ):
        raise ValueError(f"each argument is one word of {code.n} symbols; put quotes round a word that has spaces")
    return answer_each(options, lambda text: decode(code, text))
