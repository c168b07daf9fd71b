"""Measure the figures in docs/performance.md, and print them as Markdown. All sections take about 15 minutes."""

import argparse
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import seedsearch
from constructions import Code, lift
from constructions.integers import is_prime

Table = Iterator[tuple[str, ...]]

SOLVER_SECONDS = 300
PRIMES = [p for p in range(5, 100) if is_prime(p)]
DESIGNS = [(2, 6, 60), (2, 8, 240), (2, 9, 360), (2, 10, 720), (2, 12, 3600), (2, 13, 8190), (3, 6, 360)]
DESIGNS += [(4, 5, 1000), (3, 8, 3600)]
# Seconds to a checked seed, by method and p, for the plot.
curves: dict[str, dict[int, float]] = {}


class Usage(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def process(*arguments: str, repeats: int = 1, out: str = os.devnull) -> Usage:
    """The median time and memory of a whole Python process."""
    runs = []
    for _ in range(repeats):
        started = time.perf_counter()
        with open(out, "w") as file:
            child = subprocess.Popen([sys.executable, *arguments], stdout=file)
            _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode:
            raise SystemExit(f"{arguments} failed")
        runs.append(Usage(time.perf_counter() - started, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)))
    return statistics.median_low(runs)


def command(text: str, repeats: int = 1, out: str = os.devnull) -> Usage:
    return process("-m", "seedsearch", *text.split(), repeats=repeats, out=out)


def seconds(work: Callable[[], object]) -> float:
    return timeit.timeit(work, number=1)


