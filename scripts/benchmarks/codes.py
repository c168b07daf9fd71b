"""Making codes and using them: `build`, `design`, and encoding and decoding."""

import math
import random

from .measure import Table, apart, command, seconds, usage_of, with_answer

LARGE_SIZES = [(997, 997), (993, 3), (998, 16), (526, 263)]
# Levels, heads and positions.
DESIGNS = [(2, 5, 30), (2, 10, 100), (2, 8, 240), (2, 9, 360), (2, 12, 360), (2, 15, 360), (2, 18, 360), (2, 10, 720)]
DESIGNS += [(2, 20, 1000), (2, 16, 1024), (2, 12, 3600), (2, 18, 3600), (2, 16, 4096), (2, 32, 4096), (2, 13, 8190)]
DESIGNS += [(2, 20, 100_000), (3, 6, 360), (3, 9, 360), (3, 10, 1000), (3, 8, 3600), (4, 5, 1000), (4, 8, 1024)]
# Heads, positions, tolerance in cells, and spread.
SPREADS = [(12, 360, 1, 2), (15, 360, 1, 3), (15, 360, 1.5, 2), (18, 360, 2, 3), (16, 1024, 0.5, 3), (20, 1000, 1.5, 3)]
SPREADS += [(16, 4096, 0.5, 2), (20, 3600, 1, 3), (15, 210, 0.5, 5), (20, 360, 0.5, 7)]
# The longest codes of their spreads that we know to be published.
SPREADS += [(12, 288, 0.5, 3), (15, 1410, 0.5, 3), (19, 456, 0.5, 6)]


def builds() -> Table:
    yield "Whole process", "Time and peak memory"
    for m, n in LARGE_SIZES:
        yield f"`build --m {m} --n {n}`", str(usage_of(f"build --m {m} --n {n} --force", 1))
    yield "`atlas`", str(usage_of("atlas", 3))


def lifts() -> Table:
    yield "(m, n)", "Encode plus decode", "For each symbol"
    for m, n in [(7, 7**2), (7, 7**3), (7, 7**4), (7, 7**5), (997, 997)]:
        taken = apart(_round_trip_seconds, m, n)
        yield f"({m}, {n})", f"{taken * 1e3:.2f} ms", f"{taken * 1e6 / n:.2f} µs"
    yield "`word_batches` at (7, 49)", f"{apart(_stream_rate) / 1e6:.1f} million words a second", "-"


def designs() -> Table:
    yield "Levels", "Heads", "Positions", "Time and peak memory", "Tolerance in cells", "Shortest run"
    for levels, heads, positions in DESIGNS:
        usage, report = with_answer(f"design --levels {levels} --heads {heads} --positions {positions} --force")
        measures = f"{report['tolerance_cells']:g}", str(report["shortest_run"])
        yield str(levels), str(heads), f"{positions:,}", str(usage), *measures


def spreads() -> Table:
    yield "Heads", "Positions", "Spread", "Tolerance asked", "Least found", "Slowest of five random seeds"
    for heads, positions, cells, spread in SPREADS:
        demands = f"--spread {spread} --diameter 100 --tolerance {0.999 * cells * math.pi * 90 / positions}"
        call = f"design --heads {heads} --positions {positions} {demands} --force"
        runs = [with_answer(f"{call} --random-seed {seed}") for seed in range(5)]
        slowest = max((usage for usage, _ in runs), key=lambda usage: usage.seconds)
        least = min(report["tolerance_cells"] for _, report in runs)
        yield str(heads), f"{positions:,}", str(spread), f"{cells:g}", f"{least:g}", str(slowest)


def longest() -> Table:
    yield "`search --longest`", "Period", "Time and peak memory", "For each word"
    for size in ["2 --n 20", "3 --n 14", "7 --n 8", "5 --n 10"]:
        usage, report = with_answer(f"search --longest --m {size} --force --out {size[0]}.json")
        period = int(report["period"])
        yield f"`--m {size}`", f"{period:,}", str(usage), f"{usage.seconds / period * 1e6:.2f} µs"


def comparing() -> Table:
    for seed in (0, 1):
        usage_of(f"search --longest --m 2 --n 20 --random-seed {seed} --out {seed}.json", 1)
    yield "`compare`, on codes of 1,048,520 words", "Time and peak memory"
    yield "equivalent", str(usage_of("compare 0.json 0.json", 3))
    yield "different", str(command("compare 0.json 1.json", exit_code=1).run())


def _round_trip_seconds(m: int, n: int) -> float:
    import seedsearch

    code, rng = seedsearch.build(m=m, n=n).code, random.Random(0)
    positions = [rng.randrange(code.period) for _ in range(10 + 500_000 // (m * n))]
    return seconds(lambda: [code.position(code.word(position)) for position in positions]) / len(positions)


def _stream_rate() -> float:
    import seedsearch

    code, count = seedsearch.build(m=7, n=49).code, 10**7
    return count / seconds(lambda: sum(map(len, code.word_batches(10**40, count))))
