"""The track of a code as a stream of text."""

from collections.abc import Iterator

from constructions import SingleTrackCode

from ..files.spelling import spell_lines


def track(code: SingleTrackCode, start: int, count: int | None) -> Iterator[str]:
    """One long line, in chunks of bounded size."""
    separator = ""
    for batch in code.track_batches(start, count):
        yield separator + spell_lines(batch[None], code.m).removesuffix("\n")
        separator = " " if code.m > 10 else ""
    yield "\n"
