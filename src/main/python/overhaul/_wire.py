"""Values as the bytes that cross the pipes. overhaul.python.Wire is the other end, and describes the format."""

import struct
from collections.abc import Callable
from typing import Any

import numpy as np

from ._errors import InputError

HEAD = struct.Struct("<iic")
_LENGTH = struct.Struct("<ci")
_WHOLE = struct.Struct("<cq")
_NUMBER = struct.Struct("<cd")
_ARRAYS: dict[bytes, np.dtype[Any]] = {
    b"d": np.dtype("<f8"),
    b"i": np.dtype("<i4"),
    b"l": np.dtype("<i8"),
    b"b": np.dtype("i1"),
}
_LETTERS = {dtype: letter for letter, dtype in _ARRAYS.items()} | {np.dtype(np.bool_): b"b"}
_CONSTANTS = {b"N": None, b"T": True, b"F": False}
_LARGEST = 2**30

# A letter and a number, which stand for something that cannot cross.
Reference = tuple[bytes, int]


def frame(call: int, kind: bytes, values: list[Any], refer: Callable[[Any], Reference | str]) -> bytes:
    """Takes what gives a reference or a text for each value of no plain type."""
    body = _encoded(values, refer)
    return HEAD.pack(len(body), call, kind) + body


def _sized(letter: bytes, content: bytes) -> bytes:
    if len(content) > _LARGEST:
        raise InputError(f"That is {len(content):,} bytes in one call, and the limit is {_LARGEST:,}. Split it up.")
    return _LENGTH.pack(letter, len(content)) + content


def _encoded(value: Any, refer: Callable[[Any], Reference | str]) -> bytes:
    if isinstance(value, np.ndarray):
        return _sized(_LETTERS[value.dtype], value.tobytes())
    if isinstance(value, str):
        return _sized(b"S", value.encode(errors="replace"))
    if isinstance(value, list):
        return _LENGTH.pack(b"A", len(value)) + b"".join([_encoded(each, refer) for each in value])
    if value is None or isinstance(value, bool):
        return b"N" if value is None else b"T" if value else b"F"
    if isinstance(value, int):
        if not -(2**63) <= value < 2**63:
            raise InputError(f"{value} is too large. Give a whole number below 2**63.")
        return _WHOLE.pack(b"L", value)
    if isinstance(value, float):
        return _NUMBER.pack(b"D", value)
    reference = refer(value)
    return _encoded(reference, refer) if isinstance(reference, str) else _WHOLE.pack(*reference)


def decoded(body: bytes, hold: Callable[[int], object], at: int = 0) -> tuple[Any, int]:
    """Returns the value that begins at a place, and where it ends. An array cannot be written to."""
    letter = body[at : at + 1]
    if letter in _CONSTANTS:
        return _CONSTANTS[letter], at + 1
    if letter in b"DLH":
        number = (_NUMBER if letter == b"D" else _WHOLE).unpack_from(body, at)[1]
        return hold(number) if letter == b"H" else number, at + _WHOLE.size
    length = _LENGTH.unpack_from(body, at)[1]
    at += _LENGTH.size
    if letter == b"A":
        items = []
        for _ in range(length):
            item, at = decoded(body, hold, at)
            items.append(item)
        return items, at
    if letter == b"S":
        return body[at : at + length].decode(), at + length
    dtype = _ARRAYS[letter]
    return np.frombuffer(body, dtype, length // dtype.itemsize, at), at + length
