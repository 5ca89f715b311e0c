"""Reads a model in Java, in a way that can be repeated in another process."""

from dataclasses import dataclass
from typing import Any

from ._calls import Handle, Remote, patiently
from ._errors import InputError


@dataclass(frozen=True)
class Source:
    """The request that read a model, which holds the model's text, and the digest of each of its tables by path."""

    request: tuple[Any, ...]
    tables: dict[str, str]

    def read_again(self) -> Handle:
        handle, *_, tables = patiently(*self.request)
        for table, digest in tables:
            if self.tables.get(table) != digest:
                raise InputError(f"{table}: it has changed since the model was loaded. Load the model again.")
        assert isinstance(handle, Handle)
        return handle


def remote(request: tuple[Any, ...], described: list[Any]) -> Remote:
    """Takes a request for a model, and Java's description of that model."""
    return Remote(described[0], Source(request, dict(described[-1])).read_again)
