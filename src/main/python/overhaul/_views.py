"""The two forms in which an agent sees states and gives actions: the model's own, and a flat one for learners."""

import math
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import ArrayLike, NDArray

from ._arena import Actions, Arena, Batch, States, whole
from ._errors import InputError

_MOST_FLAT_ACTIONS = 4096
_EXACT_IN_SINGLE = 2**24


class View:
    """States and actions as the model has them."""

    # Whether an action is one number that stands for a whole one.
    joint = False

    def __init__(self, arena: Arena) -> None:
        self.arena = arena
        ends = np.cumsum(arena.choices).tolist()
        self._slots = [slice(end - count, end) for end, count in zip(ends, arena.choices, strict=True)]

    def observation_space(self) -> spaces.Space[Any]:
        arena = self.arena
        space: spaces.Space[Any]
        if arena.tabular:
            space = spaces.Discrete(int(arena.highest - arena.lowest) + 1, start=int(arena.lowest))
        elif arena.dtype is np.int64:
            space = spaces.MultiDiscrete(arena.highest - arena.lowest + 1, start=arena.lowest)
        else:
            space = spaces.Box(arena.lowest, arena.highest, dtype=np.float64)
        return space if arena.horizon is None else spaces.Dict(state=space, period=spaces.Discrete(arena.horizon + 1))

    def action_space(self) -> spaces.Space[Any]:
        choices = self.arena.choices
        if self.joint or self.arena.tabular:
            return spaces.Discrete(math.prod(choices))
        return spaces.MultiDiscrete(list(choices))

    def observations(self, states: NDArray[np.float64], periods: NDArray[Any], batch: Batch) -> Any:
        shown = states.reshape(batch + self.arena.shape).astype(self.arena.dtype)[()]
        return shown if self.arena.horizon is None else {"period": periods.astype(np.int64)[()], "state": shown}

    def state_of(self, observation: Any) -> States:
        """Returns what `Arena.states` takes."""
        return observation  # type: ignore[no-any-return]

    def actions(self, given: ArrayLike, batch: Batch) -> NDArray[np.int32]:
        """Returns an agent's actions for Java."""
        return self.arena.actions(given, batch)

    def read_actions(self, rows: NDArray[Any], batch: Batch) -> Actions:
        return self.arena.read_actions(rows, batch)[()]

    def sampling_mask(self, flags: NDArray[np.int8]) -> Any:
        """Returns one state's flags in the form that `action_space.sample` takes."""
        return flags if self.joint or self.arena.tabular else tuple([flags[slot] for slot in self._slots])


class FlatView(View):
    """A state is a row of floats, with any period last. An action is one number, unless there are too many."""

    def __init__(self, arena: Arena) -> None:
        super().__init__(arena)
        self.joint = not arena.tabular and math.prod(arena.choices) <= _MOST_FLAT_ACTIONS
        small = max(np.abs(arena.lowest).max(), np.abs(arena.highest).max()) <= _EXACT_IN_SINGLE
        self._dtype: type[np.floating[Any]] = np.float32 if small else np.float64
        self._table = np.array(list(np.ndindex(*arena.choices)) if self.joint else [], dtype=np.int32)

    def observation_space(self) -> spaces.Space[Any]:
        lowest = self.observations(self.arena.lowest, np.array(0), ())
        highest = self.observations(self.arena.highest, np.array(self.arena.horizon), ())
        return spaces.Box(lowest, highest, dtype=self._dtype)

    def observations(self, states: NDArray[np.float64], periods: NDArray[Any], batch: Batch) -> Any:
        rows = states.reshape(*batch, -1)
        if self.arena.horizon is not None:
            rows = np.concatenate([rows, periods[..., np.newaxis]], axis=-1)
        return rows.astype(self._dtype)

    def state_of(self, observation: Any) -> States:
        rows, size = np.asarray(observation), self.arena.lowest.size
        if rows.dtype.kind not in "iuf" or rows.shape[-1:] != (size + (self.arena.horizon is not None),):
            return super().state_of(observation)
        state = rows[..., :size].reshape(rows.shape[:-1] + self.arena.shape)
        return state if self.arena.horizon is None else {"state": state, "period": rows[..., size]}

    def actions(self, given: ArrayLike, batch: Batch) -> NDArray[np.int32]:
        if not self.joint:
            return super().actions(given, batch)
        numbers = whole(given, "actions")
        if numbers.shape != batch or numbers.min() < 0 or numbers.max() >= len(self._table):
            raise InputError(
                f"The actions are {numbers!r}. With flat=True give one number from 0 to {len(self._table) - 1}"
                f" for each state, in the shape {batch}."
            )
        return self._table[numbers]

    def read_actions(self, rows: NDArray[Any], batch: Batch) -> Actions:
        if not self.joint:
            return super().read_actions(rows, batch)
        return np.asarray(np.ravel_multi_index(tuple(rows.astype(np.int64).T), self.arena.choices))[()]


def view(arena: Arena, flat: bool) -> View:
    return FlatView(arena) if flat else View(arena)
