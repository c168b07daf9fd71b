import re
from pathlib import Path

import pytest

import seedsearch
from tests.seedsearch.layouts.examples import BINARY, read

FORMATS = ["c", "python"]


def edited(format, pattern, new):
    text, count = re.subn(pattern, new, seedsearch.export(BINARY, format), count=1)
    assert count == 1
    Path("decoder").write_text(text)
    return "decoder"


@pytest.mark.parametrize("format", FORMATS)
def test_a_decoder_saved_on_windows_reads_back(format):
    text = seedsearch.export(BINARY, format).replace("\n", "\r\n").encode("utf-8-sig")
    assert (read(text).words() == BINARY.words()).all()


@pytest.mark.parametrize(("format", "start"), [("c", r"(_track\[.*\{\s*)0"), ("python", r'(_TRACK = b")0')])
def test_a_changed_cell_is_invalid(format, start):
    assert not seedsearch.verify(edited(format, start, r"\g<1>1")).valid


@pytest.mark.parametrize(
    ("format", "first_two", "swapped"),
    [("c", r"(_sorted\[.*\{\s*)(\d+, )(\d+, )", r"\1\3\2"), ("python", r'(b")(\\x..)(\\x..)', r"\1\3\2")],
)
def test_a_damaged_search_table_gets_no_verdict(format, first_two, swapped):
    with pytest.raises(ValueError, match="would decode wrongly"):
        seedsearch.verify(edited(format, first_two, swapped))


@pytest.mark.parametrize("format", FORMATS)
def test_a_wrong_count_of_positions_is_refused(format):
    with pytest.raises(ValueError, match="make it 30"):
        seedsearch.verify(edited(format, "(POSITIONS (= )?)30", r"\g<1>32"))


@pytest.mark.parametrize(
    "edit", [("c", r"(_track\[.*\{)", r"\1 /* clockwise */"), ("python", "A single-track Gray code", "My wheel")]
)
def test_a_remark_added_to_a_decoder_does_no_harm(edit):
    code = seedsearch.load_code(edited(*edit))
    assert (code.words() == BINARY.words()).all()
