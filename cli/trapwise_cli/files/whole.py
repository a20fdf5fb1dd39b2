"""Writes a file whole or not at all."""

import errno
import io
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TextIO

from trapwise import InputError


@contextmanager
def written_whole(path: Path) -> Iterator[BinaryIO]:
    """A stream to a draft beside `path`, which takes its place only if the block ends well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".trapwise-{os.urandom(6).hex()}.tmp")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "it is read-only")
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        locked = isinstance(error, PermissionError)
        fix = "Close it if it is open in another program, or choose another place" if locked else "Choose another place"
        raise InputError(f"{path} cannot be written: {error.strerror or error}. {fix}.") from None
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def as_text(stream: BinaryIO) -> Iterator[TextIO]:
    """UTF-8, with line ends as written. `stream` stays open."""
    text = io.TextIOWrapper(stream, "utf-8", errors="replace", newline="")
    try:
        yield text
    finally:
        text.detach()
