"""The `lognet` command. It exits 0 with a plan, 2 on bad input and 3 with no plan."""

import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence

from lognet.cli.arguments import parse
from lognet.cli.terminal import BAD_INPUT, INTERRUPTED, NO_PLAN, UNEXPECTED, NoPlanError, tell
from lognet.study.findings import InputError
from lognet.study.messages import msg

_MOST_MESSAGES = 50


def _hurry() -> None:
    """Settings that suit a process of its own, and that together save about half a second."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its idle threads would spin.
    gc.set_threshold(200_000)  # Nearly all objects of the imports, and of a large plan, last.
    atexit.register(gc.freeze)


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:
        _hurry()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(
            stream, io.TextIOWrapper
        ):  # A terminal that cannot show 汶川 must not cause an error.
            stream.reconfigure(errors="replace")
    try:
        arguments = parse(sys.argv[1:] if argv is None else argv)
        code: int = arguments.execute(arguments)
        sys.stdout.flush()  # Inside the try block, which handles a closed pipe.
        return code
    except InputError as error:
        tell(*error.messages[:_MOST_MESSAGES])
        if (more := len(error.messages) - _MOST_MESSAGES) > 0:
            tell(msg("… and {more:,} more; lognet check lists them all.", more=more))
        return BAD_INPUT
    except NoPlanError as error:
        tell(*error.args)
        return NO_PLAN
    except KeyboardInterrupt:
        tell(msg("Interrupted."))
        return INTERRUPTED
    except BrokenPipeError:  # The reader, such as `head`, has closed the pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        from lognet.io.common.error_log import log_error

        tell(log_error(error))
        return UNEXPECTED
