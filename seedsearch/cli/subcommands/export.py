"""seedsearch export: write the words, the track, a C decoder or the disk."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

import seedsearch

from ...exports import FORMAT_OF_SUFFIX
from ...files.output import require_writable, write_file
from ..flags import add_out
from ..printing import remark
from ..reading import add_source, code_of

EXAMPLE = "export m4 --format svg --out m4.svg"


def add_flags(parser: ArgumentParser) -> None:
    add_source(parser)
    parser.add_argument("--format", choices=("csv", "json", "c", "svg", "text", "latex"), help="by default from --out")
    add_out(parser, "by default standard output")
    parser.add_argument("--name", default="", help="the disk's title, and the prefix of the C names (stgc)")
    parser.add_argument("--diameter", type=float, default=100.0, metavar="MM", help="of the disk (100)")
    parser.add_argument("--track-width", type=float, metavar="MM", help="a tenth of the diameter by default")
    parser.add_argument("--bore", type=float, metavar="MM", help="the hole; a tenth of the diameter by default")


def run(options: Namespace) -> int:
    options.out = None if options.out == "-" else options.out
    form = options.format or FORMAT_OF_SUFFIX.get(Path(options.out or "").suffix.lower())
    if form is None:
        raise ValueError(f"give --format, or an --out that ends in one of {', '.join(FORMAT_OF_SUFFIX)}")
    if options.out is not None:
        require_writable(options.out)
    shape = {key: getattr(options, key) for key in ("name", "diameter", "track_width", "bore")}
    text = seedsearch.export(code_of(options), form, **shape)  # type: ignore[arg-type]
    if options.out is None:
        sys.stdout.write(text)
    else:
        remark(f"wrote {write_file(options.out, [text], options.force)}")
    return 0
