"""The flags that say how to read a file, for every command that reads one."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace

import seedsearch
from constructions import SingleTrackCode, TrackCode

from .flags import FILE_HELP
from .printing import remark


def add_source(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=FILE_HELP)
    hints = parser.add_argument_group("reading a file from elsewhere")
    hints.add_argument("--m", "--levels", type=int, help="the alphabet size; with --n, the lines are a seed's rows")
    hints.add_argument("--n", type=int, help="the length of a word")
    hints.add_argument("--heads", type=_heads, help="the file is a track: a count of heads, or offsets as 0,6,12")
    hints.add_argument("--bits", type=int, metavar="N", help="the words are decimal numbers of N bits")
    hints.add_argument("--layout", choices=("words", "coordinates"), help="what each line is")


def _heads(text: str) -> int | list[int]:
    parts = re.split(r"[\s,;]+", text.strip("[]() ,"))
    if not all(re.fullmatch("-?[0-9]{1,18}", part) for part in parts):
        raise ArgumentTypeError(f"{text!r} is neither a count nor a list of offsets such as 0,6,12")
    return int(parts[0]) if len(parts) == 1 else list(map(int, parts))


def hints_of(options: Namespace) -> seedsearch.Hints:
    return seedsearch.Hints(m=options.m, n=options.n, heads=options.heads, bits=options.bits, layout=options.layout)


def code_of(options: Namespace) -> SingleTrackCode:
    code = seedsearch.load_code(options.file, hints_of(options))
    if isinstance(options.heads, int) and isinstance(code, TrackCode):
        offsets = ",".join(map(str, code.heads))
        remark(f"taking the heads in the order {offsets}; if yours are wired otherwise, give --heads their offsets")
    return code
