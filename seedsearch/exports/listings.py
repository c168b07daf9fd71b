"""The words as CSV, and the track and heads as JSON."""

from collections.abc import Iterator
from itertools import count

from constructions import SingleTrackCode

from ..files.codefile import json_text
from ..files.spelling import spell_lines


def csv_chunks(code: SingleTrackCode) -> Iterator[str]:
    """Each head has its own column, so that a spreadsheet has no leading zeros to lose."""
    yield ",".join(["position", *(f"head{head}" for head in range(code.n))]) + "\n"
    positions = count()
    for words in code.word_batches():
        yield "".join(f"{next(positions)},{line}\n" for line in spell_lines(words, code.m, ",").splitlines())


def json_chunks(code: SingleTrackCode) -> Iterator[str]:
    yield json_text(
        {
            "format": "track",
            "version": 1,
            "m": code.m,
            "n": code.n,
            "period": str(code.period),
            "heads": [str(head) for head in code.heads],
            "track": spell_lines(code.track()[None], code.m).strip(),
        }
    )
