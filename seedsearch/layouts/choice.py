"""The one place that chooses between the readings of a file, and refuses if none is safe.

VALID may rest on a guess, if no other reading gives a different valid code.
INVALID needs a reading that is certain: one that the flags declare, or the only one that fits.
"""

from typing import NoReturn

import numpy as np

from constructions.integers import Array

from ..files.contents import Listing, Rows, Track
from .attempts import Attempt, Trials

_LISTED = 4


def choose(trials: Trials) -> Attempt:
    """The reading on which to give a verdict. Raises ValueError, with what would settle it, if there is none."""
    valid = [attempt for attempt in trials.attempts if attempt.report.valid]
    valid = [attempt for attempt in valid if not _could_be_chance(attempt, trials)]
    invalid = [attempt for attempt in trials.attempts if not attempt.report.valid and not attempt.reading.is_fallback]
    if valid and not _outranked_by_header(valid, invalid):
        return _choose_valid(_strongest(valid), invalid)
    certain = _certain(invalid)
    if certain is None or trials.incomplete:
        _refuse(invalid, trials)
    return certain


def _could_be_chance(attempt: Attempt, trials: Trials) -> bool:
    """Among other arrays, a trivial code counts only if its size was asked for, and no other array needs a look."""
    candidate = attempt.candidate
    if candidate is None or candidate.is_alone or not _is_trivial(attempt):
        return False
    hints = candidate.hints
    if hints.layout is not None and hints.heads:
        return False
    return bool(trials.incomplete) or not (hints.heads or hints.bits or hints.n)


def _outranked_by_header(valid: list[Attempt], invalid: list[Attempt]) -> bool:
    """A table may give each word twice, as digits and as a number. The column that the flags point to decides."""
    first = invalid[0] if invalid else None
    if first is None or first.candidate is None or any(attempt.expected for attempt in valid):
        return False
    is_list = type(first.reading.contents) is Listing and first.reading.doubt is None
    return is_list and first.expected and first.is_near and len(first.candidate.grid.header) > 1


def _strongest(valid: list[Attempt]) -> list[Attempt]:
    """The valid readings that are left when those that any user would pass over are gone."""
    kept = [attempt for attempt in valid if not any(_outranks(other, attempt) for other in valid)]
    return [attempt for attempt in kept if not _is_trivial(attempt)] or kept


def _outranks(one: Attempt, other: Attempt) -> bool:
    if _same_cells(one, other) and one.reading.is_fallback != other.reading.is_fallback:
        return other.reading.is_fallback
    if isinstance(one.reading.contents, Rows):
        return False
    if _same_cells(one, other):
        return one.expected and not other.expected and not one.reading.is_fallback
    # Heads were given, so it is the track that was asked for, and not a table that was made from it.
    return isinstance(one.reading.contents, Track) and other.reading.objection is not None


def _choose_valid(valid: list[Attempt], invalid: list[Attempt]) -> Attempt:
    best = next((attempt for attempt in valid if attempt.reading.objection is None), None)
    if best is None:
        raise ValueError(f"read as {valid[0].reading.how}, this is a valid code, but {valid[0].reading.objection}")
    rivals = [attempt for attempt in valid if attempt is not best and not _same_code(attempt, best)]
    if rivals:
        raise ValueError(_listed("this can be read as different valid codes:", [best, *rivals]))
    # One table of a driver may be right and another wrong.
    broken = [attempt for attempt in invalid if _is_broken_twin(attempt, best)]
    if broken:
        raise ValueError(_listed("one array holds a valid code, and another a broken one:", [best, *broken]))
    return best


def _is_broken_twin(attempt: Attempt, best: Attempt) -> bool:
    if _same_cells(attempt, best) or not attempt.is_near or _is_trivial(attempt):
        return False
    contents, valid = attempt.reading.contents, best.reading.contents
    return _is_trivial(best) or (contents.n == valid.n and 2 * len(contents) >= len(valid))


