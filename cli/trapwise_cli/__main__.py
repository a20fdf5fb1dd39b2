"""Starts the command line as fast as the interpreter allows."""

import gc
import io
import os
import sys
from types import ModuleType


def _skip_pydantic_plugins() -> None:
    """Even with plugins disabled, pydantic imports what it needs to find them, which takes a twentieth of an answer."""
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    loader = ModuleType("pydantic.plugin._loader")
    loader.__dict__["get_plugins"] = tuple
    sys.modules.setdefault(loader.__name__, loader)


def main() -> None:
    # Starting makes many objects and no garbage, so collecting at the usual pace would only slow it.
    gc.set_threshold(200_000)
    _skip_pydantic_plugins()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a tag may hold what a legacy console cannot show
    try:
        from trapwise_cli.main import run

        status = run(sys.argv[1:])
    except KeyboardInterrupt:
        status = 130
    gc.freeze()  # spares the collections on the way out
    sys.exit(status)


if __name__ == "__main__":
    main()
