"""A decoder's source, from its constants and its tables."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass

import numpy as np

from ..templates import filled
from .tables import block_shape

_BYTES_PER_LINE = 22
_INDENT = "    "


@dataclass(frozen=True)
class Stated:
    """All that a decoder holds but for its long tables. `heads` and `order` go by the places of the reading."""

    name: str
    m: int
    n: int
    period: int
    heads: Sequence[int]
    order: Sequence[int]
    span: int = 0
    spread: int = 1
    fingerprint: str = ""
    invert: bool = False
    zero: int = 0
    clockwise: bool = False


def most_on_avr(m: int, n: int) -> int:
    """The most positions for which every table builds on AVR, where an array and an int end at 32,767."""
    if 8 * block_shape(m, n, period=1)[0] > 32_767:
        # One group of blocks is too long already.
        return 0
    # A sorted position takes two bytes, and a table is padded to an even count. Wide cells take two bytes as well, and
    # then all the tables must still fit in 64 KB.
    return 16_382 if m <= 2**8 else 12_000


def c_text(constants: Stated, tables: Mapping[str, list[int]], remarks: list[str]) -> str:
    """The name must be an identifier. `tables` has "track", "sorted" and "blocks"."""
    name, m, n, period = constants.name, constants.m, constants.n, constants.period
    block, groups = block_shape(m, n, period)
    values = {
        **asdict(constants),
        **{table: _initialiser(entries) for table, entries in tables.items()},
        "NAME": name.upper(),
        "remarks": textwrap.indent("\n".join(remarks), " * "),
        "heads": _initialiser(constants.heads),
        "order_in_macro": _initialiser(constants.order).replace("\n", " \\\n"),
        "invert": int(constants.invert),
        "clockwise": int(constants.clockwise),
        "block": block,
        "groups": groups,
        "symbol": "uint8_t" if m <= 2**8 else "uint16_t",
        "index": "uint16_t" if period <= 2**16 else "uint32_t",
        # Sixteen bits, if they are enough, are much faster on a small chip.
        "count": "unsigned" if 2 * period + 2 * m * n < 2**16 else "uint32_t",
        "reading": "uint32_t" if n <= 32 else "uint64_t",
        "most_on_avr": most_on_avr(m, n),
    }
    if m > 2:
        bits = ""
    elif n > 64:
        bits = f"\n/* No function here takes the heads as bits, since {n} do not fit in one integer. */\n"
    else:
        bits = filled("decoders/bits.h", **values)
    return filled("decoders/header.h", bits=bits, **values)


def python_text(constants: Stated, tables: Mapping[str, list[int]], remarks: list[str]) -> str:
    """The name may be any text. `tables` has "track" and "sorted"."""
    digits, position_bytes = python_widths(constants.m, constants.period)
    levels = [f"{level:0{digits}}" for level in range(constants.m)]
    values = {
        **asdict(constants),
        "name": ascii(constants.name),
        "remarks": "\n".join(remarks),
        "heads": _initialiser(constants.heads) + ",",
        "order": _initialiser(constants.order) + ",",
        "digits": digits,
        "track": "".join([levels[level] for level in tables["track"]]),
        "position_bytes": position_bytes,
        "sorted": _bytes_literal(tables["sorted"], position_bytes),
    }
    return filled("decoders/module.py", **values)


def python_widths(m: int, period: int) -> tuple[int, int]:
    """The decimal digits of a cell, and the bytes of a position."""
    return len(str(m - 1)), ((period - 1).bit_length() + 7) // 8


def _initialiser(values: Sequence[int]) -> str:
    # textwrap.wrap would do, but it takes seconds on a million values.
    lines = re.findall(r"\S.{0,94}(?:,|$)", ", ".join(["%d"] * len(values)) % tuple(values))
    return "\n".join([_INDENT + line for line in lines])


def _bytes_literal(values: list[int], width: int) -> str:
    """Lines of source that hold each value in `width` bytes, the highest first."""
    data = np.array(values, ">u8").view(np.uint8).reshape(-1, 8)[:, -width:].tobytes()
    pieces = (data[start : start + _BYTES_PER_LINE] for start in range(0, len(data), _BYTES_PER_LINE))
    escaped = ("\\x" + piece.hex(" ").replace(" ", "\\x") for piece in pieces)
    return "\n".join(f'{_INDENT}b"{line}"' for line in escaped)
