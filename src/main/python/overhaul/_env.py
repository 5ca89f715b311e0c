"""Gymnasium environments that step a model's own simulator. The reward is minus the cost."""

from typing import Any

import gymnasium
import numpy as np
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from ._arena import Arena
from ._errors import InputError
from ._lanes import Lanes, action_space, observation_space


def _first(batch: Any) -> Any:
    if isinstance(batch, dict):
        return {name: _first(values) for name, values in batch.items()}
    return tuple(_first(part) for part in batch) if isinstance(batch, tuple) else batch[0]


class Env(gymnasium.Env[Any, Any]):
    """One history at a time."""

    def __init__(self, arena: Arena, max_steps: int | None) -> None:
        self._lanes = Lanes(arena, 1, max_steps)
        self._going = False
        self.max_steps = self._lanes.max_steps
        self.observation_space = observation_space(arena)
        self.action_space = action_space(arena)

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Any, dict[str, Any]]:
        super().reset(seed=seed)
        if seed is not None or not self._lanes.seeded:
            self._lanes.seed([self.np_random])
        self._lanes.advance(np.array([True]), None)
        self._going = True
        return _first(self._lanes.observations()), _first(self._lanes.infos())

    def step(self, action: ArrayLike) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        if not self._going:
            raise gymnasium.error.ResetNeeded("The episode has not begun, or has terminated. Call reset().")
        self._lanes.advance(np.array([False]), np.asarray(action)[np.newaxis])
        reward, terminated, truncated = _first(self._lanes.outcomes())
        self._going = not terminated
        observation, info = _first((self._lanes.observations(), self._lanes.infos()))
        return observation, float(reward), bool(terminated), bool(truncated), info

    def action_masks(self) -> NDArray[np.bool_]:
        """Returns the masks of all of an action's numbers in one row, as maskable learners take them."""
        return np.asarray(self._lanes.masks()[0])


class VectorEnv(gymnasium.vector.VectorEnv[Any, Any, Any]):
    """Many histories in one call. One that has ended starts afresh on the next step, which ignores its action."""

    def __init__(self, arena: Arena, n: int, max_steps: int | None) -> None:
        self._lanes = Lanes(arena, n, max_steps)
        self._ended = np.ones(n, dtype=np.bool_)
        self.metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP}
        self.num_envs = n
        self.max_steps = self._lanes.max_steps
        self.single_observation_space = observation_space(arena)
        self.single_action_space = action_space(arena)
        self.observation_space = batch_space(self.single_observation_space, n)
        self.action_space = batch_space(self.single_action_space, n)

    def reset(
        self, *, seed: int | list[int] | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Any, dict[str, Any]]:
        """Starts every history. With one seed, history i is that of a single environment with the seed plus i."""
        if options and "reset_mask" in options:
            raise InputError("reset_mask: these environments restart by themselves. Leave it out.")
        if isinstance(seed, list):
            if len(seed) != self.num_envs:
                raise InputError(f"seed: a list of {len(seed)} does not fit. Give one seed, or {self.num_envs}.")
            self._lanes.seed([seeding.np_random(each)[0] for each in seed])
        elif seed is not None:
            super().reset(seed=seed)
            self._lanes.seed([seeding.np_random(seed + index)[0] for index in range(self.num_envs)])
        elif not self._lanes.seeded:
            self._lanes.seed([self.np_random] * self.num_envs)
        self._lanes.advance(np.ones(self.num_envs, dtype=np.bool_), None)
        self._ended[:] = False
        return self._lanes.observations(), self._infos()

    def step(self, actions: ArrayLike) -> tuple[Any, Any, Any, Any, dict[str, Any]]:
        if not self._lanes.seeded:
            raise gymnasium.error.ResetNeeded("The episodes have not begun. Call reset().")
        self._lanes.advance(self._ended, actions)
        rewards, terminated, truncated = self._lanes.outcomes()
        self._ended = terminated | truncated
        return self._lanes.observations(), rewards, terminated, truncated, self._infos()

    # Gymnasium's wrappers take an array with a row for each environment, and a flag for each that has the entry.
    def _infos(self) -> dict[str, Any]:
        infos = {**self._lanes.infos(), "action_mask": self._lanes.masks().astype(np.int8)}
        return {**infos, **{f"_{name}": np.ones(self.num_envs, dtype=np.bool_) for name in infos}}

    def action_masks(self) -> NDArray[np.bool_]:
        """Returns a row of masks for each environment."""
        return self._lanes.masks()
