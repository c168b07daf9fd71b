"""The disk and its heads as SVG, in which one unit is one millimetre."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from xml.sax.saxutils import escape

import numpy as np

from constructions import SingleTrackCode

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Disk:
    """In millimetres. The track runs along the rim."""

    diameter: float
    track_width: float
    bore: float

    def __post_init__(self) -> None:
        if not 1 <= self.diameter <= 10_000:
            raise ValueError(f"the diameter must be from 1 to 10,000 mm, not {self.diameter:g}")
        if not (self.track_width > 0 and 0 <= self.bore < self.diameter - 2 * self.track_width):
            raise ValueError(
                f"a track {self.track_width:g} mm wide and a bore of {self.bore:g} mm do not make a disk of "
                f"{self.diameter:g} mm: the width must be above 0, and the bore from 0 to less than the track leaves"
            )


def svg_chunks(code: SingleTrackCode, name: str, disk: Disk) -> Iterator[str]:
    """Cells run clockwise from the top, darker for higher levels. The heads are drawn at position 0."""
    outer, unit = disk.diameter / 2, disk.diameter / 100
    inner, half = outer - disk.track_width, outer + 9 * unit
    width, height = 2 * half, 2 * half + 15 * unit

    def point(cell: float, radius: float) -> tuple[str, str]:
        angle = math.tau * cell / code.period
        return f"{radius * math.sin(angle):.5f}", f"{-radius * math.cos(angle):.5f}"

    def xy(cell: float, radius: float) -> str:
        return " ".join(point(cell, radius))

    title = escape(_NOT_IN_XML.sub(" ", name))
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="{-half:g} {-half:g} {width:g} {height:g}" font-family="sans-serif" '
        f'font-size="{2.8 * unit:g}" text-anchor="middle">\n<title>{title or "Single-track Gray code"}</title>\n'
        f'<rect id="paper" x="{-half:g}" y="{-half:g}" width="{width:g}" height="{height:g}" fill="#fff"/>\n'
        '<g id="track">\n'
    )
    track = code.track()
    starts = np.flatnonzero(track != np.roll(track, 1)).tolist()
    runs = list(zip(starts, [*starts[1:], starts[0] + code.period], strict=True))
    for start, stop in runs:
        grey, large = (
            round(255 * (1 - int(track[start]) / (code.m - 1))),
            int(2 * (stop - start) > code.period),
        )
        yield (
            f'<path d="M {xy(start, outer)} A {outer:g} {outer:g} 0 {large} 1 {xy(stop, outer)} '
            f'L {xy(stop, inner)} A {inner:g} {inner:g} 0 {large} 0 {xy(start, inner)} Z" '
            f'fill="#{f"{grey:02x}" * 3}"/>\n'
        )
    yield f'</g>\n<g id="outline" fill="none" stroke="#888" stroke-width="{0.12 * unit:g}">\n'
    yield from (f'<circle r="{radius:g}"/>\n' for radius in (outer, inner, disk.bore / 2) if radius)

    yield '</g>\n<g id="heads" fill="#d62728">\n'
    cells = sorted(code.heads)
    gap = min(np.diff(cells, append=cells[0] + code.period)) * math.tau * outer / code.period
    size = min(unit, gap / 4)
    for number, head in enumerate(code.heads):
        (x, y), (text_x, text_y) = point(head + 0.5, (inner + outer) / 2), point(head + 0.5, outer + 5 * unit)
        yield (
            f'<circle cx="{x}" cy="{y}" r="{min(0.8 * size, disk.track_width / 4):g}"/>'
            f'<path d="M {xy(head + 0.5, (inner + outer) / 2)} L {xy(head + 0.5, outer + 2.5 * unit)}" '
            f'stroke="#d62728" stroke-width="{0.2 * size:g}"/>'
            f'<text x="{text_x}" y="{text_y}" dy="0.35em" font-size="{2.8 * size:g}">{number}</text>\n'
        )

    feature = min(stop - start for start, stop in runs) * math.tau * inner / code.period
    captions = (
        f"{title}{': ' * bool(title)}{code.period:,} positions, {code.n} heads, {code.m} levels",
        f"diameter {disk.diameter:g} mm, track {disk.track_width:g} mm wide, bore {disk.bore:g} mm, "
        f"smallest feature {feature:.3g} mm",
        "heads at position 0; the position rises as the disk turns anticlockwise",
    )
    yield '</g>\n<g id="caption">\n'
    yield from (f'<text y="{half + (3 + 4.4 * line) * unit:g}">{text}</text>\n' for line, text in enumerate(captions))
    yield "</g>\n</svg>\n"
