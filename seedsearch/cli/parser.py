"""The commands and their flags."""

import argparse
import re
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from .numbers import big_integer

_EXITS = "exit codes: 0 done or valid, 1 a definite no, 2 bad call or file, 3 no answer, 130 interrupted"
_FILE = "a file, or the name of a shipped seed such as p7"


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # Abbreviated flags would stop working whenever a flag was added.
        super().__init__(allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter, **settings)

    def error(self, message: str) -> NoReturn:
        if self.prog.endswith("search search") and re.search(r"arguments:.*--(t|from)\b", message):
            message += ", which `seedsearch build` takes"
        self.exit(2, f"seedsearch: {message}; see `{self.prog} --help`\n")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any) -> None:
        print("seedsearch", import_module("importlib.metadata").version("seedsearch"))
        parser.exit()


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="seedsearch",
        description="Find, check, lift and use single-track Gray codes. With no command, it searches.",
        epilog=f"example:\n  seedsearch --p 7 --timeout 3600\n\n{_EXITS}",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    parsers = {}

    def command(name: str, summary: str, example: str) -> argparse.ArgumentParser:
        epilog = f"example:\n  seedsearch {example}\n\n{_EXITS}"
        parsers[name] = commands.add_parser(name, help=summary, description=summary, epilog=epilog)
        return parsers[name]

    search = command("search", "find a seed, check it and save it", "--p 7 --timeout 3600")
    _add_size(search)
    search.add_argument("--method", choices=("auto", "tower", "whole"), default="auto", help="auto picks the quicker")
    _add_making(search, "a table (.txt) or a certificate (.json); by default seed-pP.txt or .json")

    verify = command("verify", "check a seed, a certificate, a code file or anyone's code", "verify p5 --solver")
    _add_source(verify)
    verify.add_argument("--solver", action="store_true", help="also have the CP-SAT model judge the table")
    verify.add_argument(
        "--enumerate-up-to",
        type=big_integer,
        default=10**7,
        metavar="WORDS",
        help="for towers and lifts (10^7)",
    )
    _add_json(verify)

    appendix = command("appendix", "rebuild and check the paper's two seeds", "appendix --out paper-seeds")
    appendix.add_argument("seed", nargs="?", metavar="SEED", help="print this small seed instead of the paper's")
    appendix.add_argument("--print", choices=("text", "latex"), help="print the rows as the paper lays them out")
    _add_out(appendix, "a folder for p3.txt and p5.txt", metavar="DIR")

    build = command("build", "lift a seed to a code of all m^n words", "build --p 7 --t 3 --out code.json")
    _add_size(build)
    build.add_argument("--t", type=int, help="the length is the alphabet size to the power T")
    build.add_argument("--from", dest="seed", metavar="SEED", help=f"the seed to lift: {_FILE}")
    _add_making(build, "the code file; by default code-mM-nN.json")

    design = command("design", "find a code of exactly K positions", "design --positions 360 --out disk.json")
    design.add_argument("--positions", type=big_integer, required=True, metavar="K", help="the number of words")
    design.add_argument("--heads", type=int, metavar="N", help="by default the fewest that can be found")
    design.add_argument("--levels", type=int, default=2, metavar="M", help="the levels that a head tells apart (2)")
    _add_making(design, "the code file; by default code-mM-nN-kK.json", timeout=60)

    encode = command("encode", "print the word at each position", "encode p7 0 1000 10^5")
    decode = command("decode", "print the position of each word", "decode p5 01000 43210")
    for lookup, items in ((encode, "POSITION"), (decode, "WORD")):
        _add_source(lookup)
        lookup.add_argument("items", nargs="*", metavar=items, help="with none, lines of standard input")

    words = command("words", "print the words, one a line", "words p7 --start 1000 --count 5")
    track = command("track", "print the single track", "track p7 --count 60")
    for stream in (words, track):
        _add_source(stream)
        stream.add_argument("--start", type=big_integer, default=0, metavar="I", help="the first position (0)")
        stream.add_argument("--count", type=big_integer, metavar="K", help="by default to the last position")

    export = command(
        "export", "write the words, the track, a C decoder or the disk", "export m4 --format svg --out m4.svg"
    )
    _add_source(export)
    export.add_argument("--format", choices=("csv", "json", "c", "svg", "text", "latex"), help="by default from --out")
    _add_out(export, "by default standard output")
    export.add_argument("--name", default="", help="the disk's title, and the prefix of the C names (stgc)")
    export.add_argument("--diameter", type=float, default=100.0, metavar="MM", help="of the disk (100)")
    export.add_argument("--track-width", type=float, metavar="MM", help="a tenth of the diameter by default")
    export.add_argument("--bore", type=float, metavar="MM", help="the hole; a tenth of the diameter by default")

    atlas = command("atlas", "show which sizes can be built, and how", "atlas --max-m 10 --max-n 30")
    atlas.add_argument("--max-m", type=int, default=36, metavar="M", help="the largest alphabet (36)")
    atlas.add_argument("--max-n", type=int, default=100, metavar="N", help="the greatest length (100)")
    _add_json(atlas)

    if not arguments:
        parser.print_help(sys.stderr)
        parser.exit(2)
    if arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version"):
        arguments = ["search", *arguments]
    if arguments[0] not in parsers:
        return parser.parse_args(arguments)
    return parsers[arguments[0]].parse_intermixed_args(arguments[1:], argparse.Namespace(command=arguments[0]))


def _add_size(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--p", type=int, help="an odd prime alphabet size")
    parser.add_argument("--m", type=int, help="any alphabet size")
    parser.add_argument("--n", type=int, help="the length of a word")


def _add_making(parser: argparse.ArgumentParser, out: str, timeout: float | None = None) -> None:
    parser.add_argument(
        "--timeout", type=float, default=timeout, metavar="S", help=f"seconds ({timeout or 'no limit'})"
    )
    parser.add_argument("--random-seed", type=int, default=0, metavar="K", help="the same K gives the same file (0)")
    _add_out(parser, out)
    _add_json(parser)


def _add_out(parser: argparse.ArgumentParser, meaning: str, metavar: str = "FILE") -> None:
    parser.add_argument("--out", metavar=metavar, help=meaning)
    parser.add_argument("--force", action="store_true", help="replace a file that has other content")


def _add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def _add_source(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=_FILE)
    hints = parser.add_argument_group("reading a file from elsewhere")
    hints.add_argument("--m", "--levels", type=int, help="the alphabet size; with --n, the lines are a seed's rows")
    hints.add_argument("--n", type=int, help="the length of a word")
    hints.add_argument("--heads", type=_heads, help="the file is a track: a count of heads, or offsets as 0,6,12")
    hints.add_argument("--bits", type=int, metavar="N", help="the words are decimal numbers of N bits")
    hints.add_argument("--layout", choices=("words", "coordinates"), help="what each line is")


def _heads(text: str) -> int | list[int]:
    parts = re.split(r"[\s,;]+", text.strip("[]() ,"))
    if not all(re.fullmatch("-?[0-9]{1,18}", part) for part in parts):
        raise argparse.ArgumentTypeError(f"{text!r} is neither a count nor a list of offsets such as 0,6,12")
    return int(parts[0]) if len(parts) == 1 else list(map(int, parts))
