"""An optimal policy, with its actions and costs as arrays."""

import functools
import json
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arena import Actions, Arena, Batch, States
from ._calls import Handle, Remote, patiently, quickly
from ._errors import NoAnswerError
from ._process import running
from ._results import Result

_MOST_STATES_AT_ONCE = 1000
_IDENTITY = ("value", "lower_bound", "upper_bound", "states")


def _solved_again(request: tuple[Any, ...], figures: list[Any]) -> Handle:
    handle: Handle
    handle, (text, *_) = patiently(*request)
    if [json.loads(text).get(name) for name in _IDENTITY] != figures:
        raise NoAnswerError(
            "This solution was made in another process, and its time limit gives another one here."
            " Solve the model in this process, or without a time limit."
        )
    return handle


class Solution(Result):
    """A policy with its bounds.

    Its methods take one state or an array of them. With a horizon they need the periods too, unless they are given an
    environment's observation, which holds both.
    """

    value: float
    lower_bound: float
    upper_bound: float
    status: str

    def __init__(self, request: tuple[Any, ...], arena: Callable[[], Arena], already_warned: tuple[str, ...]) -> None:
        handle, views = patiently(*request)
        super().__init__([views, None], already_warned)
        figures = [self.fields.get(name) for name in _IDENTITY]
        self._optimum = Remote(handle, functools.partial(_solved_again, request, figures))
        self._arena = arena
        self._ready = False

    def _files(self) -> list[Any]:
        return list(patiently("files", self._optimum))

    def _ask(self, question: str, states: States, periods: ArrayLike | None) -> tuple[NDArray[Any], Batch]:
        rows, when, batch = self._arena().states(states, periods)
        # The first answer may take long, but a thread of its own would slow the few states of an environment's step.
        brief = self._ready and self._optimum.lives_in(running()) and when.size <= _MOST_STATES_AT_ONCE
        answer = (quickly if brief and question != "costs" else patiently)(question, self._optimum, rows, when)
        self._ready = True
        return answer, batch

    def actions(self, states: States, periods: ArrayLike | None = None) -> Actions:
        """Returns the policy's action in each state."""
        return self._arena().read_actions(*self._ask("actions", states, periods))

    def values(self, states: States, periods: ArrayLike | None = None) -> NDArray[np.float64]:
        """Returns the policy's cost from each state."""
        values, batch = self._ask("values", states, periods)
        return values.reshape(batch).copy()

    def q(self, state: States, period: ArrayLike | None = None) -> NDArray[np.float64]:
        """Returns the cost of each action if the policy is followed afterwards, or infinity where it is not allowed.

        The array has an axis for each number of an action, so `q(state)[tuple(action)]` is that action's cost.
        """
        costs, batch = self._ask("costs", state, period)
        return costs.reshape(batch + self._arena().choices).copy()
