"""The errors of this package. Each is a ValueError."""


class PremiseError(ValueError):
    """The arguments break a premise of a theorem. The message names it."""


class NoPortsError(PremiseError):
    """No steps were found in a seed that meet the conditions of a lift. Another seed may have them."""


class NotInCodeError(ValueError):
    """The word is well formed, but the code does not hold it."""


class NotAnIntegerError(ValueError, TypeError):
    """An argument is not an integer. Callers may catch this as a bad value, or as a wrong type."""
