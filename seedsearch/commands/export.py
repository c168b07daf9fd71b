"""Export a code, after checking it."""

from importlib import import_module

from constructions import Arrangement, Code, SingleTrackCode
from constructions.integers import brief

from .. import exports
from ..exports.settings import Settings
from ..files.paths import PathLike
from ..loading import load_code
from ..results import Result, checked


def export(
    source: PathLike | Arrangement | SingleTrackCode | Result,
    format: str,
    *,
    name: str = "",
    diameter: float = 100.0,
    track_width: float | None = None,
    bore: float | None = None,
    rim: float | None = None,
) -> str:
    """Write a code in a form that another tool takes: a decoder, a drawing of the disk, or a list.

    Args:
        source: A code, an arrangement or a result; or a file that holds one; or a shipped seed's name, such as "p5".
        format: One of these.
            "c": a C99 header with a decoder, whose tables stay in flash on AVR.
            "python": a module with a decoder, for MicroPython and CPython.
            "svg": the disk at full size, to print.
            "dxf": the disk as closed outlines, for a laser cutter or CAD.
            "html": a page on which the disk turns under its heads.
            "csv": the position and the word on each line.
            "json": the track and the offsets of the heads.
            "text", "latex": a table of SDSs, as the paper lays it out.
        name: The title of a drawing, and the prefix of the names in C.
        diameter: The diameter of the disk. This and the other lengths are in millimetres.
        track_width: The width of the track, which is at the edge of the disk. By default, a tenth of the diameter.
        bore: The diameter of the hole, or 0 for none. By default, a tenth of the diameter.
        rim: For "dxf", the outer part of the track that is left uncut. By default, a quarter of its width.

    Returns:
        The text of the file, to be saved as UTF-8.

    Raises:
        ValueError: The format is unknown or cannot hold this code, or the lengths do not make a disk.
        PremiseError: The independent checker refuses the code. This is a ValueError too.
        OSError: The file cannot be read.

    Example:
        >>> import seedsearch
        >>> wheel = seedsearch.design(30)
        >>> header = seedsearch.export(wheel, "c", name="wheel")
        >>> "int32_t wheel_decode_bits(uint32_t reading)" in header
        True
        >>> seedsearch.export("m4", "csv").splitlines()[:2]
        ['position,head0,head1,head2,head3', '0,0,0,1,1']
    """
    if format not in exports.FORMATS:
        raise ValueError(f"the format must be one of {', '.join(exports.FORMATS)}, not {format!r}")
    writer, _, max_positions = exports.FORMATS[format]
    code = _code_of(source)
    if code.period > max_positions:
        raise ValueError(
            f"the {format} format has a limit of {max_positions:,} positions, and this code has "
            f"{brief(code.period)}; words and track print any part of it"
        )
    checked(code)
    module, _, function = writer.partition(".")
    write = getattr(import_module(f"{exports.__name__}.{module}"), function)
    return write(code, Settings(name, diameter, track_width, bore, rim))


def _code_of(source: PathLike | Arrangement | SingleTrackCode | Result) -> SingleTrackCode:
    if isinstance(source, Result):
        return source.code
    if isinstance(source, Arrangement):
        return Code(source)
    return source if isinstance(source, SingleTrackCode) else load_code(source)
