"""Keep the exit code honest under a cap on memory.

When memory runs out, compiled libraries may end the process themselves: OpenBLAS exits with 1, which here would
mean a definite no. So under a cap the work is done in a child process, which must say that it finished.
"""

import os
import signal
import sys
from collections.abc import Callable

from .exits import FAILED


def memory_is_capped() -> bool:
    if sys.platform == "win32":
        return False
    import resource

    limits = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return any(limit != resource.RLIM_INFINITY for limit in limits)


def run_watched(work: Callable[[], int]) -> int:
    """The exit code that `work` returns in a child process; FAILED if the child ends in any other way."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            os.write(writer, bytes([work()]))
        finally:
            os._exit(0)
    os.close(writer)
    for passed_on in (signal.SIGINT, signal.SIGTERM):
        signal.signal(passed_on, lambda number, _: os.kill(child, number))
    reported = os.read(reader, 1)
    _, status = os.waitpid(child, 0)
    if reported:
        return reported[0]
    if os.waitstatus_to_exitcode(status) == -signal.SIGTERM:
        return 128 + signal.SIGTERM
    print("seedsearch: a library ended the process, most likely out of memory; this is no verdict", file=sys.stderr)
    return FAILED