def apart(work: Callable[..., float], *arguments: object) -> float:
    """Run in a fresh process, so that this one stays small and no solver outlives its turn."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def commands() -> Table:
    yield "Whole process", "Time and peak memory"
    solver, main_job = process("-c", "import ortools.sat.python.cp_model", repeats=7), command("--p 7", 7)
    yield "importing CP-SAT", str(solver)
    yield "`--p 7`", f"{main_job} ({main_job.seconds / solver.seconds:.1f} times that import)"
    for text in ("--p 97", "verify p97", "build --p 7 --t 5", "appendix --out paper"):
        yield f"`{text}`", str(command(text, 3))
    for text in ("--p 251", "--p 7 --method whole --out whole.txt"):
        yield f"`{text.partition(' --out')[0]}`", str(command(text))
    command("build --p 7 --t 2")
    for text in ("verify p5", "encode p7 1000", "words code-m7-n49.json --count 10"):
        yield f"`{text}`", str(command(text, 7))


def _search_seconds(m: int, n: int, method: str, random_seeds: int = 1) -> float:
    """The longest that it takes to build the graphs, solve and check. Imports are not counted."""
    from seedsearch.job import Job
    from seedsearch.solver.graphs import orbit_graph
    from seedsearch.solver.whole import find_seed

    def search(random_seed: int) -> None:
        if method == "tower":
            seedsearch.search(m, random_seed=random_seed)
            return
        job = Job(SOLVER_SECONDS)
        seed = find_seed(orbit_graph(m, n, job), job, random.Random(random_seed), lean=method == "lean")
        assert seed and seedsearch.verify(seed).is_seed

    seedsearch.search(5)
    try:
        return max(seconds(partial(search, random_seed)) for random_seed in range(random_seeds))
    except seedsearch.NoAnswerError:
        return float("inf")


def _nauty_seconds(m: int, n: int) -> float:
    """Only the time to find a plain Hamiltonian cycle, once the graph is built."""
    import networkx as nx

    simple = nx.from_edgelist(seedsearch.sds_graph(m, n).edges())
    graph = nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(simple), header=False)
    started = time.perf_counter()
    # It copies to its output each graph in which it finds no cycle.
    unsolved = subprocess.run(["nauty-hamheuristic", "-t100"], input=graph, capture_output=True, check=True).stdout
    return float("inf") if unsolved else time.perf_counter() - started


def methods() -> Table:
    names = {"tower": "tower", "lean": "whole graph, lean", "default": "whole graph, default"}
    yield "(m, n)", *names.values(), "nauty-hamheuristic"
    for m, n in ((5, 5), (3, 9), (6, 6), (7, 7)):
        prime = m == n and is_prime(m)
        times = {name: apart(_search_seconds, m, n, key) for key, name in names.items() if prime or key != "tower"}
        if shutil.which("nauty-hamheuristic"):
            times["nauty-hamheuristic"] = apart(_nauty_seconds, m, n)
        for name in times if prime else ():
            curves.setdefault(name, {})[m] = times[name]
        cells = {name: f"{taken:.3g} s" if taken < float("inf") else "no answer" for name, taken in times.items()}
        yield f"({m}, {n})", *(cells.get(name, "-") for name in (*names.values(), "nauty-hamheuristic"))


def primes() -> Table:
    yield "Tower search and check", "Time"
    times = curves["tower"] = {p: apart(_search_seconds, p, p, "tower") for p in PRIMES}
    yield f"all {len(PRIMES)} primes from 5 to 97", f"{sum(times.values()):.1f} s"
    for p in (5, 7):
        yield f"the slowest of 200 random seeds, p = {p}", f"{apart(_search_seconds, p, p, 'tower', 200):.2f} s"


def _round_trip_seconds(t: int) -> float:
    code, rng = Code(lift(seedsearch.load("p7"), t)), random.Random(0)
    positions = [rng.randrange(code.period) for _ in range(20 + 50_000 // code.n)]
    return seconds(lambda: [code.position(code.word(position)) for position in positions]) / len(positions)


def _stream_rate() -> float:
    code, count = Code(lift(seedsearch.load("p7"), 2)), 10**7
    return count / seconds(lambda: sum(map(len, code.word_batches(10**40, count))))


def lifts() -> Table:
    yield "p = 7", "Encode plus decode", "For each symbol"
    for t in range(2, 6):
        taken = apart(_round_trip_seconds, t)
        yield f"length {7**t:,}", f"{taken * 1e3:.2f} ms", f"{taken * 1e6 / 7**t:.2f} µs"
    yield "`word_batches` at length 49", f"{apart(_stream_rate) / 1e6:.1f} million words a second", "-"


def encoders() -> Table:
    yield "Whole process", "Time and peak memory"
    designs = {size: command("design --levels {} --heads {} --positions {}".format(*size)) for size in DESIGNS}
    slowest = max(designs, key=lambda size: designs[size])
    yield f"the slowest of {len(DESIGNS)} designs, {slowest}", str(designs[slowest])
    usages = []
    for m, n in ((32, 4), (56, 4)):
        command(f"build --m {m} --n {n} --out listed.json --force")
        command("words listed.json", out="words.txt")
        usages.append(command("verify words.txt", 3))
        yield f"`verify` on a list of {m**n:,} words", str(usages[-1])
    yield "ratio of those times", f"{usages[1].seconds / usages[0].seconds:.1f}"


def plot(path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure((7, 3.8), layout="constrained")
    axes = figure.subplots()
    for name, times in curves.items():
        label = f"{name} (a plain cycle, not a seed)" if name.startswith("nauty") else name
        (line,) = axes.loglog(list(times), [min(taken, SOLVER_SECONDS) for taken in times.values()], ".-", label=label)
        for p in (p for p, taken in times.items() if taken > SOLVER_SECONDS):
            axes.annotate("  no answer by then", (p, SOLVER_SECONDS), color=line.get_color(), va="center")
    ticks = [5, 7, 11, 17, 31, 53, 97]
    axes.set_xticks(ticks, list(map(str, ticks)))
    axes.minorticks_off()
    axes.set(xlabel="p", ylabel="seconds")
    axes.legend(frameon=False, loc="upper right")
    figure.savefig(path, metadata={"Date": None, "Creator": None})


def main() -> None:
    sections = {section.__name__: section for section in (commands, methods, primes, lifts, encoders)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=sections, default=list(sections))
    parser.add_argument("--plot", type=lambda name: Path(name).resolve(), help="draw time against p; needs matplotlib")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        for name in arguments.only:
            for number, row in enumerate(sections[name]()):
                print("| " + " | ".join(row) + " |" + ("\n" + "|---" * len(row) + "|") * (number == 0), flush=True)
            print()
    if arguments.plot:
        plot(arguments.plot)


if __name__ == "__main__":
    main()
