"""The disk as closed outlines in millimetres, for a laser cutter or CAD.

With two levels, each run of level 0 is a slot that lets light through. Slots stop short of the edge and leave a rim,
so each stripe is held at both ends. With more levels, each but the lowest is a layer to engrave or fill. The heads
are points and the rest is text outside the disk, so the disk stays in one piece even if every outline is cut.
"""

import io
import math
import re
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager

import ezdxf
from ezdxf import colors, units
from ezdxf.document import Drawing as Document
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new

from constructions import SingleTrackCode

from .drawing import TURNING, Drawing, Run
from .settings import Settings

_COLOURS = {"OUTLINE": colors.RED, "BORE": colors.MAGENTA, "HEADS": colors.GREEN, "CAPTION": colors.GRAY}
_CAPTION_COLUMNS = 74
_POINT_AS_CROSS = 2


def dxf_text(code: SingleTrackCode, settings: Settings) -> str:
    drawing = Drawing(code, settings.disk)
    rim = _rim(settings)
    with _without_dates():
        # From this version on, a DXF file is UTF-8.
        document = new("R2010", units=units.MM)
        for layer, colour in _COLOURS.items():
            document.layers.add(layer, color=colour)
        _add_track(document, drawing, rim)
        _add_edges(document, drawing)
        _add_heads(document, drawing)
        _add_caption(document, drawing, settings.title, rim)
        document.set_modelspace_vport(1.5 * settings.diameter, center=(0, -0.12 * settings.diameter))
        _sort_classes(document)
        text = io.StringIO()
        document.write(text)
    return text.getvalue()


def _rim(settings: Settings) -> float:
    width = settings.disk.track_width
    rim = width / 4 if settings.rim is None else settings.rim
    if not 0 < rim < width / 2:
        raise ValueError(
            f"the rim must be above 0 and less than half the track's width of {width:g} mm, "
            f"so that it does not cover the heads; {rim:g} mm is not"
        )
    return rim


@contextmanager
def _without_dates() -> Iterator[None]:
    """Keep the time and random ids out of the file, so that the same export gives the same text."""
    options = ezdxf.options  # type: ignore[attr-defined]
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _sort_classes(document: Document) -> None:
    """ezdxf would add these in the order of a set, which differs from one process to the next."""
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)


def _add_track(document: Document, drawing: Drawing, rim: float) -> None:
    if drawing.code.m == 2:
        layers = {0: document.layers.add("SLOTS", color=colors.BLUE)}
    else:
        # Cutters tell layers apart by colour. DXF numbers its hues from 10 to 249, and these are far apart.
        layers = {
            level: document.layers.add(f"LEVEL_{level}", color=10 + (level + 1) * 70 % 239)
            for level in _levels(drawing)[1:]
        }
    for run in drawing.runs:
        if run.level in layers:
            attributes = {"layer": layers[run.level].dxf.name}
            document.modelspace().add_lwpolyline(_corners(drawing, run, rim), "xyb", close=True, dxfattribs=attributes)


def _levels(drawing: Drawing) -> list[int]:
    """Those on the track, which need not be all that the heads can read."""
    return sorted({run.level for run in drawing.runs})


def _corners(drawing: Drawing, run: Run, rim: float) -> list[tuple[float, float, float]]:
    """x, y and the bulge of the side that follows: the tangent of a quarter of its arc, negative if clockwise."""
    outer, inner = drawing.disk.outer_radius - rim, drawing.disk.inner_radius
    bulge = math.tan(math.tau * (run.stop - run.start) / drawing.code.period / 4)
    return [
        (*drawing.point(run.start, outer), -bulge),
        (*drawing.point(run.stop, outer), 0),
        (*drawing.point(run.stop, inner), bulge),
        (*drawing.point(run.start, inner), 0),
    ]


def _add_edges(document: Document, drawing: Drawing) -> None:
    """The outline comes after the slots and the bore, since the disk is loose once it is cut."""
    if drawing.disk.bore > 0:
        document.modelspace().add_circle((0, 0), drawing.disk.bore / 2, {"layer": "BORE"})
    document.modelspace().add_circle((0, 0), drawing.disk.outer_radius, {"layer": "OUTLINE"})


def _add_heads(document: Document, drawing: Drawing) -> None:
    disk, size = drawing.disk, drawing.head_unit
    document.header["$PDMODE"], document.header["$PDSIZE"] = _POINT_AS_CROSS, size
    for number, cell in enumerate(drawing.head_cells):
        document.modelspace().add_point(drawing.point(cell, disk.head_radius), {"layer": "HEADS"})
        _add_text(document, "HEADS", str(number), drawing.point(cell, disk.outer_radius + 5 * drawing.unit), 2.2 * size)


def _add_caption(document: Document, drawing: Drawing, title: str, rim: float) -> None:
    cuts = "slots are level 0" if drawing.code.m == 2 else f"level {_levels(drawing)[0]} is left bare"
    lines = [_as_plain_text(title)] if title else []
    for line in [drawing.size(), *drawing.measures(), f"{cuts}; the rim is {rim:g} mm wide", TURNING]:
        lines += textwrap.wrap(line, _CAPTION_COLUMNS)
    for row, line in enumerate(lines):
        below = drawing.disk.outer_radius + (12 + 4 * row) * drawing.unit
        _add_text(document, "CAPTION", line, (0, -below), 2 * drawing.unit)


def _add_text(document: Document, layer: str, text: str, centre: tuple[float, float], height: float) -> None:
    entity = document.modelspace().add_text(text, height=height, dxfattribs={"layer": layer})
    entity.set_placement(centre, align=TextEntityAlignment.MIDDLE_CENTER)


def _as_plain_text(text: str) -> str:
    r"""Escape what CAD programs act on in a line of text: ^J, %%d, \U+0041 and \M+1ABCD."""
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")
    return re.sub("%{2,}", lambda signs: "%%%" * len(signs[0]), text)
