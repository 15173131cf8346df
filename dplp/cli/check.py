"""`dplp check`."""

from argparse import Namespace

from ..errors import InputError
from ..reading.formats.documents import parse_json
from ..reading.formats.encoding import decode
from ..reading.formats.source import load
from ..result import Result
from ..validator import CheckFailed, check
from .flags import source_of
from .terminal import NO_ANSWER, show, tell

#: A result lists every placement, so it can be far larger than its box list.
MAX_RESULT_BYTES = 100 * 2**20


def run(arguments: Namespace) -> int:
    text, _ = decode(load(source_of(arguments.file), MAX_RESULT_BYTES))
    document = parse_json(text)
    if isinstance(document, dict) and "boxes" in document and "layouts" not in document:
        raise InputError(
            "This is a problem, not a result. Make a result with dplp solve FILE -o RESULT.json."
        )
    result = Result.from_dict(document)
    try:
        check(result)
    except CheckFailed as fault:
        tell("check failed", str(fault))
        return NO_ANSWER
    count = len(result.layouts)
    show(f"Valid: {count} layout{'s' * (count > 1)} checked against every rule of the problem.")
    return 0
