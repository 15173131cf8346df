"""The command line. Data goes to stdout; progress, notes and errors go to stderr."""

import sys
from collections.abc import Sequence

INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    try:
        from .commands import run  # Here, so that Ctrl-C during the imports is caught too.

        return run(sys.argv[1:] if argv is None else argv)
    except KeyboardInterrupt:
        print("stopped: Interrupted before there was an answer.", file=sys.stderr)
        return INTERRUPTED
