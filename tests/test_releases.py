"""Programs and words from each release still work. scripts/pin_release.py wrote the fixtures from the release."""

import hashlib
import json
import runpy
from pathlib import Path

import pytest

import seeds
import seedsearch

ROOT = Path(__file__).parents[1]
SCRIPT = runpy.run_path(str(ROOT / "scripts" / "pin_release.py"))
RELEASES = {path.stem: json.loads(path.read_text()) for path in (ROOT / "tests/fixtures/releases").glob("*.json")}
# Defaults that are now spelled otherwise, and mean what they did for every call that a release took.
SAME_DEFAULTS = {("seedsearch.export", "KEYWORD_ONLY diameter=100.0"): "KEYWORD_ONLY diameter=None"}


def pins(kind):
    cases = [
        pytest.param(key, value, id=f"{release} {key}")
        for release, pinned in RELEASES.items()
        for key, value in pinned[kind].items()
    ]
    assert cases
    return pytest.mark.parametrize(("key", "pinned"), cases)


def accepts_the_same_calls(old, new):
    """Old parameters keep their places and defaults, and new ones have defaults."""
    positional = [parameter for parameter in old if parameter.startswith("POSITIONAL")]
    added = set(new) - set(old)
    return new[: len(positional)] == positional and set(old) <= set(new) and all("=" in each for each in added)


def test_a_changed_signature_is_noticed():
    old = ["POSITIONAL_OR_KEYWORD a", "POSITIONAL_OR_KEYWORD b=1"]
    assert accepts_the_same_calls(old, [*old, "KEYWORD_ONLY c=2"])
    for new in (old[:1], old[::-1], [*old, "KEYWORD_ONLY c"], [old[0], "POSITIONAL_OR_KEYWORD b=2"]):
        assert not accepts_the_same_calls(old, new)


@pytest.mark.parametrize("release", RELEASES)
def test_every_name_and_parameter_is_still_there(release):
    today, pinned = SCRIPT["public_names"](), RELEASES[release]["names"]
    assert pinned.keys() - today.keys() == set()
    signatures = {name: [SAME_DEFAULTS.get((name, each), each) for each in old] for name, old in pinned.items() if old}
    assert [name for name, old in signatures.items() if not accepts_the_same_calls(old, today[name] or [])] == []


@pins("flags")
def test_every_flag_is_still_there(key, pinned, cli):
    assert set(pinned) <= set(SCRIPT["flags_in"](cli(f"{key} --help").out))


@pins("seed files")
def test_no_shipped_seed_has_changed(key, pinned):
    assert hashlib.sha256(seeds.path(key).read_bytes()).hexdigest() == pinned


@pins("seed words")
def test_shipped_seeds_keep_their_words(key, pinned):
    assert SCRIPT["words_digest"](seedsearch.load_code(key)) == pinned


@pins("builds")
def test_builds_keep_their_routes_and_words(key, pinned):
    m, n = map(int, key.split())
    result = seedsearch.build(m=m, n=n)
    assert [result.route, SCRIPT["words_digest"](result.code)] == pinned
