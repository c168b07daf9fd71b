"""The C and Python decoders that `export` writes, read back from their tables. Their functions are not checked."""

import re
from contextlib import suppress
from dataclasses import dataclass

from constructions import TrackCode

from ..exports.decoding import sorted_positions
from .contents import Track
from .trackfile import read_track_file

_C_SIGNATURE = re.compile(r"\s*/\* A single-track Gray code, written by seedsearch\.")
_NUMBERS = r"[0-9,\s]++"


@dataclass(frozen=True)
class Decoder:
    """`order` is the table in which the decoder searches: the positions, sorted by their words."""

    track: Track
    order: list[int]


def read_decoder(text: str) -> Decoder | None:
    """None if the text is no exported decoder, or if its tables are no longer written as they were."""
    with suppress(LookupError):
        if _C_SIGNATURE.match(text):
            return _from_c(text)
        if "_DIGITS_PER_CELL" in text:
            return _from_python(text)
    return None


def require_sorted(decoder: Decoder) -> None:
    """A valid track beside a damaged table would still decode wrongly."""
    track = decoder.track
    if sorted_positions(TrackCode(track.cells, track.heads, track.m)).tolist() != decoder.order:
        raise ValueError(
            "the track of this decoder is a valid code, but its table of sorted positions does not match it, "
            "so it would decode wrongly; export it again"
        )


def _from_c(text: str) -> Decoder:
    def constant(name: str) -> int:
        return int(_only(rf"#define \w+_{name} +([0-9]{{1,9}})L? *$", text))

    def table(name: str) -> list[int]:
        return _numbers(_only(rf"static const \w+ \w+_{name}\[\w+\][ \w]*= \{{({_NUMBERS})\}};", text))

    sizes = {"m": constant("LEVELS"), "n": constant("HEADS"), "period": constant("POSITIONS")}
    return Decoder(read_track_file({**sizes, "track": table("track"), "heads": table("heads")}), table("sorted"))


def _from_python(text: str) -> Decoder:
    def constant(name: str) -> int:
        return int(_only(rf"{name} = ([1-9][0-9]{{0,8}}) *$", text))

    digits = _only(r'_TRACK = b"([0-9]++)" *$', text)
    cells = _split_numbers(digits, constant("_DIGITS_PER_CELL"), base=10)
    heads = _numbers(_only(rf"HEADS_AT = \(({_NUMBERS})\) *$", text))
    escapes = _only(r'_SORTED = \(((?:\s*+b"(?:\\x[0-9a-f]{2})++")++)\s*\) *$', text)
    order = _split_numbers("".join(re.findall(r"\\x(..)", escapes)), 2 * constant("_BYTES_PER_POSITION"), base=16)
    sizes = {"m": constant("LEVELS"), "n": constant("HEADS"), "period": constant("POSITIONS")}
    return Decoder(read_track_file({**sizes, "track": cells, "heads": heads}), order)


def _only(pattern: str, text: str) -> str:
    """The group of the one statement that matches from the start of a line."""
    found: list[str] = re.findall(rf"(?m)^ *{pattern}", text)
    if len(found) != 1:
        raise LookupError(pattern)
    return found[0]


def _numbers(text: str) -> list[int]:
    return [int(number) for number in text.replace(",", " ").split()]


def _split_numbers(digits: str, width: int, base: int) -> list[int]:
    return [int(digits[start : start + width], base) for start in range(0, len(digits), width)]
