"""Open any file that this program writes, or someone else's code."""

from constructions import Arrangement, Code, PremiseError, SingleTrackCode, TrackCode

from .files.contents import Hints
from .files.paths import PathLike, naming
from .files.recipes import Recipe, assemble
from .layouts.choice import after_failure, read_source
from .verdicts.listings import check_listing


def load(source: PathLike, hints: Hints | None = None) -> Arrangement:
    """The arrangement in a table, a certificate or a code file, or a shipped seed by name, such as "p7"."""
    code = load_code(source, hints)
    if not isinstance(code, Code):
        raise ValueError(f"{source} lists a code, not an arrangement: it can be used, but not lifted or tabled")
    return code.arrangement


def load_code(source: PathLike, hints: Hints | None = None) -> SingleTrackCode:
    """The code in any file. Raises PremiseError if the file is understood but holds no valid code."""
    with naming(source):
        contents, read_as = read_source(source, hints or Hints())
        if isinstance(contents, Recipe):
            return Code(assemble(contents))
        report = check_listing(contents)
        if report.heads is None:
            raise PremiseError(f"{report.problem}.\nIt was read as {after_failure(read_as)}")
        return TrackCode(contents.words[:, 0], report.heads, contents.m)
