import csv
import math
import subprocess
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import pytest

import seedsearch
from constructions import Code, Table, TrackCode, paper

SVG = "{http://www.w3.org/2000/svg}"
SIZES = [(360, 9, 2), (1000, 5, 4), (2, 1, 2), (10, 5, 2)]

MAIN = """
#include <stdio.h>
#include "code.h"
#include "code.h"
int main(void)
{
    SYMBOL word[PREFIX_HEADS];
    for (;;) {
        for (int head = 0; head < PREFIX_HEADS; head++) {
            unsigned symbol;
            if (scanf("%u", &symbol) != 1)
                return 0;
            word[head] = (SYMBOL)symbol;
        }
        printf("%ld\\n", (long)prefix_decode(word));
    }
}
"""


@pytest.mark.parametrize(
    ("make", "name", "prefix"),
    [
        *((lambda size=size: seedsearch.design(*size).code, "", "stgc") for size in SIZES),
        (lambda: Code(Table([[0, 0]], 300)), "7 */ #error\n%s", "stgc_7_error_s"),
        (lambda: seedsearch.build(m=10, n=5).code, "Wheel", "wheel"),
    ],
)
def test_the_c_decoder_on_every_word(make, name, prefix):
    code = make()
    Path("code.h").write_text(seedsearch.export(code, "c", name=name))
    main = MAIN.replace("PREFIX", prefix.upper()).replace("prefix", prefix)
    Path("main.c").write_text(main.replace("SYMBOL", "uint8_t" if code.m <= 256 else "uint16_t"))
    flags = ["-std=c99", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror"]
    subprocess.run(["cc", *flags, "main.c", "-o", "decode"], check=True)
    # One symbol past the alphabet too, as a faulty head might give.
    words = list(product(range(code.m + 1), repeat=code.n))
    ran = subprocess.run(["./decode"], input=" ".join(str(a) for w in words for a in w), capture_output=True, text=True)
    positions = {tuple(word): position for position, word in enumerate(code.words().tolist())}
    assert list(map(int, ran.stdout.split())) == [positions.get(word, -1) for word in words]


@pytest.mark.parametrize("size", SIZES)
def test_the_track_and_heads_read_back_from_the_svgs_geometry(size):
    code = seedsearch.design(*size).code
    root = ElementTree.fromstring(seedsearch.export(code, "svg", diameter=60, track_width=4, bore=6.35))
    groups = {group.get("id"): group for group in root.iter(f"{SVG}g")}
    assert float(root.get("width").removesuffix("mm")) == float(root.get("viewBox").split()[2])
    assert [float(circle.get("r")) for circle in groups["outline"]] == [30, 26, 3.175]

    def cell(x, y, radius):
        assert math.hypot(float(x), float(y)) == pytest.approx(radius)
        return math.atan2(float(x), -float(y)) / math.tau * code.period % code.period

    track = {}
    for path in groups["track"]:
        d = path.get("d").split()
        start, stop = round(cell(*d[1:3], 30)), round(cell(*d[9:11], 30))
        assert [round(cell(*d[at : at + 2], 26)) % code.period for at in (12, 20)] == [
            stop % code.period,
            start % code.period,
        ]
        length = (stop - start) % code.period
        assert d[7:9] == [str(int(2 * length > code.period)), "1"]
        level = round((1 - int(path.get("fill")[1:3], 16) / 255) * (code.m - 1))
        track.update(((start + step) % code.period, level) for step in range(length))
    assert [track[position] for position in range(code.period)] == code.track().tolist()
    heads = [cell(dot.get("cx"), dot.get("cy"), 28) - 0.5 for dot in groups["heads"].iter(f"{SVG}circle")]
    assert heads == pytest.approx(code.heads, abs=1e-3)


def test_a_name_stays_text_in_the_svg():
    name = '</title><script>alert("&")</script>'
    root = ElementTree.fromstring(seedsearch.export("m4", "svg", name=name + "\x01"))
    assert (root.find(f"{SVG}title").text.strip(), list(root.iter(f"{SVG}script"))) == (name, [])


def test_csv():
    header, *rows = csv.reader(seedsearch.export("p5", "csv").splitlines())
    assert header == ["position", "head0", "head1", "head2", "head3", "head4"]
    words = seedsearch.load_code("p5").words().tolist()
    assert [list(map(int, row)) for row in rows] == [[position, *word] for position, word in enumerate(words)]


def test_the_papers_layout(fixtures):
    printed = (fixtures / "paper" / "appendix_b_as_printed.txt").read_text().splitlines()[1:]
    printed[1] = "010001211123222"
    assert seedsearch.export("p5", "text").splitlines()[1:] == ["  ".join(printed[row::25]) for row in range(25)]
    assert seedsearch.export("p5", "latex").count("\\begin{array}") == 5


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
