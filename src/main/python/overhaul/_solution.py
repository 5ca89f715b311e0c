"""An optimal policy, with its actions and costs as arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arena import Actions, Arena, States
from ._calls import patiently, quickly
from ._jvm import java
from ._results import Result

_MOST_STATES_AT_ONCE = 1000


class Solution(Result):
    """A policy with its bounds.

    Its methods take one state or an array of them. With a horizon they need the periods too, unless they are given an
    environment's observation, which holds both.
    """

    value: float
    lower_bound: float
    upper_bound: float
    status: str

    def __init__(self, optimum: Any, arena: Callable[[], Arena], already_warned: tuple[str, ...]) -> None:
        super().__init__(optimum.shown(), already_warned)
        self._optimum = optimum
        self._arena = arena
        self._ready = False

    def _ask(
        self, question: Any, states: States, periods: ArrayLike | None, brief: bool
    ) -> tuple[Any, tuple[int, ...]]:
        rows, when, batch = self._arena().states(states, periods)
        # A thread of its own would take longer than the few states of an environment's step.
        if brief and self._ready and len(when) <= _MOST_STATES_AT_ONCE:
            return quickly(lambda: question(rows, when, java("run.Run").unlimited())), batch
        answer = patiently(lambda settings: question(rows, when, settings), {})
        self._ready = True
        return answer, batch

    def actions(self, states: States, periods: ArrayLike | None = None) -> Actions:
        """Returns the policy's action in each state."""
        return self._arena().read_actions(*self._ask(self._optimum.actions, states, periods, brief=True))

    def values(self, states: States, periods: ArrayLike | None = None) -> NDArray[np.float64]:
        """Returns the policy's cost from each state."""
        values, batch = self._ask(self._optimum.values, states, periods, brief=True)
        return np.array(values).reshape(batch)

    def q(self, state: States, period: ArrayLike | None = None) -> NDArray[np.float64]:
        """Returns the cost of each action if the policy is followed afterwards, or infinity where it is not allowed.

        The array has an axis for each number of an action, so `q(state)[tuple(action)]` is that action's cost.
        """
        costs, batch = self._ask(self._optimum.costs, state, period, brief=False)
        return np.array(costs).reshape(batch + self._arena().choices)
