"""From a file to its contents. A file that declares itself is read strictly, and any other goes to the layouts."""

import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import seeds

from ..checker.report import Report
from ..files import codefile, trackfile
from ..files.asides import describe_asides, doubt_about_rows
from ..files.contents import Listing, Rows, Track
from ..files.csvfile import head_columns, read_csv
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.paths import PathLike
from ..files.recipes import Recipe
from ..files.source import BLOCK_BYTES, MAX_FILE_BYTES, Source, open_source
from ..files.tables import read_rows, stated_parameters
from ..files.text import excerpt, json_start, parse_json
from ..job import Job
from ..verdicts.listings import check_listing
from . import json_track, long_files
from .attempts import Attempt, Candidate, Trials, require_size, try_layouts
from .choice import choose
from .heads import written_out
from .reading import Reading
from .source_code import MAX_SOURCE_BYTES, looks_like_source

_DRAWING = re.compile(r"(?i)\s*(<svg|<\?xml|<!doctype html|0\s+SECTION\s)")


@dataclass(frozen=True)
class Found:
    """What a file holds, and how it was read. Words and tracks have their `report`; a recipe is yet to be checked."""

    contents: Recipe | Listing | Track
    read_as: str
    report: Report | None = None


def read_file(path: PathLike, hints: Hints, job: Job) -> Found:
    """Raises ValueError if the file cannot be understood, or if its layout is not certain."""
    hints = replace(hints, heads=written_out(hints))
    with open_source(_located(path)) as source:
        opening = source.opening()
        if _DRAWING.match(opening):
            raise ValueError("a drawing or a page cannot be read back; give the code file, or its csv or json export")
        if source.size > BLOCK_BYTES and (found := _from_long_file(source, opening, hints, job)):
            return found
        return _from_text(source.text(), source.name, hints, job)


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


def _from_long_file(source: Source, opening: str, hints: Hints, job: Job) -> Found | None:
    """None if the file must be read whole."""
    if looks_like_source(opening) and json_start(opening) is None and source.size > MAX_SOURCE_BYTES:
        raise ValueError(
            f"this looks like source code, and is past the limit of {MAX_SOURCE_BYTES // 10**6} MB for that; "
            "save the numbers alone in a file"
        )
    if looks_like_source(opening) or json_start(opening) is not None or hints.array is not None:
        return None
    try:
        if re.search(r"(?i)\bm\s*=", opening) or (hints.m and hints.n and hints.layout is None and not hints.heads):
            raise long_files.IrregularError("it may be a table of rows; if it lists words, give --layout words")
        readings = list(long_files.read(source, opening, hints, job))
    except long_files.IrregularError as error:
        if source.size > MAX_FILE_BYTES:
            raise ValueError(
                f"a file past {MAX_FILE_BYTES // 10**6} MB must be a plain list or track: {error}"
            ) from None
        return None
    return _chosen(readings, hints, job) if readings else None


def _from_text(text: str, name: str, hints: Hints, job: Job) -> Found:
    start = json_start(text)
    if start is not None and not looks_like_source(text[:start] + "{"):
        return _from_json(text, hints, job)
    if looks_like_source(text[:MAX_SOURCE_BYTES]) and (found := _from_source(text, name, hints, job)):
        return found
    if hints.array is not None:
        raise ValueError("this is not source code with arrays in it; leave out --array")
    grid = Grid(text)
    stated = {} if hints.bits or hints.layout else stated_parameters(grid)
    if stated:
        if hints.m not in (None, stated["m"]) or hints.n not in (None, stated["n"]):
            raise ValueError(
                f"the file states m={stated['m']} n={stated['n']}, which the flags contradict; leave them out"
            )
        hints = replace(hints, m=stated["m"], n=stated["n"])
    if "shift" in stated:
        return _from_table(grid, stated, hints)
    if hints.layout in (None, "words") and (columns := head_columns(grid)):
        if hints.reverse or not isinstance(hints.heads, int | None):
            raise ValueError("this is a table of words, not a track; leave out --heads and --reverse")
        notes: list[str] = []
        contents = read_csv(grid, columns, hints.m, notes)
        return _chosen([Reading(contents, notes + describe_asides(grid), doubt_about_rows(grid))], hints, job)
    trials = Trials()
    try_layouts(Candidate(grid, hints), trials, job)
    return _found(choose(trials))


