"""Print, as JSON, what a release promises to keep: its public names, parameters, flags and words.

Run it with that release first on PYTHONPATH, and save the output in tests/fixtures/releases/.
tests/test_releases.py then holds every later version to it.
"""

import hashlib
import inspect
import json
import re
import subprocess
import sys
from importlib import import_module
from typing import Any

import seeds
import seedsearch
from constructions import SingleTrackCode

PACKAGES = ("constructions", "constructions.paper", "seeds", "seedsearch")
# Each of these is lifted from a shipped seed. Together they use both lifts and every kind of base.
BUILDS = [(3, 3), (3, 27), (3, 81), (4, 16), (5, 25), (6, 18), (7, 49), (8, 4), (9, 9), (10, 20), (11, 121)]
BUILDS += [(12, 12), (12, 36), (14, 28), (15, 45), (22, 44), (30, 30), (34, 68), (60, 30), (68, 68), (210, 42)]


def parameters(function: Any) -> list[str]:
    """Each parameter as its name, how it may be passed, and its default if it has one."""
    described = []
    for parameter in inspect.signature(function).parameters.values():
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        described.append(f"{parameter.kind.name} {parameter.name}{default}")
    return described


def public_names() -> dict[str, list[str] | None]:
    """Every public name and member, with its parameters if it can be called."""
    names: dict[str, list[str] | None] = {}
    for package in PACKAGES:
        module = import_module(package)
        for name in module.__all__:
            value = getattr(module, name)
            has_signature = inspect.isfunction(value) or inspect.isfunction(getattr(value, "__init__", None))
            names[f"{package}.{name}"] = parameters(value) if has_signature else None
            if inspect.isclass(value) and value.__module__ != "builtins":
                names |= {f"{package}.{name}.{member}": found for member, found in _members(value).items()}
    return names


def _members(cls: type) -> dict[str, list[str] | None]:
    members: dict[str, list[str] | None] = {}
    for owner in reversed(cls.__mro__):
        if owner.__module__.partition(".")[0] in PACKAGES:
            members |= dict.fromkeys(inspect.get_annotations(owner))
            for name, value in vars(owner).items():
                members[name] = parameters(value) if inspect.isfunction(value) else None
    return {name: found for name, found in members.items() if not name.startswith("_")}


def flags_in(help_text: str) -> list[str]:
    """The flags that a help text lists, and the values that they offer, as in `--method whole`."""
    listed = " ".join(re.findall(r"(?m)^  (-\S+(?: \S+)*)", help_text))
    flags = set(re.findall(r"--[a-z-]+", listed))
    for flag, choices in re.findall(r"(--[a-z-]+) \{(\S+)\}", listed):
        flags.update(f"{flag} {choice}" for choice in choices.split(","))
    return sorted(flags)


def _help(*command: str) -> str:
    arguments = [sys.executable, "-m", "seedsearch", *command, "--help"]
    return subprocess.run(arguments, capture_output=True, text=True, check=True).stdout


def words_digest(code: SingleTrackCode) -> str:
    """A digest of 200 words in a row at each of 11 positions spread through the code."""
    digest = hashlib.sha256()
    for part in range(11):
        digest.update(code.words(code.period * part // 11, 200).astype(">u2").tobytes())
    return digest.hexdigest()


def main() -> None:
    commands = re.findall(r"(?m)^    ([a-z]+)\b", _help())
    builds = {f"{m} {n}": seedsearch.build(m=m, n=n) for m, n in BUILDS}
    pins = {
        "names": public_names(),
        "flags": {"": flags_in(_help())} | {command: flags_in(_help(command)) for command in commands},
        "seed files": {name: hashlib.sha256(seeds.path(name).read_bytes()).hexdigest() for name in seeds.names()},
        "seed words": {name: words_digest(seedsearch.load_code(name)) for name in seeds.names()},
        "builds": {size: [result.route, words_digest(result.code)] for size, result in builds.items()},
    }
    print(json.dumps(pins, indent=1))


if __name__ == "__main__":
    main()
