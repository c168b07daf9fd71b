"""One HTML file, which works offline, with the disk turning under its heads."""

import json
from collections.abc import Iterator
from html import escape

from constructions import SingleTrackCode

from .drawing import Drawing
from .settings import Settings
from .svg import svg_point, track_paths
from .templates import filled


def page_text(code: SingleTrackCode, settings: Settings) -> str:
    drawing = Drawing(code, settings.disk)
    disk, unit = drawing.disk, drawing.unit
    half = disk.outer_radius + 9 * unit
    # Only numbers go into the script. The user's text goes only into elements, escaped.
    data = {"levels": code.m, "heads": code.heads, "track": code.track().tolist()}
    return filled(
        "page.html",
        title=escape(settings.title) or "Single-track Gray code",
        size=drawing.size(),
        measures="\n".join(f"<li>{line}</li>" for line in drawing.measures()),
        last=code.period - 1,
        view_box=f"{-half:g} {-half:g} {2 * half:g} {2 * half:g}",
        outer=f"{disk.outer_radius:g}",
        inner=f"{disk.inner_radius:g}",
        bore=f"{disk.bore / 2:g}",
        track="\n".join(track_paths(drawing)),
        heads="\n".join(_heads(drawing)),
        data=json.dumps(data, separators=(",", ":")),
    )


def _heads(drawing: Drawing) -> Iterator[str]:
    """For each head a dot on the track, and outside it a lamp with its number."""
    disk = drawing.disk
    lamp = min(2.8 * drawing.unit, drawing.head_room / 2)
    for number, cell in enumerate(drawing.head_cells):
        x, y = svg_point(drawing, cell, disk.head_radius)
        lamp_x, lamp_y = svg_point(drawing, cell, disk.outer_radius + 5 * drawing.unit)
        yield (
            f'<g class="head"><path d="M {x} {y} L {lamp_x} {lamp_y}"/>'
            f'<circle class="dot" cx="{x}" cy="{y}" r="{min(0.3 * lamp, disk.track_width / 4):g}"/>'
            f'<circle class="lamp" cx="{lamp_x}" cy="{lamp_y}" r="{lamp:g}"/>'
            f'<text x="{lamp_x}" y="{lamp_y}" dy="0.35em" font-size="{lamp:g}">{number}</text></g>'
        )
