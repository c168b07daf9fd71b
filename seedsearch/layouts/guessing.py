"""Files that do not declare themselves: gathering the readings of each kind of file, for choice.py to judge."""

from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ..files.contents import Listing, Rows
from ..files.grid import Grid
from ..files.hints import Hints
from ..files.recipes import Recipe
from ..files.source import MAX_FILE_BYTES, Source
from ..files.tables import stated_parameters
from ..files.text import json_start
from ..job import Job
from . import json_track, long_files
from .attempts import Attempt, Candidate, Trials, require_size, try_layouts
from .choice import choose
from .reading import Found, Reading
from .source_code import MAX_SOURCE_BYTES, has_directives, looks_like_source

if TYPE_CHECKING:
    from .source_code.arrays import SourceArray
    from .source_code.literals import Value

_LARGE_SOURCE = (
    f"this looks like source code, and is past the limit of {MAX_SOURCE_BYTES // 10**6} MB for that; "
    "save the numbers alone in a file"
)


def from_grid(grid: Grid, hints: Hints, job: Job) -> Found:
    trials = Trials()
    try_layouts(Candidate(grid, hints), trials, job)
    return _found(trials)


def from_readings(readings: Iterable[Reading], hints: Hints, job: Job) -> Found:
    """For a file whose layout is known, though it may have several readings."""
    attempts = [Attempt(reading, job) for reading in readings]
    for attempt in attempts:
        require_size(attempt.reading, hints)
    return _found(Trials(attempts))


def from_long_file(source: Source, opening: str, hints: Hints, job: Job) -> Found | None:
    """None if the file must be read whole."""
    if looks_like_source(opening):
        if source.size > MAX_SOURCE_BYTES:
            raise ValueError(_LARGE_SOURCE)
        return None
    try:
        readings = list(long_files.read(source, opening, hints, job))
    except long_files.IrregularError as error:
        if source.size > MAX_FILE_BYTES:
            limit = f"{MAX_FILE_BYTES // 10**6} MB"
            raise ValueError(f"a file past the limit of {limit} must be a plain list or track: {error}") from None
        return None
    return from_readings(readings, hints, job) if readings else None


def from_json(data: dict[str, Any], text: str, hints: Hints, job: Job) -> Found | None:
    """JSON with no track is searched for arrays, as source code is. None if it has none."""
    if "track" in data:
        return from_readings(json_track.read(data, hints), hints, job)
    if "format" in data or len(text) > MAX_SOURCE_BYTES:
        return None
    return from_json_arrays(text, json_start(text) or 0, hints, job)


def from_json_arrays(text: str, start: int, hints: Hints, job: Job) -> Found | None:
    return from_source("\n" * text.count("\n", 0, start) + "json = " + text[start:], "json.py", hints, job)


def from_source(text: str, file_name: str, hints: Hints, job: Job) -> Found | None:
    """None if the text is no source code after all."""
    from .source_code.arrays import find_arrays
    from .source_code.lexing import bare_code

    arrays, constants = find_arrays(bare_code(text, file_name)) if len(text) <= MAX_SOURCE_BYTES else ([], {})
    if not arrays:
        if hints.array is not None:
            raise ValueError("this is not source code with arrays in it; leave out --array")
        return None
    plain = _as_plain_rows(text, arrays) if hints.array is None else None
    if plain is not None and _is_no_program(plain, arrays):
        return None
    try:
        return _from_arrays(arrays, constants, hints, job)
    except ValueError:
        # Rows that were only pasted between brackets may have commas, and so look like an array.
        if plain is not None and len(arrays) == 1:
            with suppress(ValueError):
                if (found := from_grid(plain, hints, job)).report:
                    return found
        raise


def _from_arrays(arrays: "list[SourceArray]", constants: "dict[str, Value]", hints: Hints, job: Job) -> Found:
    from .source_code.candidates import candidates_in, fault_of, require_no_spoiled_twin

    trials = Trials(incomplete=[fault_of(array) for array in arrays if array.fault and hints.array is None])
    for candidate in candidates_in(arrays, constants, hints):
        try_layouts(candidate, trials, job)
    found = _found(trials)
    if hints.array is None and isinstance(found.contents, Listing) and found.report:
        require_no_spoiled_twin(arrays, found.contents)
    return found


def _as_plain_rows(text: str, arrays: "list[SourceArray]") -> Grid | None:
    """The text as rows below a title, if it can be so read with no entry of an array left out."""
    if has_directives(text):
        return None
    try:
        grid = Grid(text)
    except ValueError:
        return None
    if grid.lines[0] > arrays[-1].last_line:
        return grid
    starts_in_title = any(array.rows and array.rows[0][0].line < grid.lines[0] for array in arrays)
    return None if grid.tidied.footer or grid.tidied.labels or starts_in_title else grid


def _is_no_program(grid: Grid, arrays: "list[SourceArray]") -> bool:
    """Whether the rows stand below a title such as `heads = [0, 6, 12]`, or were only pasted between brackets."""
    is_proper = any(len(array.rows) > 1 and array.has_commas for array in arrays)
    return grid.lines[0] > arrays[-1].last_line or not is_proper or bool(stated_parameters(grid))


def _found(trials: Trials) -> Found:
    chosen = choose(trials)
    contents = chosen.reading.contents
    if isinstance(contents, Rows):
        return Found(Recipe(contents), chosen.reading.how)
    return Found(contents, chosen.reading.how, chosen.report)
