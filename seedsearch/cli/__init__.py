"""The command line: parse, run one command, and turn errors into messages and exit codes."""

import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

INTERRUPTED = 130


def run() -> NoReturn:
    """The entry point of the process."""
    interrupted = False

    def interrupt(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, interrupt)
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
    sys.exit(code)


def main(arguments: Sequence[str]) -> int:
    """Run one command, and return its exit code."""
    from .parser import parse

    options = parse(arguments)

    from constructions import NoPortsError, NotInCodeError, PremiseError

    from ..errors import ImpossibleError, NoAnswerError
    from . import commands
    from .printing import print_failure

    try:
        code: int = getattr(commands, options.command)(options)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has seen enough. Keep Python from failing again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (NoAnswerError, NoPortsError) as error:
        return print_failure(options, error, 3)
    except (ImpossibleError, NotInCodeError, PremiseError) as error:
        return print_failure(options, error, 1)
    except (ValueError, OSError) as error:
        return print_failure(options, error, 2)
    return code
