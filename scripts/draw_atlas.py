"""Draw docs/atlas.svg. Needs matplotlib."""

from collections import Counter
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

import seedsearch

DOCS = Path(__file__).parents[1] / "docs"
COLOURS = {
    "paper": "#000000",
    "searched": "#e69f00",
    "formula": "#009e73",
    "lifted": "#0072b2",
    "impossible": "#ececec",
}


def draw_atlas(path: Path, max_m: int = 36, max_n: int = 100) -> None:
    entries = seedsearch.atlas(max_m, max_n)
    figure = Figure((10, 4.3), layout="constrained")
    axes = figure.add_subplot(aspect="equal", facecolor=COLOURS["impossible"])
    for entry in entries:
        if entry.status != "impossible":
            axes.add_patch(Rectangle((entry.n - 0.5, entry.m - 0.5), 1, 1, facecolor=COLOURS[entry.status]))
    axes.vlines([n + 0.5 for n in range(2, max_n)], 1.5, max_m + 0.5, "white", linewidth=0.6)
    axes.hlines([m + 0.5 for m in range(2, max_m)], 1.5, max_n + 0.5, "white", linewidth=0.6)
    axes.set(xlim=(1.5, max_n + 0.5), ylim=(1.5, max_m + 0.5))
    axes.set(xlabel="length n", ylabel="alphabet size m", xticks=[2, *range(10, max_n + 1, 10)])
    axes.set_yticks([2, *range(5, max_m + 1, 5)])
    counts = Counter(str(entry.status) for entry in entries)
    keys = [Patch(color=colour, label=f"{name} ({counts[name]:,})") for name, colour in COLOURS.items()]
    figure.legend(handles=keys, loc="outside upper center", ncols=len(keys), frameon=False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    draw_atlas(DOCS / "atlas.svg")
