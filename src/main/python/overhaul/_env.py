"""Gymnasium environments that step a model's own simulator. The reward is minus the cost."""

from typing import Any

import gymnasium
import numpy as np
from gymnasium.utils import seeding
from gymnasium.vector import AutoresetMode
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError
from ._lanes import Lanes
from ._views import View

_NO_RESTART = np.array([False])


def _mark(generator: np.random.Generator) -> tuple[int, str]:
    """Returns what shows that a generator has since been replaced or moved."""
    return id(generator), str(generator.bit_generator.state)


def _require_begun(lanes: Lanes) -> None:
    if not lanes.begun:
        raise gymnasium.error.ResetNeeded("No episode has begun. Call reset().")


class Env(gymnasium.Env[Any, Any]):
    """One history at a time."""

    def __init__(self, view: View, max_steps: int | None) -> None:
        self._lanes = Lanes(view, (), max_steps)
        self._seeded_from: object = None
        self._over = False
        self.max_steps = self._lanes.max_steps
        self.observation_space = view.observation_space()
        self.action_space = view.action_space()

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Any, dict[str, Any]]:
        super().reset(seed=seed)
        if seed is not None or _mark(self.np_random) != self._seeded_from:
            self._lanes.seed([self.np_random])
            self._seeded_from = _mark(self.np_random)
        self._lanes.start(options)
        self._over = False
        return self._lanes.observations(), self._lanes.infos()

    def step(self, action: ArrayLike) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        _require_begun(self._lanes)
        if self._over:
            raise gymnasium.error.ResetNeeded("The episode has terminated. Call reset().")
        self._lanes.advance(_NO_RESTART, action)
        reward, terminated, truncated = self._lanes.outcomes()
        self._over = bool(terminated)
        return self._lanes.observations(), float(reward), self._over, bool(truncated), self._lanes.infos()

    def action_masks(self) -> NDArray[np.bool_]:
        """Returns the masks of all of an action's numbers in one row, as maskable learners take them."""
        _require_begun(self._lanes)
        return self._lanes.masks()


class VectorEnv(gymnasium.vector.VectorEnv[Any, Any, Any]):
    """Many histories in one call. One that has ended starts afresh on the next step, which ignores its action."""

    metadata = {"autoreset_mode": AutoresetMode.NEXT_STEP}  # noqa: RUF012 (Gymnasium reads it from the class)

    def __init__(self, view: View, n: int, max_steps: int | None) -> None:
        self._lanes = Lanes(view, (n,), max_steps)
        self._seeded_from: object = None
        self._ended = np.ones(n, dtype=np.bool_)
        self.metadata = dict(self.metadata)
        self.num_envs = n
        self.max_steps = self._lanes.max_steps
        self.single_observation_space = view.observation_space()
        self.single_action_space = view.action_space()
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
        elif _mark(self.np_random) != self._seeded_from:
            self._lanes.seed([self.np_random] * self.num_envs)
        self._seeded_from = _mark(self.np_random)
        self._lanes.start(options)
        self._ended = np.zeros(self.num_envs, dtype=np.bool_)
        return self._lanes.observations(), self._infos()

    def step(self, actions: ArrayLike) -> tuple[Any, Any, Any, Any, dict[str, Any]]:
        _require_begun(self._lanes)
        self._lanes.advance(self._ended, actions)
        rewards, terminated, truncated = self._lanes.outcomes()
        self._ended = terminated | truncated
        return self._lanes.observations(), rewards, terminated, truncated, self._infos()

    # Gymnasium's wrappers take an array with a row for each environment, and a flag for each that has the entry.
    def _infos(self) -> dict[str, Any]:
        infos = self._lanes.infos()
        return {**infos, **{f"_{name}": np.ones(self.num_envs, dtype=np.bool_) for name in infos}}

    def action_masks(self) -> NDArray[np.bool_]:
        """Returns a row of masks for each environment."""
        _require_begun(self._lanes)
        return self._lanes.masks()
