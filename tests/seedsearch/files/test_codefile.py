import json
import random
from pathlib import Path

import pytest

import seedsearch
from constructions import Code, lift, paper


def test_saved_files_keep_every_pinned_word_at_its_position(fixtures):
    pins = [line.split() for line in (fixtures / "version1" / "pinned_words.txt").read_text().splitlines()[1:]]
    codes = {name: seedsearch.load_code(fixtures / "version1" / name) for name in {pin[0] for pin in pins}}
    assert len(codes) == 7
    assert all(seedsearch.verify(fixtures / "version1" / name).valid for name in codes)
    for name, position, word in pins:
        word = tuple(map(int, word.split(",")))
        assert (codes[name].word(int(position)), codes[name].position(word)) == (word, int(position))


def test_a_code_file_keeps_its_own_ports(monkeypatch):
    lifted = lift(paper.appendix_b(), m=10, n=100)
    seedsearch.save(lifted, "code.json")
    monkeypatch.setattr("constructions.lifts.length.find_length_ports", None)
    assert seedsearch.load_code("code.json").word(10**90) == Code(lifted).word(10**90)


def leaves(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from leaves(value)


@pytest.mark.parametrize("name", ["binary_lifts.json", "tower_lifted.json", "necklaces.json"])
@pytest.mark.parametrize("with_checksum", [True, False])
def test_a_damaged_code_file_is_refused_or_still_valid(name, with_checksum, fixtures, cli):
    rng, original = random.Random(0), (fixtures / "version1" / name).read_text()
    codes = set()
    for _ in range(60):
        data = json.loads(original)
        if not with_checksum:
            del data["sha256"]
        parent, key = rng.choice(list(leaves(data)))
        parent[key] = rng.choice([None, -1, 0, 3, 10**30, 1.5, "", "x", "7", [], [[]], {}, True])
        Path("code.json").write_text(json.dumps(data))
        verified, used = cli("verify code.json"), cli("encode code.json 5")
        assert verified.code == used.code
        assert not with_checksum or verified.code == 2 or data == json.loads(original)
        codes.add(verified.code)
    assert 2 in codes


def test_a_later_version_is_refused_by_name(fixtures):
    for name in ("stacked.json", "track.json"):
        Path("code.json").write_text((fixtures / "version1" / name).read_text().replace('"version": 1', '"version": 2'))
        with pytest.raises(ValueError, match="version 2"):
            seedsearch.load_code("code.json")
