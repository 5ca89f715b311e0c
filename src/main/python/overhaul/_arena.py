"""A model's states and actions as NumPy arrays, and as the flat rows that Java takes."""

import functools
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calls import Remote, patiently, quickly
from ._errors import InputError

States = ArrayLike | Mapping[str, ArrayLike]
Actions = NDArray[np.int64]
Batch = tuple[int, ...]

_LARGEST = 2**31 - 1


def whole(given: ArrayLike, what: str) -> NDArray[np.int32]:
    """Refuses what a cast would quietly change."""
    numbers = np.asarray(given)
    kind = numbers.dtype.kind
    if kind in "biu" or (kind == "f" and np.all(np.abs(numbers) <= _LARGEST)):
        cast = numbers.astype(np.int32)
        if (cast == numbers).all():
            return cast
    raise InputError(f"The {what} must be whole numbers, but they are {numbers!r}.")


class Arena:
    """The shapes of one model's states and actions."""

    def __init__(self, model: Remote) -> None:
        self.model = model
        shape, is_whole, lowest, highest, names, slots, horizon, discount = patiently("arena", model)
        self.shape = tuple(shape.tolist())
        self.dtype = np.int64 if is_whole else np.float64
        self.lowest: NDArray[Any] = lowest.reshape(self.shape).astype(self.dtype)
        self.highest: NDArray[Any] = highest.reshape(self.shape).astype(self.dtype)
        self.names: list[str] = names
        self.action_names: dict[str, list[str]] = dict(slots)
        self.choices = tuple(len(cells) for _, cells in slots)
        # A table's state is one name, and its action one number.
        self.tabular = not self.shape
        self.action_shape = () if self.tabular else (len(self.choices),)
        self.horizon: int | None = horizon
        self.discount: float = discount

    def states(self, given: States, periods: ArrayLike | None) -> tuple[NDArray[np.float64], NDArray[np.int32], Batch]:
        """Returns one state or an array of them for Java, with their periods and the shape of that array."""
        if isinstance(given, Mapping):
            return self.states(given["state"], given["period"])
        if (periods is None) != (self.horizon is None):
            problem = (
                "has no horizon, so give no periods" if self.horizon is None else "has a horizon, so give periods="
            )
            raise InputError(f"The model {problem}.")
        states = self._numbers(np.asarray(given))
        batch = states.shape[: states.ndim - len(self.shape)]
        if states.shape != batch + self.shape:
            raise InputError(f"A state has the shape {self.shape}, for {self.names}, but these have {states.shape}.")
        when = whole(0 if periods is None else periods, "periods")
        if when.shape not in (batch, ()):
            raise InputError(f"The periods have the shape {when.shape}. Give one for each state, or one for all.")
        return states.astype(np.float64), np.broadcast_to(when, batch), batch

    def _numbers(self, states: NDArray[Any]) -> NDArray[Any]:
        if states.dtype.kind in "biuf":
            return states
        if not self.tabular:
            raise InputError(f"States must be numbers, but these are {states!r}.")
        return np.reshape(quickly("numbers", self.model, [str(name) for name in states.flat]), states.shape)

    @functools.cached_property
    def _names_by_number(self) -> dict[float, str]:
        return dict(zip(self._numbers(np.array(self.names)).tolist(), self.names, strict=True))

    def named(self, states: NDArray[Any]) -> NDArray[np.str_]:
        """Returns the names of some of a table's states."""
        return np.array([self._names_by_number[number] for number in states.tolist()])

    def actions(self, given: ArrayLike, batch: Batch) -> NDArray[np.int32]:
        """Returns an action for each of an array of states, for Java. A table's actions may be names."""
        actions = np.asarray(given)
        if self.tabular and actions.dtype.kind in "UO":
            actions = np.array([self._number(str(name)) for name in actions.flat]).reshape(actions.shape)
        lone = self.action_shape == (1,) and actions.shape == batch
        if actions.shape != batch + self.action_shape and not lone:
            raise InputError(
                f"The actions have the shape {actions.shape}, where {batch + self.action_shape} is needed:"
                f" for each state, a number for each of {list(self.action_names)}."
            )
        return whole(actions, "actions")

    def _number(self, name: str) -> int:
        (names,) = self.action_names.values()
        if name not in names:
            raise InputError(f"{name!r} is not an action. The actions are {names[1:]}.")
        return names.index(name)

    def read_states(self, rows: NDArray[np.float64]) -> NDArray[Any]:
        return rows.reshape(-1, *self.shape).astype(self.dtype)

    def read_actions(self, rows: NDArray[Any], batch: Batch) -> Actions:
        return rows.reshape(batch + self.action_shape).astype(np.int64)
