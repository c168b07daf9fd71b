"""Everyday commands as whole processes, alone or beside another checkout."""

from pathlib import Path

from .checking import write_list
from .measure import IMPORT_CP_SAT, Table, command, side_by_side, usage_of

# Each command, and how many runs its median is taken over.
EVERYDAY = {
    "--p 97": 3,
    "verify p97": 3,
    "build --p 7 --t 5": 3,
    "appendix --out paper": 3,
    "verify p5": 7,
    "encode p7 1000": 7,
    "words code-m7-n49.json --count 10": 7,
}


def commands() -> Table:
    yield "Whole process", "Time and peak memory"
    solver, main_job = side_by_side([IMPORT_CP_SAT, command("--p 7")], 7)
    yield "importing CP-SAT", str(solver)
    yield "`--p 7`", f"{main_job} ({main_job.seconds / solver.seconds:.1f} times that import)"
    command("build --p 7 --t 2 --force").run()
    for text, repeats in (EVERYDAY | {"--p 251": 1}).items():
        yield f"`{text}`", str(usage_of(text, repeats))


def against(other: Path) -> Table:
    yield "Whole process", "This checkout", "The other", "Ratio of times"
    command("build --p 7 --t 2 --force", other).run()
    listed = write_list(56, 4)
    searches = {"--p 7": 7, "--m 3 --n 9": 3, "--m 6 --n 6": 3}
    for text, repeats in (searches | EVERYDAY | {f"verify {listed}": 3}).items():
        # The two may find different codes, and each must be free to replace the other's file.
        flags = " --force" if text.startswith(("--", "build", "appendix")) else ""
        ours, theirs = side_by_side([command(text + flags), command(text + flags, other)], repeats)
        yield f"`{text}`", str(ours), str(theirs), f"{ours.seconds / theirs.seconds:.2f}"
