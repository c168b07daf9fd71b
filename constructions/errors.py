"""Errors with a mathematical meaning. An argument that is merely malformed raises a plain ValueError."""


class PremiseError(ValueError):
    """The arguments break a premise of a theorem. The message names it."""


class NoPortsError(PremiseError):
    """No steps were found in a seed that meet the conditions of a lift. Another seed may have them."""


class NotInCodeError(ValueError):
    """The word is well formed, but the code does not hold it."""
