"""Export a code, after checking it."""

from collections.abc import Iterator
from typing import Literal

from constructions import Arrangement, Code, SingleTrackCode
from constructions.integers import brief

from ..exports.c_header import c_chunks
from ..exports.disk import Disk, svg_chunks
from ..exports.listings import csv_chunks, json_chunks
from ..exports.paper_table import layout_chunks
from ..files.paths import PathLike
from ..loading import load_code
from ..results import checked

Format = Literal["csv", "json", "c", "svg", "text", "latex"]

MAX_POSITIONS = {"csv": 10**7, "json": 10**7, "c": 2**20, "svg": 10**5, "text": 10**6, "latex": 10**6}
MAX_SHADES = 256


def export(
    source: PathLike | Arrangement | SingleTrackCode,
    format: Format,
    *,
    name: str = "",
    diameter: float = 100.0,
    track_width: float | None = None,
    bore: float | None = None,
) -> str:
    """The text of the words (csv), the track and heads (json), a decoder (c) or the disk (svg).

    "text" and "latex" lay out a table of SDSs as the paper does. `name` titles the disk, and starts the C
    identifiers. Lengths are in millimetres; the track's width and the bore default to a tenth of the diameter.
    """
    if format not in MAX_POSITIONS:
        raise ValueError(f"the format must be one of {', '.join(MAX_POSITIONS)}, not {format!r}")
    if isinstance(source, Arrangement):
        source = Code(source)
    code = source if isinstance(source, SingleTrackCode) else load_code(source)
    if code.period > MAX_POSITIONS[format]:
        raise ValueError(
            f"the {format} format has a limit of {MAX_POSITIONS[format]:,} positions, and this code has "
            f"{brief(code.period)}; words and track print any part of it"
        )
    chunks: Iterator[str]
    if format == "svg":
        if code.m > MAX_SHADES:
            raise ValueError(f"the svg format has a limit of {MAX_SHADES} levels, and this code has {code.m}")
        width, hole = (diameter / 10 if length is None else length for length in (track_width, bore))
        chunks = svg_chunks(code, name, Disk(diameter, width, hole))
    elif format in ("text", "latex"):
        if not (isinstance(code, Code) and code.arrangement.self_dual):
            raise ValueError("the paper's layout is for a table of SDSs, and this code has none; try csv")
        chunks = layout_chunks(code.arrangement, latex=format == "latex")
    else:
        chunks = c_chunks(code, name) if format == "c" else {"csv": csv_chunks, "json": json_chunks}[format](code)
    checked(code)
    return "".join(chunks)
