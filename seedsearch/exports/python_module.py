"""A decoder as one Python module with no imports, for MicroPython and CPython."""

import textwrap

from constructions import SingleTrackCode
from constructions.integers import Array

from .decoding import sorted_positions
from .settings import Settings
from .templates import filled

_BYTES_PER_LINE = 22
_INDENT = "    "


def module_text(code: SingleTrackCode, settings: Settings) -> str:
    digits = len(str(code.m - 1))
    order_width = ((code.period - 1).bit_length() + 7) // 8
    heads = " ".join(f"{head}," for head in code.heads)
    return filled(
        "python_module.py",
        name=ascii(settings.title),
        m=code.m,
        n=code.n,
        period=code.period,
        heads=textwrap.indent(textwrap.fill(heads, 90), _INDENT),
        digits=digits,
        track="".join(f"{level:0{digits}}" for level in code.track().tolist()),
        order_width=order_width,
        order=_bytes_literal(sorted_positions(code), order_width),
    )


def _bytes_literal(values: Array, width: int) -> str:
    """Lines of source that hold each value in `width` bytes, the highest first."""
    data = b"".join(value.to_bytes(width, "big") for value in values.tolist())
    pieces = (data[start : start + _BYTES_PER_LINE] for start in range(0, len(data), _BYTES_PER_LINE))
    escaped = ("".join(f"\\x{byte:02x}" for byte in piece) for piece in pieces)
    return "\n".join(f'{_INDENT}b"{line}"' for line in escaped)
