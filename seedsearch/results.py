"""Checked results, and saving them."""

from dataclasses import dataclass
from pathlib import Path

from constructions import Arrangement, Code, PremiseError, SingleTrackCode, Tower
from constructions.integers import brief

from .checker.report import Report
from .files.codefile import code_text, json_text
from .files.output import write_file
from .files.paths import PathLike
from .files.recipes import certificate_of, describe
from .files.tables import table_text
from .job import Job
from .verdicts.listings import check_listed_code
from .verdicts.recipes import ENUMERATE_UP_TO, check_recipe

MAX_TABLE_WORDS = ENUMERATE_UP_TO


@dataclass(frozen=True)
class Result:
    """An arrangement that the independent checker has passed, and the route by which it was reached."""

    arrangement: Arrangement
    report: Report
    route: str
    notes: tuple[str, ...] = ()

    @property
    def seed(self) -> Arrangement:
        if not self.report.is_seed:
            raise PremiseError("this result gives a code, but is no seed")
        return self.arrangement

    @property
    def code(self) -> Code:
        return Code(self.arrangement)

    def save(self, path: PathLike, *, force: bool = False) -> Path:
        """Write a code file, or a table if the name ends in .txt.

        A file with other content is replaced only with `force`. Otherwise the result goes into a file
        beside it, and FileExistsError names that.
        """
        return write_file(path, [self._text(Path(path).suffix.lower())], force)

    def _text(self, suffix: str) -> str:
        if suffix != ".txt":
            return code_text(self.arrangement)
        require_table_size(self.report.period)
        if not self.arrangement.self_dual:
            raise ValueError("a .txt table holds SDSs, and this code is made of necklaces; end the name in .json")
        return table_text(self.arrangement)


class SearchResult(Result):
    """Saved as a table while that is small and the name does not end in .json; a tower, as its certificate."""

    @property
    def default_suffix(self) -> str:
        return ".txt" if self.report.period <= MAX_TABLE_WORDS else ".json"

    def _text(self, suffix: str) -> str:
        suffix = suffix if suffix in (".txt", ".json") else self.default_suffix
        if suffix == ".json" and isinstance(self.arrangement, Tower):
            return json_text(certificate_of(self.arrangement))
        return super()._text(suffix)


def require_table_size(period: int) -> None:
    if period > MAX_TABLE_WORDS:
        raise ValueError(
            f"a .txt table is for codes of at most {MAX_TABLE_WORDS:,} words, and this has {brief(period)}; "
            "end the name in .json"
        )


def checked(result: Arrangement | SingleTrackCode, progress: bool = False) -> Report:
    """The checker's report on a result. Raises PremiseError if the checker refuses it."""
    if isinstance(result, Code):
        result = result.arrangement
    if isinstance(result, Arrangement):
        report = check_recipe(describe(result), result, False, ENUMERATE_UP_TO, Job(progress=progress))
    else:
        report = check_listed_code(result)
    if not report.valid:
        raise PremiseError(f"the checker refused the result, so it was not kept: {report.problem}")
    return report


def save(arrangement: Arrangement | Code, path: PathLike, *, force: bool = False) -> Path:
    """Check an arrangement of your own, and save it as `Result.save` does."""
    arrangement = arrangement.arrangement if isinstance(arrangement, Code) else arrangement
    return Result(arrangement, checked(arrangement), "given").save(path, force=force)
