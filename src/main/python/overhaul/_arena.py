"""A model's states and actions as NumPy arrays, and as the flat rows that Java takes."""

from collections.abc import Mapping
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calls import quickly
from ._errors import InputError

States = ArrayLike | Mapping[str, ArrayLike]
Actions = NDArray[np.int64]


def doubles(numbers: ArrayLike) -> Any:
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(numbers, dtype=np.float64).ravel())


def ints(numbers: ArrayLike) -> Any:
    return jpype.JArray(jpype.JInt)(np.ascontiguousarray(numbers, dtype=np.int32).ravel())


def whole(given: ArrayLike, what: str) -> NDArray[np.int64]:
    """Refuses what a cast would quietly change."""
    numbers = np.asarray(given)
    if numbers.dtype.kind not in "biuf" or not np.all((numbers == np.rint(numbers)) & (np.abs(numbers) < 2**31)):
        raise InputError(f"The {what} must be whole numbers, but they are {numbers!r}.")
    return numbers.astype(np.int64)


class Arena:
    """The shapes of one model's states and actions."""

    def __init__(self, arena: Any) -> None:
        self.java = arena
        coding = arena.states()
        self.shape = tuple(int(length) for length in coding.shape())
        self.dtype = np.int64 if coding.whole() else np.float64
        self.lowest: NDArray[Any] = np.array(coding.lowest()).reshape(self.shape).astype(self.dtype)
        self.highest: NDArray[Any] = np.array(coding.highest()).reshape(self.shape).astype(self.dtype)
        self.names = [str(name) for name in coding.names()]
        self.action_names = {str(slot.name()): [str(cell) for cell in slot.cells()] for slot in arena.slots()}
        self.choices = tuple(len(slot.cells()) for slot in arena.slots())
        # A table's state is one name, and its action one number.
        self.tabular = not self.shape
        self.action_shape = () if self.tabular else (len(self.choices),)
        criterion = arena.criterion()
        self.horizon = int(criterion.periods()) if criterion.hasHorizon() else None
        self.discount = float(criterion.discount(1))

    def states(self, given: States, periods: ArrayLike | None) -> tuple[Any, Any, tuple[int, ...]]:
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
        return doubles(states), ints(np.broadcast_to(when, batch)), batch

    def _numbers(self, states: NDArray[Any]) -> NDArray[Any]:
        if states.dtype.kind in "biuf":
            return states
        if not self.tabular:
            raise InputError(f"States must be numbers, but these are {states!r}.")
        coding = self.java.states()
        return quickly(lambda: np.array([coding.numbers(str(name))[0] for name in states.flat]).reshape(states.shape))

    def actions(self, given: ArrayLike, batch: tuple[int, ...]) -> Any:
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
        return ints(whole(actions, "actions"))

    def _number(self, name: str) -> int:
        (names,) = self.action_names.values()
        if name not in names:
            raise InputError(f"{name!r} is not an action. The actions are {names[1:]}.")
        return names.index(name)

    def read_states(self, rows: Any) -> NDArray[Any]:
        return np.array(rows).reshape(-1, *self.shape).astype(self.dtype)

    def read_actions(self, rows: Any, batch: tuple[int, ...]) -> Actions:
        return np.array(rows, dtype=np.int64).reshape(batch + self.action_shape)
