"""seedsearch words: print the words, one a line."""

import sys
from argparse import ArgumentParser, Namespace

from ...commands.words import words
from ..reading import add_source
from ..streams import add_range, streamed_code_of

EXAMPLE = "words p7 --start 1000 --count 5"


def add_flags(parser: ArgumentParser) -> None:
    add_source(parser)
    add_range(parser)


def run(options: Namespace) -> int:
    sys.stdout.writelines(words(streamed_code_of(options), options.start, options.count))
    return 0
