"""The verdict on words or rows that are listed."""

from functools import partial

from constructions import SingleTrackCode

from ..checker.report import Report
from ..checker.table import check_table
from ..checker.words import check_words, require_listable
from ..files.contents import Listing, Rows


def check_listing(listing: Listing) -> Report:
    period, n = listing.words.shape
    if isinstance(listing, Rows):
        name = partial(listing.name, "row")
        report = check_table(listing.words, listing.m, listing.shift, listing.self_dual, name)
        period = report.period
    else:
        report = check_words(listing.words, listing.m, partial(listing.name, "position"))
    return Report(listing.m, n, period, listing.problem) if listing.problem else report


def check_listed_code(code: SingleTrackCode) -> Report:
    """The verdict on a code that has no arrangement behind it."""
    require_listable(code.period, code.n)
    return check_listing(Listing(code.words(), code.m))
