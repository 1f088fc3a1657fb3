"""The `lognet` command. It exits 0 with a plan, 2 on bad input and 3 with no plan."""

import io
import os
import sys
from collections.abc import Sequence

from lognet.cli.arguments import parse
from lognet.study.findings import InputError

BAD_INPUT = 2
_MOST_MESSAGES = 50


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(
                errors="replace"
            )  # A console that cannot show 汶川 must not stop us.
    try:
        arguments = parse(sys.argv[1:] if argv is None else argv)
        return int(arguments.execute(arguments))
    except InputError as error:
        print(*error.messages[:_MOST_MESSAGES], sep="\n", file=sys.stderr)
        if (more := len(error.messages) - _MOST_MESSAGES) > 0:
            print(f"… and {more:,} more; lognet check lists them all.", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
    except BrokenPipeError:  # The reader, such as `head`, has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        from lognet.files.error_log import log_error

        print(log_error(error), file=sys.stderr)
        return 1
