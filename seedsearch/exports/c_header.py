"""A C99 header with an encoder and a decoder, and no allocation. On AVR its tables stay in flash."""

import re
import textwrap
from collections.abc import Iterable

from constructions import SingleTrackCode

from .decoding import sorted_positions
from .settings import Settings
from .templates import filled

# On AVR an array holds at most 32,767 bytes, and pgm_read_byte reaches only the first 64 KB of flash.
_MOST_ON_AVR = {"uint8_t": 16_383, "uint16_t": 12_000}


def header_text(code: SingleTrackCode, settings: Settings) -> str:
    name = _identifier(settings.name)
    symbol = "uint8_t" if code.m <= 2**8 else "uint16_t"
    return filled(
        "c_header.h",
        name=name,
        NAME=name.upper(),
        m=code.m,
        n=code.n,
        period=code.period,
        symbol=symbol,
        index="uint16_t" if code.period <= 2**16 else "uint32_t",
        read_symbol="pgm_read_byte" if symbol == "uint8_t" else "pgm_read_word",
        most_on_avr=_MOST_ON_AVR[symbol],
        track=_initialiser(code.track().tolist()),
        heads=_initialiser(code.heads),
        order=_initialiser(sorted_positions(code).tolist()),
        decode_bits=_decode_bits(code, name),
    )


def _identifier(name: str) -> str:
    """Only letters, digits and underscores of the user's text reach the C source."""
    name = re.sub("[^a-z0-9]+", "_", name.lower()).strip("_")
    return name if name[:1].isalpha() else f"stgc_{name}".rstrip("_")


def _decode_bits(code: SingleTrackCode, name: str) -> str:
    if code.m > 2:
        return ""
    if code.n > 64:
        return f"\n/* There is no {name}_decode_bits, since {code.n} heads do not fit in one integer. */\n"
    reading = "uint32_t" if code.n <= 32 else "uint64_t"
    return filled("c_decode_bits.h", name=name, NAME=name.upper(), n=code.n, reading=reading)


def _initialiser(values: Iterable[int]) -> str:
    # textwrap.wrap would do, but it takes seconds on a million values.
    lines = re.findall(r"\S.{0,94}(?:,|$)", ", ".join(map(str, values)))
    return textwrap.indent("\n".join(lines), "    ")