def _from_table(grid: Grid, stated: dict[str, int], hints: Hints) -> Found:
    if hints.heads not in (None, stated["n"]) or hints.reverse or hints.positions:
        raise ValueError("this is a table of rows, not a track; leave out --heads, --positions and --reverse")
    notes = ["a table of rows"]
    rows = read_rows(grid, stated["m"], stated["n"], stated["shift"], notes)
    if (doubt := doubt_about_rows(grid)) and not check_listing(rows).valid:
        raise ValueError(doubt)
    return Found(Recipe(rows), ", ".join(notes + describe_asides(grid)))


def _from_json(text: str, hints: Hints, job: Job) -> Found:
    data: dict[str, Any] = parse_json(text) or {}
    if data.get("format") in ("tower", codefile.FORMAT):
        kind = "a tower certificate" if data["format"] == "tower" else "a code file"
        if hints != Hints():
            raise ValueError(f"this is {kind}, which describes itself; leave out the flags on how to read it")
        return Found(Recipe(data) if data["format"] == "tower" else codefile.read_code(data), kind)
    if data.get("format") == trackfile.FORMAT:
        track = trackfile.read_track_file(data)
        if hints == Hints():
            return _chosen([Reading(track, [f"one track of {len(track):,} symbols", "from JSON"])], hints, job)
    if "track" in data:
        return _chosen(json_track.read(data, hints), hints, job)
    if "format" not in data and len(text) <= MAX_SOURCE_BYTES:
        start = json_start(text) or 0
        if found := _from_source("\n" * text.count("\n", 0, start) + "json = " + text[start:], "json.py", hints, job):
            return found
    lacks = f'its "format" is {excerpt(str(data["format"]))}' if "format" in data else 'it has no "format" or "track"'
    raise ValueError(f"this JSON is not a certificate, a code file or a track: {lacks}")


def _from_source(text: str, name: str, hints: Hints, job: Job) -> Found | None:
    """None if the text is no source code after all."""
    from .source_code.arrays import find_arrays
    from .source_code.candidates import candidates_in, fault_of
    from .source_code.lexing import bare_code

    if len(text) > MAX_SOURCE_BYTES:
        return None
    arrays, constants = find_arrays(bare_code(text, name))
    if not arrays:
        return None
    trials = Trials(incomplete=[fault_of(array) for array in arrays if array.fault and hints.array is None])
    candidates = candidates_in(arrays, constants, hints)
    # A title such as `heads = [0, 6, 12]` may stand above plain rows.
    with suppress(ValueError):
        grid = Grid(text)
        if hints.array is None and not any(array.line <= grid.lines[-1] <= array.last_line for array in arrays):
            if grid.lines[0] > arrays[-1].last_line:
                return None
            candidates.append(Candidate(grid, hints, doubt="save the numbers alone in a file"))
    for candidate in candidates:
        try_layouts(candidate, trials, job)
    return _found(choose(trials))


def _chosen(readings: Iterable[Reading], hints: Hints, job: Job) -> Found:
    """The verdict on a file whose layout is known."""
    attempts = [Attempt(reading, job) for reading in readings]
    for attempt in attempts:
        require_size(attempt.reading, hints)
    return _found(choose(Trials(attempts)))


def _found(attempt: Attempt) -> Found:
    contents = attempt.reading.contents
    if isinstance(contents, Rows):
        return Found(Recipe(contents), attempt.reading.how)
    return Found(contents, attempt.reading.how, attempt.report)
