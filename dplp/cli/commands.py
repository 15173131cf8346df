"""Runs one command, and turns its errors into a message and an exit status."""

import os
import sys
from collections.abc import Sequence

from ..errors import InputError, NoAnswer
from .arguments import parse
from .terminal import BAD_INPUT, NO_ANSWER, tell


def run(argv: Sequence[str]) -> int:
    arguments = parse(argv)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        tell("error", str(error))
        return BAD_INPUT
    except NoAnswer as error:
        tell("no answer", str(error))
        return NO_ANSWER
    except MemoryError:
        tell("error", "There is not enough memory for this input.")
        return BAD_INPUT
    except OSError as error:
        # Python would try the flush again on exit, and print a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):  # the reader, such as head, has all that it wants
            return 0
        tell("error", f"{error.strerror or error}.")
        return BAD_INPUT
    return status
