"""Reads the YAML that ships with trapwise, keeping each parse beside our bytecode: parsing takes a tenth of an answer.

Whoever can write there can change the code too. A site's files and a user's are never kept.
"""

import os
import pickle
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any
from zlib import crc32

from trapwise.loader.schema import read_knowledge

_KEPT = Path(__file__).parent / "__pycache__"


def read_own(root: Path, name: str) -> Any:
    """`name` is the path below `root`. A parse serves only for the very bytes that it came from."""
    path, kept = root / name, _KEPT / f"{name.replace('/', '.')}.pickle"
    stamp = None
    with suppress(Exception):  # missing, damaged, or from another release
        data = path.read_bytes()
        stamp = len(data), crc32(data)
        kept_stamp, document = pickle.loads(kept.read_bytes())
        if kept_stamp == stamp:
            return document
    document = read_knowledge(path)
    with suppress(OSError):  # an installation that cannot be written to is only slower
        _KEPT.mkdir(exist_ok=True)
        partial = kept.with_suffix(f".{os.getpid()}-{threading.get_ident()}")
        partial.write_bytes(pickle.dumps((stamp, document)))
        partial.replace(kept)
    return document
