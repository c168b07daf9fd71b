import math

import pytest

import seedsearch
from constructions import TrackCode, paper


@pytest.mark.parametrize(
    ("source", "format", "settings", "cause"),
    [
        ("p7", "svg", {}, "limit of 100,000"),
        ("p11", "c", {}, "limit of 1,048,576"),
        ("p11", "csv", {}, "limit of 10,000,000"),
        ("m4", "png", {}, "format must be"),
        ("m4", "svg", {"diameter": math.nan}, "diameter"),
        ("m4", "svg", {"track_width": 50}, "do not make a disk"),
        (TrackCode([0, 1, 0, 1], [0, 1], 2), "c", {}, "checker refused"),
        (paper.necklace_code([[0], [1]], 2), "latex", {}, "table of SDSs"),
    ],
)
def test_refusals(source, format, settings, cause):
    with pytest.raises(ValueError, match=cause):
        seedsearch.export(source, format, **settings)
