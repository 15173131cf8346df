"""The worker's door onto dplp: a function's name and JSON in, JSON out. Private to the page."""

import gc
import json
import traceback
from importlib import import_module
from typing import Any

from ..errors import Fault, InputError, NoAnswer
from ..messages import Message, to_data


def call(name: str, arguments: str, data: Any = None) -> str:
    """Run `module.function` of this package, and give the `Reply` of web/runtime/protocol.ts.

    Nothing is raised, since to the page an exception means that Python itself has died.
    """
    reply: dict[str, Any]
    try:
        return json.dumps({"value": _run(name, arguments, data)}, allow_nan=False)
    except InputError as error:
        reply = {
            "error": "InputError",
            **_worded(error.message),
            "faults": list(map(_fault_data, error.faults)),
        }
    except NoAnswer as error:
        reply = {"error": "NoAnswer", **_worded(error.message), "proven": error.proven, "boxes": error.boxes}
    except Exception as error:
        traceback.print_exc()
        reply = {"error": "Error", "message": f"{type(error).__name__}: {error}"}
    return json.dumps(reply)


def _worded(message: str) -> dict[str, Any]:
    return {"message": message, "said": to_data(message)}


def _fault_data(fault: Fault) -> dict[str, Any]:
    return {name: entry for name, entry in vars(fault).items() if entry is not None} | _worded(fault.message)


def _run(name: str, arguments: str, data: Any) -> Any:
    module_name, _, function = name.partition(".")
    module = import_module(f"{__name__}.{module_name}")
    if function not in module.__all__:
        raise LookupError(f"{name} is not offered to the page")
    try:
        keywords = json.loads(arguments)
    except RecursionError:
        raise InputError(Message("browser.nested_too_deeply")) from None
    if data is not None:
        keywords["data"] = data.to_bytes()  # A JavaScript Uint8Array.
    return getattr(module, function)(**keywords)


def warm_up() -> None:
    """Import the engine now, so that no search pays for it out of its time limit."""
    import_module("dplp.layer.engine")
    # All that exists now stays for good, so collections during a search needn't look at it.
    gc.freeze()
    gc.enable()
