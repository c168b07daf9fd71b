"""The two ways in which a search ends without a result. Bad input raises ValueError or OSError."""


class ImpossibleError(Exception):
    """It is proved that no such code exists. The message gives the proof."""


class NoAnswerError(Exception):
    """Time ran out, or the methods here found nothing. This says nothing about existence."""
