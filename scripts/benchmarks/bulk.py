"""Many lookups at once, and one lookup on a long track, each beside plain numpy or a plain command."""

import random
import sys
from pathlib import Path

from .measure import Program, Table, apart, command, seconds, side_by_side

_WORDS = 1_000_000
_LINES, _UNLISTED = 300_000, 20_000
_REPEATS = 3


def bulk() -> Table:
    yield "Work", "Time", "Baseline", "Its time", "Ratio"
    ours, table = apart(_round_trip, "p7")
    yield _row("a million words of `p7` encoded and decoded", ours, "a numpy table, built and looked up", table)

    command("build --p 7 --t 2 --out lifted.json --force").run()
    for source, name in (("p13", "`p13`"), ("lifted.json", "the (7, 49) code")):
        ours, loop = apart(_round_trip_unlisted, source)
        yield _row(f"{_UNLISTED:,} words of {name}, which is too long to list", ours, "one word at a time", loop)

    listing = command(f"words p7 --count {_LINES}")
    listing.run("words.txt")
    Path("positions.txt").write_text("".join(f"{position}\n" for position in range(_LINES)))
    programs = [listing, _fed("decode p7", "words.txt"), _fed("encode p7", "positions.txt")]
    listed, *answered = side_by_side(programs, _REPEATS)
    for name, usage in zip(("decode", "encode"), answered, strict=True):
        yield _row(f"`{name} p7` of {_LINES:,} lines", usage.seconds, "`words p7` of as many", listed.seconds)

    command("search --m 5 --n 10 --longest --out longest.json --force").run()
    opening, lookup, scan = apart(_one_lookup, "longest.json")
    baseline = "a numpy scan of its track"
    yield _row("the last word of the longest (5, 10) code, decoded", lookup, baseline, scan)
    yield _row("the same, with reading and checking the file", opening + lookup, baseline, scan)


def _row(work: str, taken: float, baseline: str, baseline_taken: float) -> tuple[str, ...]:
    return work, f"{taken:.3f} s", baseline, f"{baseline_taken:.3f} s", f"{taken / baseline_taken:.2g}"


def _fed(text: str, file: str) -> Program:
    return Program(["sh", "-c", f'exec "$0" -m seedsearch {text} < {file}', sys.executable])


def _round_trip(source: str) -> tuple[float, float]:
    import numpy as np

    import seedsearch

    positions = np.random.default_rng(0).integers(seedsearch.load_code(source).period, size=_WORDS)

    def with_bulk_calls() -> None:
        code = seedsearch.load_code(source)
        assert (code.positions_of(code.words_at(positions)) == positions).all()

    def with_a_table() -> None:
        code = seedsearch.load_code(source)
        words, places = code.words(), code.m ** np.arange(code.n)
        index = np.empty(code.m**code.n, np.int64)
        index[words @ places] = np.arange(code.period)
        assert (index[words[positions] @ places] == positions).all()

    ours, table = (min(seconds(work) for _ in range(_REPEATS)) for work in (with_bulk_calls, with_a_table))
    return ours, table


def _round_trip_unlisted(source: str) -> tuple[float, float]:
    import seedsearch

    code, rng = seedsearch.load_code(source), random.Random(0)
    positions = [rng.randrange(code.period) for _ in range(_UNLISTED)]

    def with_bulk_calls() -> None:
        assert code.positions_of(code.words_at(positions)).tolist() == positions

    def in_a_loop() -> None:
        assert [code.position(code.word(position)) for position in positions] == positions

    return seconds(with_bulk_calls), seconds(in_a_loop)


def _one_lookup(file: str) -> tuple[float, float, float]:
    """The seconds to open the file, to find its last word, and to find that word with numpy alone."""
    import numpy as np

    import seedsearch

    code = seedsearch.load_code(file)
    last = code.period - 1
    word, track = code.word(last), code.track()

    def scan() -> None:
        matches = np.ones(len(track), bool)
        for head, symbol in zip(code.heads, word, strict=True):
            matches &= np.roll(track, -head) == symbol
        assert matches.argmax() == last

    opening = seconds(lambda: seedsearch.load_code(file))
    return opening, seconds(lambda: code.position(word)), min(seconds(scan) for _ in range(_REPEATS))
