"""Keeps work that each start would repeat beside the compiled modules, for as long as its files stay as they are."""

import marshal
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path
from threading import get_ident
from typing import TypeVar

T = TypeVar("T")


def kept(file: Path, work: Callable[[], T], folders: Iterable[Path] = ()) -> T:
    """What `work` gives, which must rest only on that file and on those under the folders.

    As with a compiled module, nothing is written where Python is told not to, or may not.
    """
    status = file.stat()
    stamp = [(str(file), status.st_mtime_ns, status.st_size), *(each for top in folders for each in _stamps(top))]
    store = Path(cache_from_source(file) + ".kept")
    with suppress(OSError, EOFError, ValueError, TypeError):
        known, value = marshal.loads(store.read_bytes())
        if known == stamp:
            return value  # type: ignore[no-any-return]
    made = work()
    if not sys.dont_write_bytecode:
        with suppress(OSError, ValueError):
            _write(store, marshal.dumps((stamp, made)))  # type: ignore[arg-type]
    return made


def _stamps(folder: Path | str) -> Iterator[tuple[str, int, int]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if not entry.is_dir():
                status = entry.stat()
                yield entry.name, status.st_mtime_ns, status.st_size
            elif entry.name != "__pycache__":
                yield from _stamps(entry.path)


def _write(store: Path, content: bytes) -> None:
    """Whole or not at all, since another process may be reading it."""
    draft = store.with_suffix(f".{os.getpid()}-{get_ident()}")
    store.parent.mkdir(parents=True, exist_ok=True)
    try:
        draft.write_bytes(content)
        draft.replace(store)
    finally:
        draft.unlink(missing_ok=True)
