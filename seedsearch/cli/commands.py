"""One function for each command: call the library, and print what it returns."""

import io
import json
import sys
import time
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any, cast

import numpy as np

import seedsearch
from constructions import SingleTrackCode, TrackCode
from constructions.integers import brief, to_decimal

from ..files.output import SavedElsewhereError, require_writable, write_file
from ..files.spelling import parse_word, spell_lines
from ..files.text import encoding_of, excerpt
from ..layouts.choice import naming
from ..results import Result, require_table_size
from .numbers import big_integer
from .printing import heads_as_text, print_json, print_report, remark, verdict

_LONGEST_UNCOUNTED = 10**9
_EXPORTS = {".csv": "csv", ".json": "json", ".h": "c", ".svg": "svg", ".tex": "latex"}


def search(options: Namespace) -> int:
    from ..commands.search import has_tower, search_size

    m, n = search_size(options.p, options.m, options.n)
    _check_out(options)
    if Path(options.out or "").suffix.lower() == ".txt" and has_tower(m, n):
        require_table_size(m**n)
    started = time.monotonic()
    result = seedsearch.search(options.p, m=options.m, n=options.n, method=options.method, **_effort(options))
    name = f"seed-p{options.p}" if options.p else f"seed-m{m}-n{n}"
    headline = f"Found a seed by {result.route}, and checked it, in {time.monotonic() - started:.1f} s"
    return _finish(options, result, headline, name + result.default_suffix)


def build(options: Namespace) -> int:
    _check_out(options)
    result = seedsearch.build(options.p, options.t, m=options.m, n=options.n, seed=options.seed, **_effort(options))
    return _finish(options, result, f"Route: {result.route}", f"code-m{result.report.m}-n{result.report.n}.json")


def design(options: Namespace) -> int:
    _check_out(options)
    result = seedsearch.design(options.positions, options.heads, options.levels, **_effort(options))
    name = f"code-m{options.levels}-n{result.report.n}-k{options.positions}.json"
    return _finish(options, result, f"Found a circuit of {result.route}", name)


def verify(options: Namespace) -> int:
    report = seedsearch.verify(
        options.file,
        _hints(options),
        solver=options.solver,
        enumerate_up_to=options.enumerate_up_to,
        progress=sys.stderr.isatty(),
    )
    if options.json:
        print_json(report, heads=list(heads_as_text(report)) if report.valid else None)
    else:
        print_report(report)
    return 0 if report.valid else 1


def appendix(options: Namespace) -> int:
    if options.seed:
        if options.out:
            raise ValueError("--out is for the paper's seeds; to save this one's layout, use export --format text")
        print(seedsearch.export(options.seed, options.print or "text"), end="")
        return 0
    if options.out:
        if Path(options.out).is_file():
            raise ValueError(f"{options.out} is a file; give --out a folder")
        Path(options.out).mkdir(parents=True, exist_ok=True)
    report_to = sys.stderr if options.print else sys.stdout
    for name, result in seedsearch.appendix().items():
        print(result.route, verdict(result.report), *result.report.evidence, sep="\n  ", file=report_to)
        if options.out:
            path = result.save(Path(options.out, f"{name}.txt"), force=options.force)
            print(f"  Saved {result.seed.size} rows to {path}", file=report_to)
        if options.print:
            print(seedsearch.export(result.seed, options.print))
    return 0


def encode(options: Namespace) -> int:
    code = _code(options)
    return _answer_each(options, lambda text: spell_lines(np.array([code.word(big_integer(text))]), code.m))


def decode(options: Namespace) -> int:
    code = _code(options)
    if (
        code.n > 1
        and options.items
        and all(item.isdigit() and (code.m > 10 or len(item) == 1) for item in options.items)
    ):
        raise ValueError(f"each argument is one word of {code.n} symbols; put quotes round a word that has spaces")
    return _answer_each(options, lambda text: to_decimal(code.position(parse_word(text, code.m))) + "\n")


def words(options: Namespace) -> int:
    code = _streamed_code(options)
    for batch in code.word_batches(options.start, options.count):
        sys.stdout.write(spell_lines(batch, code.m))
    return 0


def track(options: Namespace) -> int:
    code = _streamed_code(options)
    for number, batch in enumerate(code.track_batches(options.start, options.count)):
        sys.stdout.write(" " * (number > 0 and code.m > 10) + spell_lines(batch[None], code.m)[:-1])
    print()
    return 0


