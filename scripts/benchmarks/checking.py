"""`verify` on long tracks, against a plain checker in C, and on long lists of words."""

import gzip
import re
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from .measure import Program, Table, command, side_by_side, usage_of, with_answer


class Track(NamedTuple):
    name: str
    file: str
    heads: list[int]

    def verify(self) -> str:
        return f"verify {self.file} --heads {','.join(map(str, self.heads))}"


def tracks(file: Path | None = None, heads: str = "") -> Table:
    """The benchmark's own two tracks, and then the one in `file`, which `heads` read."""
    baseline = _compile_baseline()
    start_up = command(_built_track(3, 3).verify())
    measured = [_built_track(6, 9), _built_track(10, 8)]
    if file:
        measured.append(_given_track(file, heads))

    yield "Track", "Cells", "`verify`", "Less its start-up", "The C checker", "Ratio of times", "For each cell"
    for track in measured:
        _, report = with_answer(track.verify())
        programs = [start_up, command(track.verify())]
        if baseline:
            programs.append(Program([baseline, track.file, str(report["m"]), *map(str, track.heads)]))
        idle, usage, *in_c = side_by_side(programs, 5)
        cells, taken, megabytes = int(report["period"]), usage.seconds - idle.seconds, usage.megabytes - idle.megabytes
        yield (
            f"{track.name}, {len(track.heads)} heads",
            f"{cells:,}",
            str(usage),
            f"{taken:.2f} s",
            f"{in_c[0].seconds:.2f} s" if in_c else "no compiler",
            f"{taken / in_c[0].seconds:.2f}" if in_c else "-",
            f"{taken * 1e9 / cells:.0f} ns, {megabytes * 1e6 / cells:.1f} bytes",
        )


def lists() -> Table:
    yield "`verify` on a list of", "Time and peak memory", "For each word"
    for m, n in ((32, 4), (56, 4)):
        usage = usage_of(f"verify {write_list(m, n)}", 3)
        yield f"{m**n:,} words", str(usage), f"{usage.seconds * 1e9 / m**n:,.0f} ns"


def write_list(m: int, n: int) -> str:
    """Write all the words of a code, one to a line, and return the file's name."""
    name = f"words-m{m}-n{n}.txt"
    if not Path(name).exists():
        command(f"build --m {m} --n {n} --out listed.json --force").run()
        command("words listed.json").run(name)
    return name


def _compile_baseline() -> str | None:
    compiler = shutil.which("cc")
    if not compiler:
        return None
    subprocess.run([compiler, "-O2", "-o", "check_track", Path(__file__).with_name("check_track.c")], check=True)
    return "./check_track"


def _built_track(m: int, n: int) -> Track:
    name = f"track-m{m}-n{n}.txt"
    command(f"build --m {m} --n {n} --out tracked.json --force").run()
    _, report = with_answer("verify tracked.json")
    command("track tracked.json").run(name)
    return Track(f"({m}, {n})", name, list(map(int, report["heads"])))


def _given_track(file: Path, heads: str) -> Track:
    """Both checkers get the same plain copy, so that neither is timed on unpacking it."""
    with gzip.open(file) if file.suffix == ".gz" else file.open("rb") as source, open("given.txt", "wb") as copy:
        shutil.copyfileobj(source, copy)
    return Track(file.name, "given.txt", list(map(int, re.findall(r"-?\d+", heads))))
