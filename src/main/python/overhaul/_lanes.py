"""Histories that Java steps side by side, as Gymnasium's spaces and arrays."""

import math
from typing import Any

import jpype
import numpy as np
from gymnasium import spaces
from numpy.typing import ArrayLike, NDArray

from ._arena import Arena, ints
from ._calls import quickly
from ._errors import InputError
from ._jvm import java

_USUAL_STEPS = 1000
_NEGLIGIBLE = 1e-6


def observation_space(arena: Arena) -> spaces.Space[Any]:
    space: spaces.Space[Any]
    if arena.tabular:
        space = spaces.Discrete(int(arena.highest - arena.lowest) + 1, start=int(arena.lowest))
    elif arena.dtype is np.int64:
        space = spaces.MultiDiscrete(arena.highest - arena.lowest + 1, start=arena.lowest)
    else:
        space = spaces.Box(arena.lowest, arena.highest, dtype=np.float64)
    return space if arena.horizon is None else spaces.Dict(state=space, period=spaces.Discrete(arena.horizon + 1))


def action_space(arena: Arena) -> spaces.Space[Any]:
    return spaces.Discrete(arena.choices[0]) if arena.tabular else spaces.MultiDiscrete(list(arena.choices))


def _usual_steps(arena: Arena) -> int:
    if arena.horizon is not None:
        return arena.horizon
    return math.ceil(math.log(_NEGLIGIBLE) / math.log(arena.discount)) if 0 < arena.discount < 1 else _USUAL_STEPS


class Lanes:
    """The state of n histories after their last step."""

    def __init__(self, arena: Arena, n: int, max_steps: int | None) -> None:
        if max_steps is not None and max_steps < 1:
            raise InputError(f"max_steps: {max_steps} is not a number of steps. Give 1 or more.")
        self._arena = arena
        self._java = quickly(lambda: java("arena.Lanes")(arena.java, n))
        self._n = n
        self._figures = {str(name): values for name, values in self._java.figures.items()}
        self._ends = np.cumsum(arena.choices)[:-1]
        self.max_steps = _usual_steps(arena) if max_steps is None else max_steps
        self.seeded = False

    def seed(self, generators: list[np.random.Generator]) -> None:
        self._java.seed(jpype.JArray(jpype.JLong)(np.array([each.integers(2**63) for each in generators])))
        self.seeded = True

    def advance(self, restart: NDArray[np.bool_], actions: ArrayLike | None) -> None:
        """Starts some histories afresh, and steps the others."""
        rows = ints([]) if actions is None else self._arena.actions(actions, (self._n,))
        quickly(lambda: self._java.advance(jpype.JArray(jpype.JBoolean)(restart), rows))

    def observations(self) -> Any:
        states = self._arena.read_states(self._java.states)
        if self._arena.horizon is None:
            return states
        return {"period": np.array(self._java.periods, dtype=np.int64), "state": states}

    def outcomes(self) -> tuple[NDArray[np.float64], NDArray[np.bool_], NDArray[np.bool_]]:
        """Returns the rewards, and which histories have terminated and which are truncated."""
        terminated = np.array(self._java.over, dtype=np.bool_)
        return (
            0.0 - np.array(self._java.costs),
            terminated,
            ~terminated & (np.array(self._java.periods) >= self.max_steps),
        )

    def masks(self) -> NDArray[np.bool_]:
        return np.array(self._java.masks, dtype=np.bool_).reshape(self._n, -1)

    def infos(self) -> dict[str, Any]:
        masks = self.masks().astype(np.int8)
        return {
            "action_mask": masks if self._arena.tabular else tuple(np.split(masks, self._ends, axis=1)),
            "action": self._arena.read_actions(self._java.taken, (self._n,)),
            "allowed": np.array(self._java.allowed, dtype=np.bool_),
            "duration": np.array(self._java.durations),
            "discount": np.array(self._java.discounts),
            **{name: np.array(values) for name, values in self._figures.items()},
        }
