"""Runs a user's code for Java. Its answer is a list of what went wrong, or None, and then the code's result."""

import contextlib
import ctypes
import signal
import threading
from collections.abc import Callable, Iterator
from typing import Any


class _Stalled(BaseException):
    """No `except Exception` of the user's catches it."""


def _stall(*_: object) -> None:
    raise _Stalled


def plainly(work: Callable[..., Any]) -> Callable[..., list[Any]]:
    """Whatever the code raises ends the call, and reaches its caller."""
    return lambda *arguments: [None, work(*arguments)]


def watched(work: Callable[..., Any], noun: str, limit: float | None = None) -> Callable[..., list[Any]]:
    """Code that fails, or takes more seconds than a limit, fails only its own run of a study."""

    def run(*arguments: Any) -> list[Any]:
        try:
            with contextlib.nullcontext() if limit is None else _alarm(limit):
                return [None, work(*arguments)]
        except _Stalled:
            return [f"the {noun} gave no answer in {limit:g} s. If it is only slow, raise its reply limit."]
        except Exception as failure:
            return [f"the {noun} failed with {type(failure).__name__}: {failure}"]

    return run


def _alarm(seconds: float) -> contextlib.AbstractContextManager[None]:
    # A signal also ends a wait. But only the main thread gets one, and the timer may be in other use.
    main = threading.current_thread() is threading.main_thread()
    free = main and hasattr(signal, "setitimer") and signal.getitimer(signal.ITIMER_REAL)[0] == 0
    return (_by_signal if free else _by_thread)(min(seconds, 1e8))


@contextlib.contextmanager
def _by_signal(seconds: float) -> Iterator[None]:
    before = signal.signal(signal.SIGALRM, _stall)
    try:
        signal.setitimer(signal.ITIMER_REAL, seconds)
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, signal.SIG_DFL if before is None else before)


@contextlib.contextmanager
def _by_thread(seconds: float) -> Iterator[None]:
    raising = ctypes.pythonapi.PyThreadState_SetAsyncExc
    timer = threading.Timer(seconds, raising, [ctypes.c_ulong(threading.get_ident()), ctypes.py_object(_Stalled)])
    timer.daemon = True
    try:
        timer.start()
        yield
    finally:
        timer.cancel()
        timer.join()
