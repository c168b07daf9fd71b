"""The words of a code as a stream of text."""

from collections.abc import Iterator

from constructions import SingleTrackCode

from ..files.spelling import spell_lines


def words(code: SingleTrackCode, start: int, count: int | None) -> Iterator[str]:
    """One line for each word, in chunks of bounded size."""
    for batch in code.word_batches(start, count):
        yield spell_lines(batch, code.m)