def _certain(invalid: list[Attempt]) -> Attempt | None:
    """A reading that is Gray in most steps is the one that fits, since cells read the wrong way never are."""
    near = [attempt for attempt in invalid if _is_code_with_a_slip(attempt)]
    if near:
        sure = [attempt for attempt in near if attempt.reading.doubt is None]
        return sure[0] if sure and all(_same_cells(attempt, sure[0]) for attempt in near) else None
    if not invalid or not invalid[0].expected or invalid[0].reading.doubt or _array_of(invalid[0]):
        return None
    declared = invalid[0].flag is None
    return invalid[0] if len(invalid) == 1 or (declared and _same_cells(invalid[0], invalid[-1])) else None


def _refuse(invalid: list[Attempt], trials: Trials) -> NoReturn:
    """Guesses that are far from Gray are not shown, since no flag could make a code of them."""
    shown = [attempt for attempt in invalid if _is_code_with_a_slip(attempt)]
    reasons = trials.incomplete[:_LISTED]
    if not shown:
        reasons = trials.misfits[:_LISTED] + reasons
    if not shown and not trials.incomplete:
        firsts = {attempt.candidate: attempt for attempt in reversed(invalid) if attempt.expected}
        shown = list(firsts.values())[::-1] or ([] if reasons else invalid)
    if shown:
        reasons.insert(0, _listed("the layout is not certain, and no reading gives a valid code:", shown))
    raise ValueError("\n  ".join(dict.fromkeys(reasons)) or "no layout fits these cells with these flags")


def _listed(headline: str, attempts: list[Attempt]) -> str:
    lines = [headline]
    for attempt in attempts[:_LISTED]:
        lines.append(f"as {attempt.reading.how}: {attempt.report.problem or 'valid'}")
        if advice := _advice(attempt, attempts):
            lines.append(f"  for a verdict on that, {advice}")
    return "\n  ".join(lines)


def _advice(attempt: Attempt, among: list[Attempt]) -> str:
    array, doubt, contents = _array_of(attempt), attempt.reading.doubt, attempt.reading.contents
    if isinstance(contents, Rows) and doubt is None:
        return f"start the file with the line # m={contents.m} n={contents.n} shift={contents.shift}"
    doubt_is_enough = doubt and ("--array" in doubt or (len(among) == 1 and attempt.is_near))
    steps = [f"give --array {array}"] if array and not doubt_is_enough else []
    if doubt:
        steps.append(doubt)
    needs_layout = not attempt.is_near or not (doubt or array)
    if attempt.flag and needs_layout and "--layout" not in (doubt or ""):
        steps.append(f"give {attempt.flag}")
    return ", and ".join(steps)


def _array_of(attempt: Attempt) -> str | None:
    return attempt.candidate.array if attempt.candidate else None


def _is_trivial(attempt: Attempt) -> bool:
    """A code has at least 2n words. So short a one may be chance: a mask such as 0xF0, or a list of pins."""
    return len(attempt.reading.contents) <= 2 * attempt.reading.contents.n


def _is_code_with_a_slip(attempt: Attempt) -> bool:
    """A few words can be near to Gray by chance, so they count only if they are what the flags point to."""
    contents = attempt.reading.contents
    is_asked_for = attempt.expected and _array_of(attempt) is None
    return attempt.is_near and (is_asked_for or len(contents) >= max(6, 2 * contents.n))


def _same_cells(one: Attempt, other: Attempt) -> bool:
    return one.candidate is None or other.candidate is None or one.candidate.grid is other.candidate.grid


def _same_code(one: Attempt, other: Attempt) -> bool:
    if isinstance(one.reading.contents, Rows) or isinstance(other.reading.contents, Rows):
        return False
    return one.report.heads == other.report.heads and np.array_equal(_coordinate_0(one), _coordinate_0(other))


def _coordinate_0(attempt: Attempt) -> Array:
    contents = attempt.reading.contents
    return np.roll(contents.cells, -contents.heads[0]) if isinstance(contents, Track) else contents.words[:, 0]
