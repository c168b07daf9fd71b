"""The command line: parse, run one command, and turn errors into messages and exit codes."""

import gc
import io
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from contextlib import redirect_stdout, suppress
from typing import NoReturn

INTERRUPTED = 130
_STREAMS = ("encode", "decode", "words", "track")


def run() -> NoReturn:
    """The entry point of the process."""
    interrupted = False

    def interrupt(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
    # All arithmetic here is on integers, so numpy need not start its threads for linear algebra.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        code = main(sys.argv[1:])
    except BaseException:
        # An extension module that is being imported turns Ctrl-C into some other error.
        if not interrupted:
            raise
    if interrupted:
        print("\nseedsearch: interrupted", file=sys.stderr)
        code = INTERRUPTED
    if code in (3, INTERRUPTED):
        # Leave without waiting for the solver's thread to stop, or for a large graph to be freed.
        with suppress(OSError):
            sys.stdout.flush()
        os._exit(code)
    # Spare the collector a last walk over every imported library.
    gc.freeze()
    sys.exit(code)


def main(arguments: Sequence[str]) -> int:
    """Run one command, and return its exit code."""
    from .parser import parse

    options = parse(arguments)

    if options.command in _STREAMS:
        return _deliver(lambda: _execute(options), 0)
    # The rest print at the end, so that a verdict's exit code survives a reader that has gone.
    with redirect_stdout(io.StringIO()) as output:
        code = _execute(options)

    def write() -> int:
        sys.stdout.write(output.getvalue())
        return code

    return _deliver(write, code)


def _deliver(write: Callable[[], int], code_if_unread: int) -> int:
    try:
        code = write()
        sys.stdout.flush()
    except OSError as error:
        # Keep Python from failing again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return code_if_unread
        print(f"seedsearch: cannot write the output: {error.strerror}", file=sys.stderr)
        return 2
    return code


def _execute(options: Namespace) -> int:
    from constructions import NoPortsError, NotInCodeError, PremiseError

    from ..errors import ImpossibleError, NoAnswerError
    from .printing import print_failure

    try:
        return options.run(options)
    except BrokenPipeError:
        raise
    except (NoAnswerError, NoPortsError) as error:
        return print_failure(options, error, 3)
    except (ImpossibleError, NotInCodeError, PremiseError) as error:
        return print_failure(options, error, 1)
    except (ValueError, OSError) as error:
        return print_failure(options, error, 2)