def export(options: Namespace) -> int:
    options.out = None if options.out == "-" else options.out
    form = options.format or _EXPORTS.get(Path(options.out or "").suffix.lower())
    if form is None:
        raise ValueError(f"give --format, or an --out that ends in one of {', '.join(_EXPORTS)}")
    if options.out is not None:
        require_writable(options.out)
    shape = {key: getattr(options, key) for key in ("name", "diameter", "track_width", "bore")}
    text = seedsearch.export(_code(options), form, **shape)  # type: ignore[arg-type]
    if options.out is None:
        sys.stdout.write(text)
    else:
        remark(f"wrote {write_file(options.out, [text], options.force)}")
    return 0


def atlas(options: Namespace) -> int:
    entries = seedsearch.atlas(options.max_m, options.max_n, progress=sys.stderr.isatty())
    counts = Counter(entry.status for entry in entries)
    if options.json:
        print(json.dumps({"counts": counts, "sizes": [asdict(entry) for entry in entries]}))
        return 0
    print(f"{'m':>4} {'n':>5}  {'status':<8}  route")
    for entry in entries:
        if entry.status != "impossible":
            print(f"{entry.m:>4} {entry.n:>5}  {entry.status:<8}  {entry.detail}")
    print(
        ", ".join(f"{counts[status]:,} {status}" for status in ("paper", "searched", "lifted", "open")),
        end=". ",
    )
    print(f"The other {counts['impossible']:,} are impossible: n does not divide m^n, or m = 2 and n > 2.")
    return 0


def _effort(options: Namespace) -> dict[str, Any]:
    return {"timeout": options.timeout, "random_seed": options.random_seed, "progress": sys.stderr.isatty()}


def _hints(options: Namespace) -> seedsearch.Hints:
    return seedsearch.Hints(m=options.m, n=options.n, heads=options.heads, bits=options.bits, layout=options.layout)


def _code(options: Namespace) -> SingleTrackCode:
    code = seedsearch.load_code(options.file, _hints(options))
    if isinstance(options.heads, int) and isinstance(code, TrackCode):
        offsets = ",".join(map(str, code.heads))
        remark(f"taking the heads in the order {offsets}; if yours are wired otherwise, give --heads their offsets")
    return code


def _streamed_code(options: Namespace) -> SingleTrackCode:
    code = _code(options)
    if options.count is None and code.period - options.start > _LONGEST_UNCOUNTED:
        raise ValueError(
            f"this code has {brief(code.period)} positions, too many to print; say how many you want, as in "
            f"`seedsearch {options.command} {options.file} --count 100`"
        )
    return code


def _check_out(options: Namespace) -> None:
    suffix = Path(options.out or "").suffix.lower()
    if (
        options.out == "-"
        or suffix in _EXPORTS.keys() - {".json"}
        or (suffix == ".txt" and options.command != "search")
    ):
        raise ValueError(
            f"{options.command} cannot save to {options.out}: give --out a name that ends in .json, "
            "and use export on that file for other forms"
        )
    require_writable("result" if options.out is None else options.out)


def _finish(options: Namespace, result: Result, headline: str, default_name: str) -> int:
    """Save a result and report it. If the name is taken, the result is kept beside it."""
    exit_code = 0
    try:
        path = str(result.save(options.out or default_name, force=options.force))
    except SavedElsewhereError as error:
        remark(str(error))
        path, exit_code = error.filename2, 2 if options.out else 0
    if options.json:
        print_json(
            result.report,
            route=result.route,
            notes=result.notes,
            rows=to_decimal(result.arrangement.size),
            file=path,
        )
        return exit_code
    print(*(f"Note: {note}" for note in result.notes), headline, sep="\n")
    print_report(result.report, with_track=options.command == "design")
    rows = brief(result.arrangement.size)
    print(f"Saved {rows} rows to {path}" if path.lower().endswith(".txt") else f"Saved to {path}")
    return exit_code


def _answer_each(options: Namespace, answer: Callable[[str], str]) -> int:
    for place, text in [("", item) for item in options.items] or _input_lines():
        with naming(place + excerpt(text)):
            print(answer(text), end="", flush=True)
    return 0


def _input_lines() -> Iterator[tuple[str, str]]:
    if sys.stdin is None:
        raise ValueError("there is no standard input; give the positions or words as arguments")
    stream = cast(io.BufferedReader, sys.stdin.buffer)
    for number, line in enumerate(io.TextIOWrapper(stream, encoding_of(stream.peek(4)), "replace"), start=1):
        if text := line.partition("#")[0].strip():
            yield f"line {number}, ", text
