"""The disk and its heads as SVG, in which one unit is one millimetre."""

import textwrap
from collections.abc import Iterator
from html import escape

from constructions import SingleTrackCode

from .drawing import TURNING, Drawing
from .settings import Settings

_RED = "#d62728"
_CAPTION_COLUMNS = 74


def svg_text(code: SingleTrackCode, settings: Settings) -> str:
    drawing, title = Drawing(code, settings.disk), escape(settings.title, quote=False)
    disk, unit = drawing.disk, drawing.unit
    captions = [f"{title}: {drawing.size()}" if title else drawing.size()]
    for line in [*drawing.measures(), TURNING]:
        captions += textwrap.wrap(line, _CAPTION_COLUMNS)

    half, line_height = disk.outer_radius + 9 * unit, 4.4 * unit
    width, height = 2 * half, 2 * half + len(captions) * line_height + 2 * unit
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="{-half:g} {-half:g} {width:g} {height:g}" font-family="sans-serif" '
        f'font-size="{2.8 * unit:g}" text-anchor="middle">',
        f"<title>{title or 'Single-track Gray code'}</title>",
        f'<rect id="paper" x="{-half:g}" y="{-half:g}" width="{width:g}" height="{height:g}" fill="#fff"/>',
        '<g id="track">',
        *track_paths(drawing),
        "</g>",
        f'<g id="outline" fill="none" stroke="#888" stroke-width="{0.12 * unit:g}">',
        *(f'<circle r="{radius:g}"/>' for radius in (disk.outer_radius, disk.inner_radius, disk.bore / 2) if radius),
        "</g>",
        f'<g id="heads" fill="{_RED}">',
        *_heads(drawing),
        "</g>",
        '<g id="caption">',
        *(f'<text y="{half + 3 * unit + row * line_height:g}">{text}</text>' for row, text in enumerate(captions)),
        "</g>",
        "</svg>",
    ]
    return "\n".join(lines) + "\n"


def track_paths(drawing: Drawing) -> Iterator[str]:
    """One path for each run: white for level 0, and black for the highest."""
    outer, inner = drawing.disk.outer_radius, drawing.disk.inner_radius
    for start, stop, level in drawing.runs:
        grey = round(255 * (1 - level / (drawing.code.m - 1)))
        large_arc = "1" if 2 * (stop - start) > drawing.code.period else "0"
        yield (
            f'<path d="M {_pair(drawing, start, outer)} '
            f"A {outer:g} {outer:g} 0 {large_arc} 1 {_pair(drawing, stop, outer)} "
            f"L {_pair(drawing, stop, inner)} "
            f'A {inner:g} {inner:g} 0 {large_arc} 0 {_pair(drawing, start, inner)} Z" '
            f'fill="#{grey:02x}{grey:02x}{grey:02x}"/>'
        )


def svg_point(drawing: Drawing, cell: float, radius: float) -> tuple[str, str]:
    """In SVG, y runs down."""
    x, y = drawing.point(cell, radius)
    return f"{x:.5f}", f"{-y:.5f}"


def _pair(drawing: Drawing, cell: float, radius: float) -> str:
    return " ".join(svg_point(drawing, cell, radius))


def _heads(drawing: Drawing) -> Iterator[str]:
    """For each head a dot, a line out past the edge, and its number."""
    disk, unit, size = drawing.disk, drawing.unit, drawing.head_unit
    for number, cell in enumerate(drawing.head_cells):
        x, y = svg_point(drawing, cell, disk.head_radius)
        text_x, text_y = svg_point(drawing, cell, disk.outer_radius + 5 * unit)
        yield (
            f'<circle cx="{x}" cy="{y}" r="{min(0.8 * size, disk.track_width / 4):g}"/>'
            f'<path d="M {x} {y} L {_pair(drawing, cell, disk.outer_radius + 2.5 * unit)}" '
            f'stroke="{_RED}" stroke-width="{0.2 * size:g}"/>'
            f'<text x="{text_x}" y="{text_y}" dy="0.35em" font-size="{2.8 * size:g}">{number}</text>'
        )
