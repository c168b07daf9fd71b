"""What encode, decode, words and track share: they print as they go."""

import io
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from typing import cast

from constructions import SingleTrackCode
from constructions.integers import brief

from ..files.paths import naming
from ..files.text import encoding_of, excerpt
from .numbers import big_integer
from .reading import code_of

_LONGEST_UNCOUNTED = 10**9


def add_range(parser: ArgumentParser) -> None:
    parser.add_argument("--start", type=big_integer, default=0, metavar="I", help="the first position (0)")
    parser.add_argument("--count", type=big_integer, metavar="K", help="by default to the last position")


def streamed_code_of(options: Namespace) -> SingleTrackCode:
    code = code_of(options)
    if options.count is None and code.period - options.start > _LONGEST_UNCOUNTED:
        raise ValueError(
            f"this code has {brief(code.period)} positions, too many to print; say how many you want, as in "
            f"`seedsearch {options.command} {options.file} --count 100`"
        )
    return code


def answer_each(options: Namespace, answer: Callable[[str], str]) -> int:
    for place, text in [("", item) for item in options.items] or _input_lines():
        with naming(place + excerpt(text)):
            print(answer(text), end="", flush=True)
    return 0


def _input_lines() -> Iterator[tuple[str, str]]:
    if sys.stdin is None:
        raise ValueError("there is no standard input; give the positions or words as arguments")
    stream = cast(io.BufferedReader, sys.stdin.buffer)
    for number, line in enumerate(io.TextIOWrapper(stream, encoding_of(stream.peek(4)), "replace"), start=1):
        if text := line.partition("#")[0].strip():
            yield f"line {number}, ", text
