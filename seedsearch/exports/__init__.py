"""A code in the forms that other tools take.

To add a format, write a module with a function from a code and its `Settings` to text, and add a line to FORMATS.
"""

from typing import NamedTuple

DEFAULT_DIAMETER = 100.0


class Format(NamedTuple):
    """The `writer` is named as module.function, so that only the one in use is imported."""

    writer: str
    suffix: str | None
    max_positions: int
    draws_disk: bool = False


FORMATS = {
    "csv": Format("listings.csv_text", ".csv", 10**7),
    "json": Format("listings.track_text", ".json", 10**7),
    "c": Format("c_header.header_text", ".h", 2**20),
    "python": Format("python_module.module_text", ".py", 2**20),
    "svg": Format("svg.svg_text", ".svg", 10**5, draws_disk=True),
    "dxf": Format("dxf.dxf_text", ".dxf", 10**5, draws_disk=True),
    "html": Format("page.page_text", ".html", 10**5, draws_disk=True),
    "text": Format("paper_table.plain_text", None, 10**6),
    "latex": Format("paper_table.latex_text", ".tex", 10**6),
}

FORMAT_OF_SUFFIX = {format.suffix: name for name, format in FORMATS.items() if format.suffix}
