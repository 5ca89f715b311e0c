"""A Python function as the policy that Java asks."""

import ctypes
import inspect
import threading
from collections.abc import Callable
from typing import Any, TypeVar

import jpype
import numpy as np
from numpy.typing import ArrayLike

from ._arena import Arena
from ._errors import InputError, OverhaulError
from ._jvm import java

T = TypeVar("T")
Policy = Callable[..., ArrayLike]


def _takes_periods(policy: Policy) -> bool:
    try:
        inspect.signature(policy).bind(None, None)
    except (TypeError, ValueError):
        return False
    return True


class Guard:
    """Runs a user's code for Java. It keeps what that raised, and can end it if it has stalled."""

    def __init__(self, name: str, noun: str = "policy") -> None:
        self.name = name
        self._noun = noun
        self.failure: BaseException | None = None
        self._running: int | None = None

    def run(self, work: Callable[[], T]) -> T:
        try:
            self._running = threading.get_ident()
            return work()
        except BaseException as failure:
            self.failure = failure
            problem = f"the {self._noun} failed with {type(failure).__name__}: {failure}"
        finally:
            self._running = None
        raise java("input.InputException")(self.name, problem)

    def around(self, call: Callable[[], T]) -> T:
        """Makes a call to Java, and raises what the user's code raised within it."""
        try:
            return call()
        except OverhaulError:
            if self.failure is None:
                raise
        finally:
            self.abandon()
        raise self.failure

    def abandon(self) -> None:
        if self._running is not None:
            ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(self._running), ctypes.py_object(TimeoutError))


def for_java(policy: Policy, arena: Arena, guard: Guard) -> Any:
    """Returns the Java ArrayPolicy. With a horizon, a function of two arguments gets the periods too."""
    if not callable(policy):
        raise InputError(f"{policy!r} is no policy. Give a function from an array of states to an array of actions.")
    timed = arena.horizon is not None and _takes_periods(policy)

    def decide(rows: Any, periods: Any) -> Any:
        states = arena.read_states(rows)
        actions = policy(states, np.array(periods, dtype=np.int64)) if timed else policy(states)
        return arena.actions(actions, (len(states),))

    methods = {"decide": lambda rows, periods: guard.run(lambda: decide(rows, periods)), "abandon": guard.abandon}
    return jpype.JProxy(java("python.ArrayPolicy"), dict=methods)
