"""Someone else's JSON, with a "track", and "sensors" or "heads"."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..files.contents import Track
from ..files.hints import Hints
from ..files.trackfile import require_stated_size, stated_alphabet, stated_cells, stated_offsets
from .heads import Heads, count_of, heads_of
from .placing import place_heads
from .reading import Reading


def read(data: dict[str, Any], hints: Hints) -> Iterator[Reading]:
    m = stated_alphabet(data) or hints.m
    if hints.bits or hints.array or hints.layout not in (None, "track") or hints.m not in (None, m):
        raise ValueError("this is a track in JSON, which the flags contradict; leave them out")
    cells = stated_cells(data, m)
    notes = [f"one track of {len(cells):,} symbols", "from JSON"]
    for reading in place_heads(cells, _heads(data, heads_of(hints)), replace(hints, m=m), notes):
        assert isinstance(reading.contents, Track)
        require_stated_size(data, reading.contents)
        yield replace(reading, doubt=reading.doubt and _advice(reading.doubt, hints))


def _heads(data: dict[str, Any], given: Heads | None) -> Heads:
    """Offsets or angles on the command line replace the file's. A count must only agree with them."""
    stated = data.get("heads", data.get("sensors"))
    if given is not None and (stated is None or not isinstance(given, int)):
        return given
    try:
        heads = stated if type(stated) is int else stated_offsets(stated)
    except ValueError:
        raise ValueError('"sensors" or "heads" must be a count, or a list of whole offsets; or give --heads') from None
    if given not in (None, count_of(heads)):
        raise ValueError(f"the file states {count_of(heads)} heads, which --heads contradicts; leave it out")
    return heads


def _advice(doubt: str, hints: Hints) -> str:
    return doubt if hints.heads is not None or "--heads" in doubt else f"give --heads: {doubt}"
