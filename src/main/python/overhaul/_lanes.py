"""Histories that Java steps side by side."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arena import Arena, Batch
from ._calls import Handle, Remote, patiently, quickly
from ._errors import InputError
from ._views import View

_USUAL_STEPS = 1000
_NEGLIGIBLE = 1e-6
_ROUNDING = 1e-6
_OPTIONS = ("state", "period")
_NO_STATES = np.zeros(0)
_USUAL_COLUMNS = 6


def _usual_steps(arena: Arena) -> int:
    if arena.horizon is not None:
        return arena.horizon
    return math.ceil(math.log(_NEGLIGIBLE) / math.log(arena.discount)) if 0 < arena.discount < 1 else _USUAL_STEPS


class Lanes:
    """The histories after their last step. The batch is (n,), or () for one whose arrays have no axis for it."""

    def __init__(self, view: View, batch: Batch, max_steps: int | None) -> None:
        if max_steps is not None and max_steps < 1:
            raise InputError(f"max_steps: {max_steps} is not a number of steps. Give 1 or more.")
        self._view = view
        self._batch = batch
        self._count = math.prod(batch)
        handle, columns = self._make()
        self._java = Remote(handle, self._resumed)
        self._state_ends = view.arena.lowest.size
        self._action_ends = self._state_ends + len(view.arena.choices)
        self._figures = columns[_USUAL_COLUMNS:]
        self._first_periods: Any = np.zeros(batch)
        self._seeds = np.zeros(self._count, dtype=np.int64)
        self.max_steps = _usual_steps(view.arena) if max_steps is None else max_steps
        self.begun = False

    def _make(self) -> Any:
        return patiently("lanes", self._view.arena.model, self._count, self._view.joint)

    # No copy may share the histories.
    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _java=Remote(None, self._resumed))

    # A copy, a forked child and a new process go on from the states that were last seen, with new random numbers.
    def _resumed(self) -> Handle:
        handle: Handle = self._make()[0]
        self._seeds = np.array([np.random.default_rng(seed).integers(2**63) for seed in self._seeds])
        quickly("seed", handle, self._seeds)
        if self.begun:
            quickly("start", handle, self._rows[..., : self._state_ends], np.asarray(self._usual[0], np.int32))
        return handle

    def seed(self, generators: list[np.random.Generator]) -> None:
        seeds = np.array([each.integers(2**63) for each in generators])
        quickly("seed", self._java, seeds)
        self._seeds = seeds

    def start(self, options: Mapping[str, Any] | None) -> None:
        """Starts every history, where the options of a reset say."""
        states, periods = self._asked(options or {})
        self._keep(*quickly("start", self._java, states, periods))
        self._first_periods = periods.copy()
        self.begun = True

    def _asked(self, options: Mapping[str, Any]) -> tuple[NDArray[np.float64], NDArray[np.int32]]:
        for name in options.keys() - _OPTIONS:
            raise InputError(f"options: {name!r} is not known. Give 'state', and with a horizon 'period'.")
        arena = self._view.arena
        given: Any = self._view.state_of(options["state"]) if "state" in options else arena.lowest
        if isinstance(given, Mapping):
            given, options = given["state"], {"period": given["period"], **options}
        states, periods, batch = arena.states(given, options.get("period", None if arena.horizon is None else 0))
        if batch not in (self._batch, ()):
            raise InputError(f"options: there are states in the shape {batch}. Give one, or one for each environment.")
        if arena.horizon is not None and not np.all((periods >= 0) & (periods < arena.horizon)):
            raise InputError(f"options: the period is {periods}. Give one from 0 to {arena.horizon - 1}.")
        if np.any(states > arena.highest + _ROUNDING * np.abs(arena.highest)):
            raise InputError(f"options: the state {states} is beyond the model's. Give at most {arena.highest}.")
        states = np.broadcast_to(states, self._batch + arena.shape) if "state" in options else _NO_STATES
        return states, np.broadcast_to(periods, self._batch)

    def advance(self, restart: NDArray[np.bool_], actions: ArrayLike) -> None:
        """Starts some histories afresh, and steps the others."""
        self._keep(*quickly("advance", self._java, restart, self._view.actions(actions, self._batch)))
        if self._batch:
            self._first_periods[restart] = 0

    def _keep(self, rows: NDArray[np.float64], flags: NDArray[np.int8]) -> None:
        self._rows = rows.reshape(*self._batch, -1)
        self._flags = flags.reshape(*self._batch, -1)
        self._usual = self._rows.T[self._action_ends :].copy()

    def observations(self) -> Any:
        return self._view.observations(self._rows[..., : self._state_ends], self._usual[0, ...], self._batch)

    def outcomes(self) -> tuple[Any, Any, Any]:
        """Returns the rewards, and which histories have terminated and which are truncated."""
        period, cost, over = self._usual[0], self._usual[1], self._usual[4] > 0
        return 0.0 - cost, over, ~over & (period - self._first_periods >= self.max_steps)

    def masks(self) -> NDArray[np.bool_]:
        return self._flags.astype(np.bool_)

    def infos(self) -> dict[str, Any]:
        usual, flags = self._usual, self._flags.copy()
        return {
            "action_mask": flags if self._batch else self._view.sampling_mask(flags),
            "action": self._view.read_actions(self._rows[..., self._state_ends : self._action_ends], self._batch),
            "allowed": usual[5] > 0,
            "duration": usual[2],
            "discount": usual[3],
            **{name: usual[_USUAL_COLUMNS + place] for place, name in enumerate(self._figures)},
        }
