"""Pickles whose short texts are shared when they are loaded. The rows of a plant repeat the same few hundred."""

import pickle
from functools import lru_cache
from io import BytesIO
from typing import IO, Any

_LONGEST_SHARED = 300


@lru_cache(maxsize=8192)
def _first_copy(text: str) -> str:
    return text


class _Pickler(pickle.Pickler):
    def persistent_id(self, value: object) -> object:
        return value if type(value) is str and len(value) <= _LONGEST_SHARED else None


class _Unpickler(pickle.Unpickler):
    def persistent_load(self, text: str) -> str:
        return _first_copy(text)


def dumped(value: object) -> bytes:
    stream = BytesIO()
    _Pickler(stream).dump(value)
    return stream.getvalue()


def loaded(stream: IO[bytes]) -> Any:
    return _Unpickler(stream).load()
