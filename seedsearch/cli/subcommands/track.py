"""seedsearch track: print the single track."""

import sys
from argparse import ArgumentParser, Namespace

from ...commands.track import track
from ..reading import add_source
from ..streams import add_range, streamed_code_of

EXAMPLE = "track p7 --count 60"


def add_flags(parser: ArgumentParser) -> None:
    add_source(parser)
    add_range(parser)


def run(options: Namespace) -> int:
    sys.stdout.writelines(track(streamed_code_of(options), options.start, options.count))
    return 0
