"""Draw docs/disk.svg: the disk that README.md and docs/encoders.md design."""

from pathlib import Path

import seedsearch

if __name__ == "__main__":
    wheel = seedsearch.design(360, diameter=60, min_feature=2)
    picture = Path(__file__).parents[1] / "docs" / "disk.svg"
    picture.write_text(seedsearch.export(wheel, "svg", diameter=60), "utf-8")
