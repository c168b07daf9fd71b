"""Rebuild the paper's two seeds."""

from constructions import paper

from ..results import Result, checked


def appendix() -> dict[str, Result]:
    """The checked seeds of Appendix A and Appendix B, as "p3" and "p5"."""
    a, b = paper.appendix_a(), paper.appendix_b()
    return {
        "p3": Result(a, checked(a), "Appendix A, computed by interleaving A, B and C"),
        "p5": Result(b, checked(b), "Appendix B, rebuilt from the paper's ordering of differences, which is data"),
    }
