"""Calls Java so that its failures become Python's, and Ctrl-C stops it. overhaul.python.Requests lists the calls."""

import itertools
import time
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

from . import _wire
from ._errors import OverhaulError, from_exit
from ._process import Process, UnheardError, running

_SECONDS_TO_STOP = 5
_numbers = itertools.count(1)


class Handle:
    """An object that one Java process holds for as long as this lives. A copy shares it, and a pickle lacks it."""

    def __init__(self, process: Process, number: int) -> None:
        self.process = process
        self.number = number

    def __del__(self) -> None:
        self.process.released.append(self.number)

    def __deepcopy__(self, memo: object) -> "Handle":
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return type(None), ()


class Remote:
    """A Java object that is made again in any other process: after a fork, a pickle or the end of the first."""

    def __init__(self, handle: Handle | None, remake: Callable[[], Handle]) -> None:
        self._handle = handle
        self._remake = remake

    def lives_in(self, process: Process) -> bool:
        return self._handle is not None and self._handle.process is process

    def handle(self, process: Process) -> Handle:
        if self._handle is None or self._handle.process is not process:
            self._handle = self._remake()
        return self._handle


class _Call:
    def __init__(self, process: Process) -> None:
        self._process = process
        self._number = next(_numbers) % 2**31
        self._functions: list[Callable[..., Any]] = []
        self.heard = False

    def _refer(self, value: Any) -> _wire.Reference | str:
        if isinstance(value, Remote):
            value = value.handle(self._process)
        if isinstance(value, Handle):
            if value.process is not self._process:
                raise OverhaulError("Overhaul's Java process has ended, and the next call starts another.")
            return b"H", value.number
        if isinstance(value, Path):
            return self._process.name(value)
        if not callable(value):
            raise TypeError(f"{value!r} is of the type {type(value).__name__}, which does not fit here.")
        self._functions.append(value)
        return b"C", len(self._functions) - 1

    def _frame(self, kind: bytes, values: list[Any]) -> bytes:
        return _wire.frame(self._number, kind, values, self._refer)

    def _value(self, body: bytes) -> Any:
        return _wire.decoded(body, lambda number: Handle(self._process, number))[0]

    def make(self, kind: bytes, request: list[Any]) -> Any:
        process = self._process
        frame = self._frame(kind, request)
        if process.released:
            frame = self._frame(b"R", [process.take_released()]) + frame
        process.mail[self._number] = deque()
        try:
            process.send(frame)
            self.heard = True
            ending, value = self._follow()
        except BaseException:
            self._stop()
            raise
        finally:
            del process.mail[self._number]
        if ending == b"F":
            raise from_exit(*value)
        return value

    # Java's questions to a function are answered here, on the caller's thread.
    def _follow(self) -> tuple[bytes, Any]:
        while True:
            kind, body = self._process.receive(self._number)
            value = self._value(body)
            if kind != b"C":
                return kind, value
            function, arguments = value
            self._process.send(self._frame(b"A", [self._functions[function](*arguments)]))

    # Java confirms once nothing of the call is at work. What does not stop in time ends with the process.
    def _stop(self) -> None:
        deadline = time.monotonic() + _SECONDS_TO_STOP
        stopped = False
        try:
            self._process.send(self._frame(b"X", []))
            while not stopped:
                kind, body = self._process.receive(self._number, deadline)
                self._value(body)  # so that what it refers to is released
                stopped = kind == b"X"
        except (OverhaulError, TimeoutError):
            pass
        finally:
            if not stopped:
                self._process.kill()


def _make(kind: bytes, request: list[Any]) -> Any:
    call = _Call(running())
    try:
        return call.make(kind, request)
    except UnheardError:
        if call.heard:
            raise
    # Java had ended between two calls.
    return _Call(running()).make(kind, request)


def quickly(*request: Any) -> Any:
    """Makes a call that takes a moment, and that needs no function of Python's."""
    return _make(b"Q", list(request))


def patiently(*request: Any) -> Any:
    """Makes a call that may take long, while other threads make theirs."""
    return _make(b"W", list(request))
