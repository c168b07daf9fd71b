"""The ways in which work ends without a result. Bad input raises ValueError or OSError."""

from constructions import PremiseError


class ImpossibleError(Exception):
    """It is proved that no such code exists. The message gives the proof."""


class NoAnswerError(Exception):
    """Time ran out, or the methods here found nothing. This says nothing about existence."""


class RefusedError(PremiseError):
    """The checker refused something that was about to be returned, saved or exported."""


class BugError(RuntimeError):
    """Two parts of this program disagree, so it gives no verdict."""
