"""What opening a file gives."""

from dataclasses import dataclass, field
from typing import Any

from constructions import Arrangement, Code, PremiseError, SingleTrackCode, TrackCode
from seedsearch.checker.report import Report
from seedsearch.checker.track import faults_of_track
from seedsearch.codes.contents import Listing, Track
from seedsearch.codes.recipes import Recipe, assemble
from seedsearch.codes.verdicts.listings import check_listing
from seedsearch.job import Job


@dataclass
class Found:
    """What a file holds, and how it was read. It has a `report` only if it had to be checked in order to be read.

    The `extras` say what the code was designed for. Raises ValueError if they state an impossible disk.
    """

    contents: Recipe | Listing | Track
    read_as: str
    report: Report | None = None
    extras: dict[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if "disk" in self.extras:
            from seedsearch.encoder.designed import Designed

            self.extras = Designed.from_extras(self.extras).extras()

    def listing_report(self, job: Job) -> Report:
        """The verdict on words or a track."""
        assert not isinstance(self.contents, Recipe)
        return check_listing(self.contents, job) if self.report is None else self.report

    def code(self) -> SingleTrackCode:
        """Raises PremiseError if the file holds no valid code."""
        made = self._assembled()
        made.extras = dict(self.extras)
        return Code(made) if isinstance(made, Arrangement) else made

    def _assembled(self) -> Arrangement | TrackCode:
        contents = self.contents
        if isinstance(contents, Recipe):
            return assemble(contents)
        if isinstance(contents, Track) and self.report is None and not contents.problem:
            # The rules are checked, but the runs and the tolerance are not wanted, and take longer to measure.
            if (faults := faults_of_track(contents.cells, contents.heads, contents.m)) is not None:
                raise self._refusal(faults)
        elif (report := self.listing_report(Job())).heads is None:
            raise self._refusal(report)
        elif not isinstance(contents, Track):
            return TrackCode(contents.words[:, 0], report.heads, contents.m)
        return TrackCode(contents.cells, contents.heads, contents.m)

    def _refusal(self, report: Report) -> PremiseError:
        return PremiseError(f"{report.problem}.\nIt was read as {self.read_as}")
