"""seedsearch encode: print the word at each position."""

from argparse import ArgumentParser, Namespace

from ...commands.encode import encode
from ..numbers import big_integer
from ..reading import add_source, code_of
from ..streams import answer_each

EXAMPLE = "encode p7 0 1000 10^5"


def add_flags(parser: ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("items", nargs="*", metavar="POSITION", help="with none, lines of standard input")


def run(options: Namespace) -> int:
    code = code_of(options)
    return answer_each(options, lambda text: encode(code, big_integer(text)))
