"""The formats that this program writes, each with its reader."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from seedsearch.arguments import hint
from seedsearch.codes.contents import Track
from seedsearch.codes.recipes import Recipe
from seedsearch.codes.verdicts.listings import check_listing
from seedsearch.files import codefile, trackfile
from seedsearch.files.design_line import read_design_line
from seedsearch.files.hints import Hints
from seedsearch.files.source import BLOCK_BYTES, MAX_FILE_BYTES, Source
from seedsearch.files.tables import read_table
from seedsearch.files.text import json_start, parse_json
from seedsearch.job import Job

from .found import Found


class OwnFormat(NamedTuple):
    """`looks_like` is a cheap test. `read` gives None for a text that is not ours, and refuses a damaged one."""

    looks_like: Callable[[str], bool]
    read: Callable[[str, Hints, Job], Found | None]


def read_own(source: Source, hints: Hints, job: Job) -> Found | None:
    """A long file is read whole only if it opens as one of ours does, since tracks and lists can be far longer."""
    if source.size > MAX_FILE_BYTES:
        return None
    start = source.text() if source.size <= BLOCK_BYTES else source.opening()
    for own in OWN_FORMATS:
        if own.looks_like(start) and (found := own.read(source.text(), hints, job)):
            return found
    return None


def stated_extras(source: Source) -> dict[str, Any]:
    """What a file says that its code was designed for, however it was edited and whichever reader took its words."""
    opening = source.opening()
    if json_start(opening) is None:
        return read_design_line(opening)
    text = source.text()
    return trackfile.track_extras(parse_json(text) or {}) if '"designed"' in text else {}


def _looks_like_decoder(text: str) -> bool:
    """It goes by names in the code, since a user may have removed the comments."""
    is_module = "_DIGITS_PER_CELL" in text or "_BYTES_PER_POSITION" in text
    return is_module or ("_track" in text and ("_LEVELS" in text or "_INVALID" in text))


def _read_decoder(text: str, hints: Hints, job: Job) -> Found | None:
    from seedsearch.encoder.decoders.read_back import read_decoder

    decoder = read_decoder(text, hints.array)
    if decoder is None and hints.array is not None:
        # If the array is not the decoder's track, the flag is refused below.
        decoder = read_decoder(text, None)
    if decoder is None:
        return None
    track = decoder.track
    _require_agreement(track, decoder.parsed.track_name, hints)
    report = check_listing(track, job)
    extras = {}
    if report.valid:
        decoder.confirm(report)
        extras = read_design_line(text) | {"spread": decoder.parsed.constants.spread}
    return Found(track, f"one track of {len(track):,} symbols, from an exported decoder", report, extras)


def _read_json(text: str, hints: Hints, job: Job) -> Found | None:
    """A tower certificate, a code file or a track file."""
    data = parse_json(text) or {}
    if data.get("format") in ("tower", codefile.FORMAT):
        kind = "a tower certificate" if data["format"] == "tower" else "a code file"
        if hints != Hints():
            raise _describes_itself(kind, _given(hints))
        recipe = Recipe(data) if data["format"] == "tower" else codefile.read_code(data)
        return Found(recipe, kind, extras=read_design_line(text) | recipe.extras)
    if data.get("format") == trackfile.FORMAT and trackfile.is_as_written(data) and hints == Hints():
        track = trackfile.read_track_file(data)
        return Found(track, f"one track of {len(track):,} symbols, from JSON", extras=track.extras)
    return None


def _read_table(text: str, hints: Hints, job: Job) -> Found | None:
    rows = read_table(text) if hints == Hints() else None
    return Found(Recipe(rows), "a table of rows", extras=read_design_line(text)) if rows else None


OWN_FORMATS = (
    OwnFormat(_looks_like_decoder, _read_decoder),
    OwnFormat(lambda text: json_start(text) is not None, _read_json),
    OwnFormat(lambda text: "# m=" in text and " shift=" in text, _read_table),
)


def _require_agreement(track: Track, track_name: str, hints: Hints) -> None:
    """Hints may repeat what a decoder says. They never make it read otherwise."""
    heads = re.findall(r"[\w.-]+", str(hints.heads))
    agrees = {
        "m": hints.m == track.m,
        "n": hints.n == track.n,
        "heads": heads in ([str(track.n)], list(map(str, track.heads))),
        "positions": hints.positions == len(track),
        "layout": hints.layout == "track",
        "array": hints.array == track_name,
    }
    if others := [name for name in _given(hints) if not agrees.get(name)]:
        raise _describes_itself("an exported decoder", others)


def _given(hints: Hints) -> list[str]:
    return [name for name, value in vars(hints).items() if value is not None and value is not False]


def _describes_itself(kind: str, names: list[str]) -> ValueError:
    return ValueError(f"this is {kind}, which describes itself; leave out {' and '.join(map(hint, names))}")
