"""From a file to its contents. A file that declares itself is read strictly, and any other is left to guessing.py.

The layouts are imported only when a file needs them, so that commands on our own files start sooner.
"""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import seeds

from ..files import codefile, trackfile
from ..files.asides import describe_asides, doubt_about_rows
from ..files.csvfile import head_columns, read_csv
from ..files.decoders import Decoder, read_decoder, require_sorted
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.paths import PathLike
from ..files.recipes import Recipe
from ..files.source import BLOCK_BYTES, open_source
from ..files.tables import read_rows, stated_parameters
from ..files.text import excerpt, json_start, parse_json
from ..job import Job
from ..verdicts.listings import check_listing
from .heads import written_out
from .reading import Found, Reading
from .source_code import looks_like_source

_DRAWING = re.compile(r"(?i)\s*(<svg|<\?xml|<!doctype html|0\s+SECTION\s)")
# A list of records, or one with a null in it. Other lists are plain numbers between brackets.
_JSON_LIST = re.compile(r'\s*\[\s*(\{\s*"|[-\d.,\s]*+null\b)')


def read_file(path: PathLike, hints: Hints, job: Job) -> Found:
    """Raises ValueError if the file cannot be understood, or if its layout is not certain."""
    hints = replace(hints, heads=written_out(hints))
    with open_source(_located(path)) as source:
        opening = source.opening()
        if _DRAWING.match(opening):
            raise ValueError("a drawing or a page cannot be read back; give the code file, or its csv or json export")
        if source.size > BLOCK_BYTES and not _holds_json(opening):
            from .guessing import from_long_file

            if found := from_long_file(source, opening, hints, job):
                return found
        text = source.text()
    if _JSON_LIST.match(text):
        from .guessing import from_json_arrays

        if found := from_json_arrays(text, 0, hints, job):
            return found
    if _holds_json(text):
        return _from_json(text, hints, job)
    if hints == Hints() and (decoder := read_decoder(text)):
        return _from_decoder(decoder, job)
    if hints.array is not None or looks_like_source(text):
        from .guessing import from_source

        if found := from_source(text, source.name, hints, job):
            return found
    return _from_grid(Grid(text), hints, job)


def _located(path: PathLike) -> PathLike:
    name = os.fspath(path)
    if path == "-" or Path(path).is_file():
        return path
    if name in seeds.names():
        return seeds.path(name)
    if not Path(path).exists() or Path(path).is_dir():
        raise FileNotFoundError(
            f"{name} is {'a folder' if Path(path).exists() else 'not found'}: give a file, "
            "or the name of a shipped seed such as example1, m4 or p7"
        )
    return path


def _holds_json(text: str) -> bool:
    start = json_start(text)
    return start is not None and not re.search(r"(?m)(=|\(|\breturn)\s*\Z|;$", text[:start])


def _from_json(text: str, hints: Hints, job: Job) -> Found:
    data: dict[str, Any] = parse_json(text) or {}
    if data.get("format") in ("tower", codefile.FORMAT):
        kind = "a tower certificate" if data["format"] == "tower" else "a code file"
        if hints != Hints():
            raise ValueError(f"this is {kind}, which describes itself; leave out the flags on how to read it")
        return Found(Recipe(data) if data["format"] == "tower" else codefile.read_code(data), kind)
    if data.get("format") == trackfile.FORMAT:
        trackfile.require_version(data)
        if hints == Hints() and isinstance(data.get("heads"), list):
            track = trackfile.read_track_file(data)
            return Found(track, f"one track of {len(track):,} symbols, from JSON", check_listing(track, job))

    from .guessing import from_json

    if found := from_json(data, text, hints, job):
        return found
    lacks = f'its "format" is {excerpt(str(data["format"]))}' if "format" in data else 'it has no "format" or "track"'
    raise ValueError(f"this JSON is not a certificate, a code file or a track: {lacks}")


def _from_decoder(decoder: Decoder, job: Job) -> Found:
    report = check_listing(decoder.track, job)
    if report.valid:
        require_sorted(decoder)
    return Found(decoder.track, f"one track of {len(decoder.track):,} symbols, from an exported decoder", report)


def _from_grid(grid: Grid, hints: Hints, job: Job) -> Found:
    stated = {} if hints.bits or hints.layout else stated_parameters(grid)
    if stated:
        m, n = stated["m"], stated["n"]
        if hints.m not in (None, m) or hints.n not in (None, n):
            raise ValueError(f"the file states m={m} n={n}, which the flags contradict; leave them out")
        hints = replace(hints, m=m, n=n)
    if "shift" in stated:
        return _from_table(grid, stated, hints)

    from .guessing import from_grid, from_readings

    if hints.layout in (None, "words") and (columns := head_columns(grid)):
        if hints.reverse or not isinstance(hints.heads, int | None):
            raise ValueError("this is a table of words, not a track; leave out --heads and --reverse")
        notes: list[str] = []
        contents = read_csv(grid, columns, hints.m, notes)
        return from_readings([Reading(contents, notes + describe_asides(grid), doubt_about_rows(grid))], hints, job)
    return from_grid(grid, hints, job)


def _from_table(grid: Grid, stated: dict[str, int], hints: Hints) -> Found:
    if hints.heads not in (None, stated["n"]) or hints.reverse or hints.positions:
        raise ValueError("this is a table of rows, not a track; leave out --heads, --positions and --reverse")
    notes = ["a table of rows"]
    rows = read_rows(grid, stated["m"], stated["n"], stated["shift"], notes)
    if (doubt := doubt_about_rows(grid)) and not check_listing(rows).valid:
        raise ValueError(doubt)
    return Found(Recipe(rows), ", ".join(notes + describe_asides(grid)))
