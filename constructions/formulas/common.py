"""What the formulas have in common."""

from ..arrangement import Arrangement


class Formula(Arrangement):
    """An arrangement that its name and its alphabet size determine, so that a file need hold only those.

    Files depend on the rows that a name stands for. A formula with other rows needs another name.
    """

    name: str
