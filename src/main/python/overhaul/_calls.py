"""Calls Java so that its failures become Python's, and Ctrl-C stops it."""

import contextlib
import json
import os
import threading
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypedDict, TypeVar

import jpype
import numpy as np

from ._errors import InputError, from_exit
from ._jvm import java

T = TypeVar("T")
PathLike = str | os.PathLike[str]

_SECONDS_BETWEEN_LOOKS = 0.05
_SECONDS_TO_END = 5


class Options(TypedDict, total=False):
    """How a method runs. Each has the meaning and the default of the command line's option."""

    seed: int
    threads: int
    time_limit: float
    tolerance: float
    epsilon: float


_SETTERS: dict[str, tuple[str, type]] = {
    "seed": ("withSeed", int),
    "threads": ("withThreads", int),
    "time_limit": ("withTimeLimit", float),
    "tolerance": ("withTolerance", float),
    "epsilon": ("withEpsilon", float),
}


def quickly(work: Callable[[], T]) -> T:
    """Runs a short call on this thread."""
    try:
        return work()
    except jpype.JException as thrown:
        failure = java("python.Call").explain(thrown)
    # It is raised out here, so that it has no Java trace behind it.
    raise from_exit(int(failure.exit()), str(failure.message()))


def _settings(call: Any, options: Mapping[str, Any]) -> Any:
    settings = call.settings()
    for name, value in options.items():
        if name not in _SETTERS:
            raise TypeError(f"{name!r} is not an option. The options are {', '.join(_SETTERS)}.")
        setter, kind = _SETTERS[name]
        settings = settings if value is None else getattr(settings, setter)(kind(value))
    return settings


@contextlib.contextmanager
def _attached() -> Iterator[None]:
    try:
        yield
    finally:
        jpype.JClass("java.lang.Thread").detach()


def cancellably(work: Callable[[Any], T]) -> T:
    """Runs a call on another thread, while this one waits and so can hear Ctrl-C. The work is given the Java Call."""
    call = java("python.Call")()
    results: list[T] = []
    failures: list[BaseException] = []
    done = threading.Event()

    def run() -> None:
        with _attached():
            try:
                results.append(quickly(lambda: work(call)))
            except BaseException as failure:
                failures.append(failure)
        done.set()

    try:
        threading.Thread(target=run, daemon=True).start()
        while not done.wait(_SECONDS_BETWEEN_LOOKS):
            pass
    except BaseException:
        call.cancel()
        done.wait(_SECONDS_TO_END)
        raise
    if failures:
        raise failures[0]
    return results[0]


def patiently(work: Callable[[Any], T], options: Mapping[str, Any]) -> T:
    """The same, for work that takes the Java Settings."""
    return cancellably(lambda call: work(_settings(call, options)))


def _plain(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise InputError(f"{value!r} cannot stand in a model. Give numbers, texts, lists and dicts.")


def as_json(value: object) -> str:
    return json.dumps(value, default=_plain, ensure_ascii=False)


def assignments(overrides: Mapping[str, object]) -> list[str]:
    """Returns fields as --set takes them."""
    return [f"{path}={as_json(value)}" for path, value in overrides.items()]
